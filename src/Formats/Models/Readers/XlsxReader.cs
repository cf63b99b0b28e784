using System.Globalization;
using ExcelDataReader;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers;

/// <summary>Reads a worksheet as it would read the same cells saved as text.</summary>
internal static class XlsxReader
{
    public static void Read(BlockTable table)
    {
        List<(int Index, string Name, int Rows, TableHeader Header)> sheets = [];
        List<string> names = [];
        using (var book = new SheetRows(table, 0))
        {
            do
            {
                names.Add(book.Name);
                if (
                    table.Settings.Sheet is null
                    || book.Name.Equals(table.Settings.Sheet, StringComparison.OrdinalIgnoreCase)
                )
                {
                    sheets.Add(
                        (
                            names.Count - 1,
                            book.Name,
                            book.RowCount,
                            TableHeader.Find(book, table.Settings, spaced: false)
                        )
                    );
                }
            } while (book.NextSheet());
        }
        if (sheets.Count == 0)
        {
            throw table.Error(
                $"has no sheet {Wording.Quote(table.Settings.Sheet)}. {Wording.Suggest(table.Settings.Sheet!, names)}"
            );
        }
        if (sheets.FindAll(sheet => sheet.Header.Merit > 1) is { Count: > 1 } rivals)
        {
            throw table.Error(
                $"has blocks on several sheets. Name one in model.sheet: {Wording.List(rivals.Select(sheet => sheet.Name))}."
            );
        }

        var (index, name, count, header) = sheets.MaxBy(sheet => sheet.Header.Merit);
        table.Format = $"Excel workbook (sheet {Wording.Quote(name)})";
        if (names.Count > 1)
            table.Notes.Add($"The other sheets are not read: {Wording.List(names.Where((_, at) => at != index))}.");
        SheetRows? last = null;
        DelimitedReader.Load(table, header, count, () => last = new SheetRows(table, index), '.');
        foreach (var (at, column) in table.Columns.Index().Where(column => column.Item is not null))
        {
            if (!last!.Percentages.Contains(at))
                continue;
            var plain = last.PlainRows.TryGetValue(at, out var row)
                ? $" Row {row} is not so formatted, and is read as it is stored. Give the whole column one format."
                : "";
            table.Warn(
                $"{Wording.Quote(column!.Name)} is formatted as percentages, and is read as it is shown: 1.5% "
                    + $"is 1.5.{plain}"
            );
        }
    }

    private sealed class SheetRows : RowReader
    {
        private readonly IExcelDataReader _book;
        private readonly char _mark;
        private readonly Dictionary<int, PercentFormat> _formats = [];
        private readonly List<string> _cells = [];

        public SheetRows(BlockTable table, int sheet)
        {
            _mark = table.Settings.DecimalMark ?? '.';
            var stream = InputFile.OpenSeekable(table.Path);
            try
            {
                _book = InputFile.Parsing(() => ExcelReaderFactory.CreateReader(stream));
            }
            catch
            {
                stream.Dispose();
                throw;
            }
            for (var skipped = 0; skipped < sheet; skipped++)
                NextSheet();
        }

        public string Name => _book.Name ?? "";

        public int RowCount => _book.RowCount;

        /// <summary>
        /// The columns in which a cell was scaled from the fraction that is stored to the percentage that is shown.
        /// </summary>
        public HashSet<int> Percentages { get; } = [];

        /// <summary>For each column, the last row with a number above zero that was not scaled.</summary>
        public Dictionary<int, int> PlainRows { get; } = [];

        public override ReadOnlySpan<char> this[int cell] => cell < Count ? _cells[cell].AsSpan().Trim() : default;

        public bool NextSheet()
        {
            Line = 0;
            return InputFile.Parsing(_book.NextResult);
        }

        public override bool Next() =>
            InputFile.Parsing(() =>
            {
                const int MaxRows = 1 << 20;
                if (!_book.Read())
                    return false;
                if (Line == MaxRows)
                    throw new InvalidDataException("A sheet has more rows than Excel allows.");
                _cells.Clear();
                _cells.AddRange(Enumerable.Range(0, _book.FieldCount).Select(Cell));
                Line = Line + 1;
                Count = _cells.Count;
                return true;
            });

        public override void Dispose() => _book.Dispose();

        private string Cell(int at)
        {
            var value = _book.GetValue(at);
            return value switch
            {
                double number => Shown(at, number).Replace('.', _mark),
                bool flag => flag ? "1" : "0",
                _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
            };
        }

        /// <summary>
        /// With an exponent, 1.234 cannot pass for thousands beside text cells that have decimal commas.
        /// </summary>
        private string Shown(int at, double number)
        {
            var factor = FormatOf(at).Factor(number);
            if (factor != 1)
            {
                // Excel keeps 15 digits, so this drops only the error of the multiplication.
                Percentages.Add(at);
                return (number * factor).ToString("E14", CultureInfo.InvariantCulture);
            }
            if (number > 0)
                PlainRows[at] = Line + 1;
            return number.ToString(double.IsInteger(number) ? null : "E16", CultureInfo.InvariantCulture);
        }

        private PercentFormat FormatOf(int at)
        {
            // Thai Excel's built-in percentages, for which the library has no text.
            const int ThaiPercent = 67;
            const int ThaiDecimalPercent = 68;
            var index = _book.GetNumberFormatIndex(at);
            if (!_formats.TryGetValue(index, out var format))
            {
                var builtIn = index is ThaiPercent or ThaiDecimalPercent ? "0%" : "General";
                _formats[index] = format = new PercentFormat(_book.GetNumberFormatString(at) ?? builtIn);
            }
            return format;
        }
    }
}
