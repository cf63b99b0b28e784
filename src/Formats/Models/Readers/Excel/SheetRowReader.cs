using System.Globalization;
using ExcelDataReader;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers.Excel;

/// <summary>Reads a worksheet's rows as text. A percentage is given as it is shown, and not as it is stored.</summary>
internal sealed class SheetRowReader : RowReader
{
    /// <summary>Excel's own limit.</summary>
    private const int MaxRows = 1 << 20;

    // The indices of Thai Excel's built-in percent formats, for which the library has no format string.
    private const int ThaiPercentFormat = 67;
    private const int ThaiDecimalPercentFormat = 68;

    private readonly IExcelDataReader _workbook;
    private readonly char _decimalMark;
    private readonly Dictionary<int, PercentFormat> _formatsByIndex = [];
    private readonly List<string> _cells = [];

    public SheetRowReader(BlockTable table, int sheetIndex)
    {
        _decimalMark = table.Settings.DecimalMark ?? '.';
        var stream = InputFile.OpenSeekable(table.Path);
        try
        {
            _workbook = GuardedParser.Run(() => ExcelReaderFactory.CreateReader(stream));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
        for (var skipped = 0; skipped < sheetIndex; skipped++)
            NextSheet();
    }

    public string SheetName => _workbook.Name ?? "";

    public int RowCount => _workbook.RowCount;

    /// <summary>The columns in which a cell has been scaled from a fraction to a percentage.</summary>
    public HashSet<int> PercentColumns { get; } = [];

    /// <summary>For each column, the number of the last row with a positive number that was not scaled.</summary>
    public Dictionary<int, int> LastUnscaledRows { get; } = [];

    public override ReadOnlySpan<char> this[int column] =>
        column < CellCount ? _cells[column].AsSpan().Trim() : default;

    public bool NextSheet()
    {
        Line = 0;
        return GuardedParser.Run(_workbook.NextResult);
    }

    public override bool Next() => GuardedParser.Run(ReadRow);

    public override void Dispose() => _workbook.Dispose();

    private bool ReadRow()
    {
        if (!_workbook.Read())
            return false;
        if (Line == MaxRows)
            throw new InvalidDataException("A sheet has more rows than Excel allows.");
        Line++;
        _cells.Clear();
        for (var column = 0; column < _workbook.FieldCount; column++)
            _cells.Add(ReadCell(column));
        CellCount = _cells.Count;
        return true;
    }

    private string ReadCell(int column) =>
        _workbook.GetValue(column) switch
        {
            double number => FormatNumber(column, number).Replace('.', _decimalMark),
            bool flag => flag ? "1" : "0",
            var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>
    /// A fraction is written with an exponent. Otherwise 1.234 could be read as thousands in a column whose text cells
    /// have decimal commas.
    /// </summary>
    private string FormatNumber(int column, double number)
    {
        var factor = FindFormat(column).Factor(number);
        if (factor != 1)
        {
            PercentColumns.Add(column);

            // Excel keeps 15 digits, so this drops only the rounding error of the multiplication.
            return (number * factor).ToString("E14", CultureInfo.InvariantCulture);
        }
        if (number > 0)
            LastUnscaledRows[column] = Line;
        return number.ToString(double.IsInteger(number) ? null : "E16", CultureInfo.InvariantCulture);
    }

    private PercentFormat FindFormat(int column)
    {
        var index = _workbook.GetNumberFormatIndex(column);
        if (_formatsByIndex.TryGetValue(index, out var format))
            return format;
        var builtIn = index is ThaiPercentFormat or ThaiDecimalPercentFormat ? "0%" : "General";
        format = new PercentFormat(_workbook.GetNumberFormatString(column) ?? builtIn);
        _formatsByIndex[index] = format;
        return format;
    }
}
