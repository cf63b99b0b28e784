using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Gslib;

/// <summary>
/// Reads a GSLIB header. The standard form is a title, a count of columns, and a name on each line. The GslibIO.jl
/// library puts a "grid" or "pset" section after the title, and also has a legacy form for grids.
/// </summary>
internal sealed partial class GslibHeaderReader(LineReader lines, ModelSettings settings)
{
    // The standard form's second line may go on after the count of columns. These are the indices of its numbers.
    private const int CellCountsStart = 1;
    private const int FirstCentreStart = 4;
    private const int CellSizeStart = 7;
    private const int RealisationsIndex = 10;

    /// <returns>Null where the file does not begin as GSLIB does.</returns>
    public static GslibHeader? Read(ModelSettings settings)
    {
        using var lines = new LineReader(settings.File, settings.Encoding);
        var reader = new GslibHeaderReader(lines, settings);
        var title = reader.NextLine();
        var header = reader.ReadAfterTitle(title);
        if (header is null && title.StartsWith('#'))
        {
            using var linesFromStart = new LineReader(settings.File, settings.Encoding);
            header = new GslibHeaderReader(linesFromStart, settings).ReadLegacyGrid();
        }
        if (header is null)
            return null;
        if (header.CellCounts is { } counts && !(IsCount(counts.X) && IsCount(counts.Y) && IsCount(counts.Z)))
        {
            throw new InputException(
                $"{settings.File}: the grid in the header has {Wording.Point(counts)} cells. "
                    + "Correct it to whole numbers."
            );
        }
        return header with { Title = title };
    }

    /// <summary>The separator of a row's values. Fortran accepts commas as well as white space.</summary>
    public static char DetectSeparator(string row, int columnCount, ModelSettings settings)
    {
        if (settings.Separator is { } userSeparator)
            return userSeparator;
        var fitsCommas = columnCount > 1 && row.TrimEnd(',').Split(',').Length == columnCount;
        if (!fitsCommas)
            return ' ';

        // Where white space gives the right number of values too, the commas are decimal marks unless they end a value.
        var words = SplitWords(row);
        return words.Length != columnCount || words[0].EndsWith(',') ? ',' : ' ';
    }

    private static bool IsCount(double number) => number >= 1 && double.IsInteger(number);

    /// <summary>True for text that could name a column: it has a letter, and does not look like a row.</summary>
    private static bool IsName(string text)
    {
        var cells = text.Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
        return text.Any(char.IsLetter) && !new TextRow(Line: 0, cells).IsData;
    }

