using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>Finds the row of column names among the first rows of a text file or a worksheet.</summary>
internal sealed class HeaderFinder
{
    /// <summary>Limits the search in a file that has few rows of numbers, or none.</summary>
    private const int MaxSampleRows = 2000;

    /// <summary>The sample ends at this many rows of numbers, which are enough to show the table's width.</summary>
    private const int SampleDataRows = 100;

    /// <summary>A title or a row of names may have one number in it. A row with more is taken for neither.</summary>
    private const int MaxNumbersInTitle = 1;

    private readonly ModelSettings _settings;
    private readonly bool _isSpaceSeparated;

    /// <summary>The first rows that are not blank.</summary>
    private readonly List<TextRow> _rows;

    private readonly List<TextRow> _dataRows;

    /// <summary>The most common used width of the data rows, and the greater in a tie; 0 with no data rows.</summary>
    private readonly int _commonWidth;

    /// <summary>The greatest number of cells in a data row, blank ones included.</summary>
    private readonly int _maxCellCount;

    private HeaderFinder(List<TextRow> rows, ModelSettings settings, bool isSpaceSeparated)
    {
        _settings = settings;
        _isSpaceSeparated = isSpaceSeparated;
        _rows = rows;
        _dataRows = rows.FindAll(row => row.IsData);
        if (_dataRows.Count == 0)
            return;
        var rowsByWidth = _dataRows.CountBy(row => row.UsedWidth);
        _commonWidth = rowsByWidth.MaxBy(width => (width.Value, width.Key)).Key;
        _maxCellCount = _dataRows.Max(row => row.Cells.Length);
    }

    /// <param name="isSpaceSeparated">True where white space separates the cells, so that none is blank.</param>
    public static TableHeader Find(RowReader reader, ModelSettings settings, bool isSpaceSeparated) =>
        new HeaderFinder(ReadSample(reader, settings.HeaderLine), settings, isSpaceSeparated).FindHeader();

    /// <param name="headerLine">The line that the user says has the names. The sample goes on past it.</param>
    private static List<TextRow> ReadSample(RowReader reader, int? headerLine)
    {
        List<TextRow> rows = [];
        var dataRowCount = 0;
        while (rows.Count < MaxSampleRows && (dataRowCount < SampleDataRows || reader.Line <= headerLine))
        {
            if (!reader.Next())
                break;
            if (reader.UsedWidth == 0)
                continue;
            var row = reader.CopyRow();
            rows.Add(row);
            if (row.IsData)
                dataRowCount++;
        }
        return rows;
    }

    private TableHeader FindHeader()
    {
        if (FindNameRow() is { } nameRow)
        {
            var names = ColumnNames.Rename(NamesIn(nameRow), _settings.Names);
            var index = _rows.IndexOf(nameRow);
            return new TableHeader(names, nameRow.Line, [.. _rows[..index]], [.. _rows[(index + 1)..]], Rate(names));
        }
        var columnCount = Math.Max(_dataRows.FirstOrDefault()?.Cells.Length ?? 0, _settings.Names.Count);
        var userNames = ColumnNames.Rename(Enumerable.Repeat("", columnCount), _settings.Names);
        var titleCount = _rows.TakeWhile(row => row.IsComment || row.NumberCount <= MaxNumbersInTitle).Count();
        return new TableHeader(userNames, Line: 0, [.. _rows[..titleCount]], [.. _rows[titleCount..]], Rate(userNames));
    }

    private TextRow? FindNameRow()
    {
        if (_settings.HeaderLine is not { } line)
            return FindRowNamingPositions() ?? FindWideRowOfText();
        return _rows.Find(row => row.Line == line)
            ?? throw new InputException(
                $"{_settings.File} has no names on line {line}. Correct model.header_line, or remove it."
            ).WithKeys("model.header_line");
    }

    /// <summary>
    /// A title may name X, Y and Z too. So prefer a row that fits the data, then one that is at least as wide as the
    /// data, then one that is not a comment, and then the first.
    /// </summary>
    private TextRow? FindRowNamingPositions() =>
        _rows
            .Where(row => !row.IsData && GeometryNames.HasPositions(NamesIn(row), _settings))
            .OrderByDescending(row => FitsData(NamesIn(row)))
            .ThenByDescending(row => row.UsedWidth >= _commonWidth)
            .ThenBy(row => row.IsComment)
            .FirstOrDefault();

    /// <summary>The first row of text above the data that is wide enough to name all the columns.</summary>
    private TextRow? FindWideRowOfText()
    {
        var minWidth = Math.Max(3, _commonWidth);
        return _rows
            .TakeWhile(row => !row.IsData)
            .FirstOrDefault(row => !row.IsComment && row.NumberCount <= MaxNumbersInTitle && row.UsedWidth >= minWidth);
    }

    /// <summary>A row's cells, without any comment mark before them, as in "# x y z".</summary>
    private string[] NamesIn(TextRow row)
    {
        var first = row.Cells[0].TrimStart(TextRow.CommentMarks.ToCharArray()).Trim();
        var others = row.Cells[1..];
        return _isSpaceSeparated && first.Length == 0 ? others : [first, .. others];
    }

    private bool FitsData(string[] names) =>
        names.Length >= _commonWidth && TextRow.UsedWidthOf(names) <= _maxCellCount;

    private HeaderQuality Rate(string[] names)
    {
        if (_dataRows.Count == 0)
            return HeaderQuality.NoData;
        if (!GeometryNames.HasPositions(names, _settings))
            return HeaderQuality.DataOnly;
        return FitsData(names) ? HeaderQuality.Complete : HeaderQuality.PositionsNamed;
    }
}
