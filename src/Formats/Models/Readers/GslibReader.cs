using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Readers;

/// <summary>
/// Reads GSLIB (Geo-EAS): a title, a count, a name on each line, then rows. Rows with no coordinates are a grid with X fastest, and
/// several realisations of it become the columns NAME_1, NAME_2 and so on.
/// </summary>
internal static partial class GslibReader
{
    public static bool Recognises(ModelSettings settings) => ReadHeader(settings) is not null;

    public static void Read(BlockTable table)
    {
        var header = ReadHeader(table.Settings) ??
            throw table.Error(
                "does not begin as GSLIB does, with a title, a count of columns and their names. Correct it, or remove model.format.");
        var encoding = table.Settings.Encoding ?? InputFile.GuessEncoding(table.Path);
        var grid = table.Settings.Grid ?? header.Counts;
        var placed = table.Settings.Grid is null && ColumnNames.HasPositions(header.Names, table.Settings);
        if (!placed && grid is { } claimed)
            table.CheckCount(claimed.X * claimed.Y * claimed.Z);
        using var lines = new LineReader(table.Path, encoding);
        while (lines.Number < header.LastLine)
            lines.Next(out _);
        var count = lines.CountRest(int.MaxValue - 1, table.Cancellation);
        var cells = !placed && grid is { } counts ? (int)(counts.X * counts.Y * counts.Z) : count;
        if (count == 0)
            throw table.Error("has no rows below its names. Export it again.");
        if (count % cells != 0)
            throw table.Error($"has {Wording.Count(count, "row")}, which is not a multiple of the grid's {Wording.Count(cells, "cell")}. " +
                "Correct model.grid or the file.");

        var realisations = count / cells;
        table.Format = $"GSLIB ({(placed ? "points" : "grid")}{(realisations > 1 ? $", {realisations} realisations" : "")})";
        table.Rows = ("line", row => header.LastLine + row + 1);
        table.Hints = new() { BlockSize = header.Size };
        table.Declare(
            realisations == 1
                ? header.Names
                : Enumerable.Range(1, realisations).SelectMany(n => header.Names.Select(name => $"{name}_{n}")),
            cells,
            placed);
        table.Count = cells;
        using (var rows = new DelimitedRows(table.Path, encoding, ' '))
            Load(table, rows, header);
        if (placed || grid is not { } shape)
            return;
        int nx = (int)shape.X, ny = (int)shape.Y;
        table.Position =
            [RawColumn.Of("i", cells, row => row % nx), RawColumn.Of("j", cells, row => row / nx % ny), RawColumn.Of("k", cells, row =>
                row / nx / ny)];
        table.Hints = table.Hints with { Coordinates = Coordinates.Indices, FirstIndex = 0, Origin = header.Corner };
    }

    private static void Load(BlockTable table, DelimitedRows rows, Header header)
    {
        var width = header.Names.Length;
        for (var row = 0; rows.Next();)
        {
            table.Cancellation.ThrowIfCancellationRequested();
            if (rows.Line <= header.LastLine || rows.Count == 0)
                continue;
            if (rows.Count != width || row / table.Count * width >= table.Columns.Length)
                throw new InputException($"{table.Path}, " +
                    $"line {rows.Line}: there are {Wording.Count(rows.Count, "value")} for {Wording.Count(width, "name")}. Correct it.");
            for (var at = 0; at < width; at++)
                table.Columns[row / table.Count * width + at]?.Add(rows[at]);
            row++;
        }
        if (table.Columns.Any(column => column is not null && column.Count != table.Count))
            throw table.Error("has rows that run over several lines. Write one row a line.");
    }

    private static Header? ReadHeader(ModelSettings settings)
    {
        using var lines = new LineReader(settings.File, settings.Encoding);
        string Line() => lines.Next(out var line) ? line.Trim().ToString() : "";
        static double[] Numbers(string line) =>
        [
            .. line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(word => NumberText.TryParse(word, '.', out var number) ? number : double.NaN).TakeWhile(double.IsFinite),
        ];
        static Point3? Triple(IEnumerable<double> numbers) => numbers.Take(3).ToArray() is [var x, var y, var z] ? new(x, y, z) : null;

        string title = Line(), second = Line();
        var numbers = Numbers(second);
        Point3? counts = Triple(numbers.Skip(1)), size = Triple(numbers.Skip(7)), corner = Triple(numbers.Skip(4)) - size * 0.5;
        if (second.Equals("grid", StringComparison.OrdinalIgnoreCase))
            (counts, corner, size, numbers) = (Triple(Numbers(Line())), Triple(Numbers(Line())), Triple(Numbers(Line())), Numbers(Line()));
        if (CountsInTitle().Match(title) is { Success: true } said)
            counts ??= Triple(said.Groups.Values.Skip(1).Select(group => double.Parse(group.Value, CultureInfo.InvariantCulture)));
        if (numbers is not [>= 1 and <= BlockTable.MostColumns and var width, ..] || !double.IsInteger(width))
            return null;
        List<string> names = [];
        while (names.Count < width)
        {
            names.Add(Line());
            if (!names[^1].Any(char.IsLetter) ||
                new TextRow(0, names[^1].Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries)).IsData)
                return null;
        }
        var last = lines.Number;
        var first = Line();
        if (first.Length > 0 && first.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length != width &&
            settings.Format is null)
            return null;
        if (counts is { } given && !((double[])[given.X, given.Y, given.Z]).All(count => count >= 1 && double.IsInteger(count)))
            throw new InputException(
                $"{settings.File}: the grid in the header has {Wording.Point(given)} cells. Correct it to whole numbers.");
        return new([.. names.Select((name, at) => settings.Names.ElementAtOrDefault(at) ?? name)], last, counts, corner, size);
    }

    /// <summary>SGeMS writes "name (100x80x20)".</summary>
    [GeneratedRegex(@"\(([0-9]{1,9})x([0-9]{1,9})x([0-9]{1,9})\)")]
    private static partial Regex CountsInTitle();

    private sealed record Header(string[] Names, int LastLine, Point3? Counts, Point3? Corner, Point3? Size);
}
