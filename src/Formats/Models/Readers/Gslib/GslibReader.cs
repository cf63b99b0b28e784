using System.Text;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Gslib;

/// <summary>
/// Reads GSLIB (Geo-EAS): a header, and then a row of values on each line. Rows with coordinates are points. Rows
/// without are the cells of a grid, with X changing fastest. Several realisations of a grid follow one another in the
/// file, and become the columns NAME_1, NAME_2 and so on.
/// </summary>
internal sealed class GslibReader(BlockTable table, GslibHeader header)
{
    private readonly Encoding _encoding = table.Settings.Encoding ?? InputFile.GuessEncoding(table.Path);

    public static bool Recognises(ModelSettings settings) => GslibHeaderReader.Read(settings) is not null;

    public static void Read(BlockTable table)
    {
        var header = GslibHeaderReader.Read(table.Settings)
            ?? throw table.Error(
                "does not begin as GSLIB does, with a title, a count of columns and their names. "
                    + "Correct it, or remove model.format.",
                keys: ["model.format"]
            );
        new GslibReader(table, header).Load();
    }

    /// <summary>The names of all the columns: those of the first realisation, then the second, and so on.</summary>
    private static IEnumerable<string> NamesOfRealisations(string[] names, int realisations)
    {
        if (realisations == 1)
            return names;
        return Enumerable.Range(1, realisations).SelectMany(number => names.Select(name => $"{name}_{number}"));
    }

    private void Load()
    {
        var names = table.ApplyUserNames(header.Names);
        var isPoints = HasCoordinates(names);
        var cellCounts = isPoints ? null : table.Settings.Grid ?? header.CellCounts;
        var cellsInGrid = cellCounts?.X * cellCounts?.Y * cellCounts?.Z;
        if (cellsInGrid is not null)
            table.CheckCount(cellsInGrid.Value);

        var rowCount = CountRows(out var firstRow);
        if (rowCount == 0 || names.Length == 0)
            throw table.Error("has no rows below its names. Export it again, with its values.");
        var blockCount = (int?)cellsInGrid ?? rowCount;
        var realisations = isPoints ? 1 : CountRealisations(rowCount, blockCount);

        DescribeFile(isPoints, realisations);
        table.Declare(NamesOfRealisations(names, realisations), blockCount, hasPositionColumns: isPoints);
        table.Count = blockCount;
        var separator = GslibHeaderReader.DetectSeparator(firstRow, names.Length, table.Settings);
        using (var sample = new DelimitedRowReader(table.Path, _encoding, separator))
            DecimalMarks.Choose(table, sample, header.LastLine, defaultMark: '.', names.Length);
        using (var rows = new DelimitedRowReader(table.Path, _encoding, separator))
            LoadRows(rows);
        if (cellCounts is not null)
            SetGridIndices(cellCounts.Value);
    }

    private bool HasCoordinates(string[] names)
    {
        if (table.Settings.Grid is not null || header.IsGrid)
            return false;
        return header.CoordinateNames.Length > 0 || GeometryNames.HasPositions(names, table.Settings);
    }

    /// <summary>Counts the lines below the header that are not blank.</summary>
    /// <param name="firstRow">The first of them, trimmed.</param>
    private int CountRows(out string firstRow)
    {
        // Counting stops one past this, and the first row is added, so the sum cannot overflow.
        const int MaxCount = int.MaxValue - 2;
        using var lines = new LineReader(table.Path, _encoding);
        while (lines.Next(out var line))
        {
            if (lines.Number <= header.LastLine || line.IsWhiteSpace())
                continue;
            firstRow = line.Trim().ToString();
            return 1 + lines.CountRemainingLines(MaxCount, table.Cancellation);
        }
        firstRow = "";
        return 0;
    }

    private int CountRealisations(int rowCount, int cellCount)
    {
        if (rowCount % cellCount != 0)
        {
            throw table.Error(
                $"has {Wording.Count(rowCount, "row")}, which is not a multiple of the grid's "
                    + $"{Wording.Count(cellCount, "cell")}. Correct model.grid or the file.",
                keys: ["model.grid"]
            );
        }
        var realisations = rowCount / cellCount;
        if (header.Realisations is { } claimed && claimed != realisations)
        {
            table.Warn(
                $"its header claims {Wording.Figure(claimed)} as the number of realisations, and its rows make "
                    + $"{realisations}. Check the grid, and that the file is whole."
            );
        }
        return realisations;
    }

    private void DescribeFile(bool isPoints, int realisations)
    {
        var kind = isPoints ? "points" : "grid";
        table.Format = realisations > 1 ? $"GSLIB ({kind}, {realisations} realisations)" : $"GSLIB ({kind})";
        table.Hints = new GridHints
        {
            BlockSize = header.CellSize,
            PositionColumns = [.. header.CoordinateNames.Select(name => Array.IndexOf(header.Names, name))],
        };
        if (LengthWords.InTitle(header.Title) is { } unit)
            table.StatedUnits.Add(unit);
    }

    private void LoadRows(RowReader rows)
    {
        var width = header.Names.Length;
        var lineNumbers = new LineNumbers();
        table.RowNoun = "line";
        table.RowNumber = lineNumbers.LineOf;
        foreach (var (index, column) in table.LoadedColumns)
            column.RowsBefore = index / width * table.Count;

        var rowsLoaded = 0;
        while (rows.Next())
        {
            table.Cancellation.ThrowIfCancellationRequested();
            var isBlank = rows.CellCount <= 1 && rows[0].IsEmpty;
            if (rows.Line <= header.LastLine || isBlank)
                continue;
            var realisation = rowsLoaded / table.Count;
            var firstColumn = realisation * width;
            var hasRightWidth = rows.CellCount == width || rows.UsedWidth == width;
            if (!hasRightWidth || firstColumn >= table.Columns.Length)
            {
                throw table.ErrorOnLine(
                    rows.Line,
                    $"there are {Wording.Count(rows.CellCount, "value")} for {Wording.Count(width, "name")}. "
                        + "Correct it."
                );
            }
            for (var cell = 0; cell < width; cell++)
                table.Columns[firstColumn + cell]?.Add(rows[cell]);
            lineNumbers.Add(rows.Line);
            rowsLoaded++;
        }
        if (table.LoadedColumns.Any(entry => entry.Column.Count != table.Count))
            throw table.Error("has rows that run over several lines. Write one row a line.");
    }

    private void SetGridIndices(Point3 cellCounts)
    {
        var nx = (int)cellCounts.X;
        var ny = (int)cellCounts.Y;
        table.Position =
        [
            RawColumn.Of("i", table.Count, row => row % nx),
            RawColumn.Of("j", table.Count, row => row / nx % ny),
            RawColumn.Of("k", table.Count, row => row / nx / ny),
        ];
        table.Hints = table.Hints with { Coordinates = Coordinates.Indices, FirstIndex = 0, Origin = header.Corner };
    }
}
