using StopeGrid.Formats.Models.Tables;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>Fills a table from a text file or a worksheet whose header has been found.</summary>
internal static class TableLoader
{
    /// <param name="estimatedCount">About how many blocks there are.</param>
    /// <param name="openRows">Opens a new reader before the first row.</param>
    /// <param name="defaultMark">The decimal mark to use where no cell shows one.</param>
    public static void Load(
        BlockTable table,
        TableHeader header,
        int estimatedCount,
        Func<RowReader> openRows,
        char defaultMark
    )
    {
        CheckHeader(table, header);
        header = WithoutEmptyLastColumns(header);
        table.Declare(table.ApplyUserNames(header.Names), estimatedCount);
        var lastHeaderLine = VendorRows.Read(table, header);
        using (var sample = openRows())
            DecimalMarks.Choose(table, sample, lastHeaderLine, defaultMark, table.Columns.Length);
        using var rows = openRows();
        new RowLoader(table, rows, header).Load(lastHeaderLine);
    }

    private static void CheckHeader(BlockTable table, TableHeader header)
    {
        if (GeometryNames.HasPositions(header.Names, table.Settings))
            return;
        if (header.Names.Length == 0 || header.Quality == HeaderQuality.NoData)
        {
            throw table.Error(
                "holds no table of blocks: no row has three numbers. "
                    + "Check that it is the right file, or set model.format or model.separator.",
                keys: ["model.format", "model.separator"]
            );
        }
        if (!header.HasNameRow && table.Settings.PositionColumns.Contains(null))
        {
            throw table.Error(
                "has no row of column names, so it cannot be told which is east and which is north. "
                    + "Add one, or name the columns in order, as in model.columns = [\"x\", \"y\", \"z\", \"cu\"].",
                keys: ["model.columns"]
            );
        }
    }

    /// <summary>A separator at the end of every line does not make another column.</summary>
    private static TableHeader WithoutEmptyLastColumns(TableHeader header)
    {
        var width = header.RowsBelow.Select(row => row.UsedWidth).Append(TextRow.UsedWidthOf(header.Names)).Max();
        return header with { Names = [.. header.Names.Take(width)] };
    }
}
