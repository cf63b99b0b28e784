using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Readers.Gslib;

/// <summary>The lines above a GSLIB file's rows, in the plain form or in one of GslibIO.jl's.</summary>
internal sealed partial record GslibHeader
{
    public string Title { get; private init; } = "";

    public string[] Names { get; private init; } = [];

    public int LastLine { get; private init; }

    /// <summary>The number of cells along each axis.</summary>
    public Point3? Counts { get; private init; }

    /// <summary>The least corner of the first cell.</summary>
    public Point3? Corner { get; private init; }

    public Point3? Size { get; private init; }

    /// <summary>As many as the header claims.</summary>
    public double? Realisations { get; private init; }

    /// <summary>True where the header says that the rows are a grid, whatever its columns are named.</summary>
    public bool IsGrid { get; private init; }

    /// <summary>The columns that the header names as the coordinates, or none.</summary>
    public string[] CoordinateNames { get; private init; } = [];

    /// <summary>Null where the file does not begin as GSLIB does.</summary>
    public static GslibHeader? Read(ModelSettings settings)
    {
        using var lines = new LineReader(settings.File, settings.Encoding);
        var title = Next(lines);
        var second = Next(lines);
        var header = second.ToLowerInvariant() switch
        {
            "grid" => WithNames(GridOf(Next(lines), lines), Next(lines), lines),
            "pset" => PointSet(lines),
            _ => WithNames(Plain(title, second), second, lines),
        };
        if (header is not null && !header.Fits(lines, settings))
            header = null;
        header ??= title.StartsWith('#') ? OldGrid(settings) : null;
        if (header?.Counts is { } counts && !Array.TrueForAll([counts.X, counts.Y, counts.Z], IsCount))
        {
            throw new InputException(
                $"{settings.File}: the grid in the header has {Wording.Point(counts)} cells. Correct it to whole "
                    + "numbers."
            );
        }
        return header is null ? null : header with { Title = title };
    }

    /// <summary>Fortran reads values that are parted by commas as it does those parted by white space.</summary>
    public static char SeparatorOf(string row, int width, ModelSettings settings)
    {
        var words = Words(row);
        var hasCommas =
            row.TrimEnd(',').Split(',').Length == width && (words.Length != width || words[0].EndsWith(','));
        return settings.Separator ?? (width > 1 && hasCommas ? ',' : ' ');
    }

    private static bool IsCount(double number) => number >= 1 && double.IsInteger(number);

    private static string Next(LineReader lines) => lines.Next(out var line) ? line.Trim().ToString() : "";

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The numbers that a line begins with.</summary>
    private static double[] Numbers(string line) =>
        [
            .. Words(line)
                .Select(word => NumberText.TryParse(word, '.', out var number) ? number : double.NaN)
                .TakeWhile(double.IsFinite),
        ];

    private static Point3? Triple(IEnumerable<double> numbers) =>
        numbers.Take(3).ToArray() is [var x, var y, var z] ? new Point3(x, y, z) : null;

    /// <summary>Line 2 may go on with nx ny nz, the centre of the first cell, its size, and the realisations.</summary>
    private static GslibHeader Plain(string title, string second)
    {
        var numbers = Numbers(second);
        var inTitle = CountsInTitle()
            .Match(title)
            .Groups.Values.Skip(1)
            .Where(group => group.Success)
            .Select(group => double.Parse(group.Value, CultureInfo.InvariantCulture));
        var size = Triple(numbers.Skip(7));
        return new GslibHeader()
        {
            Counts = Triple(numbers.Skip(1)) ?? Triple(inTitle),
            Corner = Triple(numbers.Skip(4)) - size * 0.5,
            Size = size,
            Realisations = numbers.Length > 10 ? numbers[10] : null,
        };
    }

    /// <summary>
    /// GslibIO's lines of counts, least corner and spacing, each with a number for each dimension. A grid of two
    /// dimensions is one layer, whose thickness the user must give.
    /// </summary>
    private static GslibHeader? GridOf(string first, LineReader lines)
    {
        var counts = Numbers(first);
        var corner = Numbers(Next(lines));
        var spacing = Numbers(Next(lines));
        if (counts.Length is not (2 or 3) || corner.Length != counts.Length || spacing.Length != counts.Length)
            return null;
        return new GslibHeader()
        {
            IsGrid = true,
            Counts = Triple([.. counts, 1]),
            Corner = Triple([.. corner, 0]),
            Size = Triple(spacing),
        };
    }

    /// <summary>GslibIO names the coordinates of a point set, one a line, before the count of columns.</summary>
    private static GslibHeader? PointSet(LineReader lines)
    {
        List<string> coordinates = [];
        var line = Next(lines);
        while (coordinates.Count < 3 && !line.All(char.IsAsciiDigit))
        {
            coordinates.Add(line);
            line = Next(lines);
        }
        return WithNames(new GslibHeader() { CoordinateNames = [.. coordinates] }, line, lines);
    }

    /// <summary>
    /// Until 2023, GslibIO wrote comments, the three lines of the grid, and all the names on one line.
    /// </summary>
    private static GslibHeader? OldGrid(ModelSettings settings)
    {
        using var lines = new LineReader(settings.File, settings.Encoding);
        var line = Next(lines);
        while (line.StartsWith('#'))
            line = Next(lines);
        if (GridOf(line, lines) is not { } grid || Words(Next(lines)) is not [_, ..] names || !names.All(IsName))
            return null;
        var header = grid with { Names = names, LastLine = lines.Number };
        return Numbers(line).All(IsCount) && header.Fits(lines, settings) ? header : null;
    }

    private static GslibHeader? WithNames(GslibHeader? header, string countLine, LineReader lines)
    {
        if (header is null || Numbers(countLine) is not [var width, ..])
            return null;

        // GslibIO writes a grid with no attributes as a count of 0.
        if (!(IsCount(width) && width <= BlockTable.MaxColumns) && !(width == 0 && header.IsGrid))
            return null;
        List<string> names = [];
        while (names.Count < width)
        {
            names.Add(Next(lines));
            if (!IsName(names[^1]))
                return null;
        }
        return header with { Names = [.. names], LastLine = lines.Number };
    }

    private static bool IsName(string line) =>
        line.Any(char.IsLetter)
        && !new TextRow(0, line.Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries)).IsData;

    /// <summary>True where the next row has a value for each name, or the user says that the file is GSLIB.</summary>
    private bool Fits(LineReader lines, ModelSettings settings)
    {
        var row = Next(lines);
        var separator = SeparatorOf(row, Names.Length, settings);
        var values = separator == ' ' ? Words(row) : row.TrimEnd(separator).Split(separator);
        return row.Length == 0 || values.Length == Names.Length || IsGrid || settings.Format is not null;
    }

    /// <summary>SGeMS writes "name (100x80x20)".</summary>
    [GeneratedRegex(@"\(([0-9]{1,9})x([0-9]{1,9})x([0-9]{1,9})\)")]
    private static partial Regex CountsInTitle();
}