    private static string[] SplitWords(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static double[] LeadingNumbers(string line)
    {
        var numbers = SplitWords(line).Select(word => NumberText.TryParse(word, '.', out var n) ? n : double.NaN);
        return [.. numbers.TakeWhile(double.IsFinite)];
    }

    /// <summary>The three numbers from an index on; null where there are fewer.</summary>
    private static Point3? PointAt(double[] numbers, int start) =>
        numbers.Length >= start + 3 ? new Point3(numbers[start], numbers[start + 1], numbers[start + 2]) : null;

    /// <summary>Whatever the title and the second line of the standard form say about a grid.</summary>
    private static GslibHeader ParseStandardGrid(string title, string secondLine)
    {
        var numbers = LeadingNumbers(secondLine);
        var cellSize = PointAt(numbers, CellSizeStart);
        return new GslibHeader
        {
            CellCounts = PointAt(numbers, CellCountsStart) ?? ParseCountsInTitle(title),
            Corner = PointAt(numbers, FirstCentreStart) - cellSize * 0.5,
            CellSize = cellSize,
            Realisations = numbers.Length > RealisationsIndex ? numbers[RealisationsIndex] : null,
        };
    }

    private static Point3? ParseCountsInTitle(string title)
    {
        var match = CountsInTitle().Match(title);
        return match.Success ? new Point3(Count(1), Count(2), Count(3)) : null;

        double Count(int group) => double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
    }

    /// <summary>The next line, trimmed; empty at the end of the file.</summary>
    private string NextLine() => lines.Next(out var line) ? line.Trim().ToString() : "";

    private GslibHeader? ReadAfterTitle(string title)
    {
        var secondLine = NextLine();
        var header = secondLine.ToLowerInvariant() switch
        {
            "grid" => ReadGridSection(),
            "pset" => ReadPointSetSection(),
            _ => ReadNames(ParseStandardGrid(title, secondLine), countLine: secondLine),
        };
        return header is not null && FitsFirstRow(header) ? header : null;
    }

    private GslibHeader? ReadGridSection()
    {
        var grid = ReadGridLines(countsLine: NextLine());
        var countLine = NextLine();
        return grid is null ? null : ReadNames(grid, countLine);
    }

    /// <summary>A point set names its coordinates, one on each line, before the count of columns.</summary>
    private GslibHeader? ReadPointSetSection()
    {
        List<string> coordinateNames = [];
        var line = NextLine();
        while (coordinateNames.Count < 3 && !line.All(char.IsAsciiDigit))
        {
            coordinateNames.Add(line);
            line = NextLine();
        }
        return ReadNames(new GslibHeader { CoordinateNames = [.. coordinateNames] }, countLine: line);
    }

    /// <summary>GslibIO's legacy form has comments, the three lines of a grid, and all the names on one line.</summary>
    private GslibHeader? ReadLegacyGrid()
    {
        var countsLine = NextLine();
        while (countsLine.StartsWith('#'))
            countsLine = NextLine();
        if (ReadGridLines(countsLine) is not { } grid)
            return null;
        var names = SplitWords(NextLine());
        if (names.Length == 0 || !names.All(IsName) || !LeadingNumbers(countsLine).All(IsCount))
            return null;
        var header = grid with { Names = names, LastLine = lines.Number };
        return FitsFirstRow(header) ? header : null;
    }

    /// <summary>
    /// Reads GslibIO's lines of cell counts, minimum corner and spacing. Each has a number for each dimension. A grid
    /// of two dimensions is one layer, whose thickness the user must give.
    /// </summary>
    private GslibHeader? ReadGridLines(string countsLine)
    {
        var counts = LeadingNumbers(countsLine);
        var corner = LeadingNumbers(NextLine());
        var spacing = LeadingNumbers(NextLine());
        if (counts.Length is not (2 or 3) || corner.Length != counts.Length || spacing.Length != counts.Length)
            return null;
        return new GslibHeader
        {
            IsGrid = true,
            CellCounts = PointAt([.. counts, 1], 0),
            Corner = PointAt([.. corner, 0], 0),
            CellSize = PointAt(spacing, 0),
        };
    }

    /// <summary>Completes a header with the column names, one on each line.</summary>
    /// <param name="countLine">The line that begins with the count of columns.</param>
    private GslibHeader? ReadNames(GslibHeader header, string countLine)
    {
        if (LeadingNumbers(countLine) is not [var columnCount, ..])
            return null;

        // GslibIO writes a grid with no attributes as a count of 0.
        var minCount = header.IsGrid ? 0 : 1;
        if (!double.IsInteger(columnCount) || columnCount < minCount || columnCount > BlockTable.MaxColumns)
            return null;
        List<string> names = [];
        while (names.Count < columnCount)
        {
            var name = NextLine();
            if (!IsName(name))
                return null;
            names.Add(name);
        }
        return header with { Names = [.. names], LastLine = lines.Number };
    }

    /// <summary>
    /// Guards against taking another kind of text for GSLIB. The first row must have a value for each name, unless it
    /// is blank, the header is GslibIO's for a grid, or the user has set the format.
    /// </summary>
    private bool FitsFirstRow(GslibHeader header)
    {
        var row = NextLine();
        if (row.Length == 0 || header.IsGrid || settings.Format is not null)
            return true;
        var separator = DetectSeparator(row, header.Names.Length, settings);
        var values = separator == ' ' ? SplitWords(row) : row.TrimEnd(separator).Split(separator);
        return values.Length == header.Names.Length;
    }

    /// <summary>SGeMS writes the cell counts in the title, as "name (100x80x20)".</summary>
    [GeneratedRegex(@"\(([0-9]{1,9})x([0-9]{1,9})x([0-9]{1,9})\)")]
    private static partial Regex CountsInTitle();
}
