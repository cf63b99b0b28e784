using System.Text;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Models.Readers.Gslib;

/// <summary>
/// Reads GSLIB (Geo-EAS): a title, a count, a name on each line, then rows. Rows with no coordinates are a grid with X
/// fastest, and several realisations of it become the columns NAME_1, NAME_2 and so on.
/// </summary>
internal static class GslibReader
{
    public static bool Recognises(ModelSettings settings) => GslibHeader.Read(settings) is not null;

    public static void Read(BlockTable table)
    {
        var header = GslibHeader.Read(table.Settings)
            ?? throw table.Error(
                "does not begin as GSLIB does, with a title, a count of columns and their names. Correct it, or remove model.format."
            );
        var encoding = table.Settings.Encoding ?? InputFile.GuessEncoding(table.Path);
        var names = table.Renamed(header.Names);
        var grid = table.Settings.Grid ?? header.Counts;
        var placed =
            table.Settings.Grid is null
            && !header.IsGrid
            && (header.CoordinateNames.Length > 0 || ColumnNames.HasPositions(names, table.Settings));
        if (!placed && grid is { } claimed)
            table.CheckCount(claimed.X * claimed.Y * claimed.Z);
        var (firstRow, count) = CountRows(table, header, encoding);
        var cells = !placed && grid is { } counts ? (int)(counts.X * counts.Y * counts.Z) : count;
        if (count == 0 || names.Length == 0)
            throw table.Error("has no rows below its names. Export it again, with its values.");
        if (count % cells != 0)
        {
            throw table.Error(
                $"has {Wording.Count(count, "row")}, which is not a multiple of the grid's {Wording.Count(cells, "cell")}. "
                    + "Correct model.grid or the file."
            );
        }

        var realisations = count / cells;
        if (!placed && header.Realisations is { } stated && stated != realisations)
        {
            table.Warn(
                $"its header claims {Wording.Figure(stated)} as the number of realisations, and its rows make "
                    + $"{realisations}. Check the grid, and that the file is whole."
            );
        }
        table.Format =
            $"GSLIB ({(placed ? "points" : "grid")}{(realisations > 1 ? $", {realisations} realisations" : "")})";
        table.Hints = new GridHints()
        {
            BlockSize = header.Size,
            PositionColumns = [.. header.CoordinateNames.Select(name => Array.IndexOf(header.Names, name))],
        };
        table.StatedUnits.Add(LengthWords.InTitle(header.Title) ?? "");
        table.Declare(
            realisations == 1
                ? names
                : Enumerable.Range(1, realisations).SelectMany(n => names.Select(name => $"{name}_{n}")),
            cells,
            placed
        );
        table.Count = cells;
        var separator = GslibHeader.SeparatorOf(firstRow, names.Length, table.Settings);
        using (var sample = new DelimitedRows(table.Path, encoding, separator))
            DecimalMarks.Choose(table, sample, header.LastLine, '.', names.Length);
        using (var rows = new DelimitedRows(table.Path, encoding, separator))
            Load(table, rows, header);
        if (placed || grid is not { } shape)
            return;
        var nx = (int)shape.X;
        var ny = (int)shape.Y;
        table.Position =
        [
            RawColumn.Of("i", cells, row => row % nx),
            RawColumn.Of("j", cells, row => row / nx % ny),
            RawColumn.Of("k", cells, row => row / nx / ny),
        ];
        table.Hints = table.Hints with { Coordinates = Coordinates.Indices, FirstIndex = 0, Origin = header.Corner };
    }

    /// <summary>The first line below the header that is not blank, and the number of such lines.</summary>
    private static (string First, int Count) CountRows(BlockTable table, GslibHeader header, Encoding encoding)
    {
        using var lines = new LineReader(table.Path, encoding);
        while (lines.Next(out var line))
        {
            if (lines.Number > header.LastLine && !line.IsWhiteSpace())
                return (line.Trim().ToString(), 1 + lines.CountRest(int.MaxValue - 2, table.Cancellation));
        }
        return ("", 0);
    }

    private static void Load(BlockTable table, DelimitedRows rows, GslibHeader header)
    {
        var width = header.Names.Length;
        var lines = new LineNumbers();
        table.Rows = ("line", lines.LineOf);
        foreach (var (at, column) in table.Columns.Index())
            column?.RowsBefore = at / width * table.Count;
        for (var row = 0; rows.Next(); )
        {
            table.Cancellation.ThrowIfCancellationRequested();
            if (rows.Line <= header.LastLine || rows.Count == 0 || (rows.Count == 1 && rows[0].IsEmpty))
                continue;
            if ((rows.Count != width && rows.Filled != width) || row / table.Count * width >= table.Columns.Length)
            {
                throw new InputException(
                    $"{table.Path}, "
                        + $"line {rows.Line}: there are {Wording.Count(rows.Count, "value")} for {Wording.Count(width, "name")}. Correct it."
                );
            }
            for (var at = 0; at < width; at++)
                table.Columns[row / table.Count * width + at]?.Add(rows[at]);
            lines.Add(rows.Line);
            row++;
        }
        if (table.Columns.Any(column => column is not null && column.Count != table.Count))
            throw table.Error("has rows that run over several lines. Write one row a line.");
    }
}
