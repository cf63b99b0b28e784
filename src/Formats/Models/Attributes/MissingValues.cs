using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>Turns a file's columns into numbers and labels, keeping "missing" apart from zero.</summary>
internal sealed class MissingValues(BlockTable table)
{
    /// <summary>The code of a block that has no label, in a <see cref="CategoryColumn"/>.</summary>
    public const int NoLabel = -1;

    private const string ListAsMissing = "If it means \"not estimated\", list it in model.missing.";

    /// <summary>A warning lists at most this many different codes, to stay short.</summary>
    private const int MaxCodesListed = 5;

    /// <summary>
    /// Negative weights in kriging leave small negative grades. A value below this is taken as meant. A rule of thumb.
    /// </summary>
    private const double MinKrigingArtefact = -10;

    private static readonly string[] MissingWords =
    [
        "-",
        "--",
        "–",
        "—",
        ".",
        "?",
        "*",
        "na",
        "n/a",
        "#n/a",
        "nan",
        "-nan",
        "null",
        "none",
        "<na>",
        "absent",
        // What Julia, Fortran and C print for no value, or for one that is not finite.
        "missing",
        "inf",
        "+inf",
        "-inf",
        "infinity",
        "+infinity",
        "-infinity",
        "-nan(ind)",
        "1.#qnan",
        "-1.#ind",
    ];

    /// <summary>Datamine's words for a grade below the detection limit, which is read as zero.</summary>
    private static readonly string[] TraceWords = ["tr", "dl"];

    /// <summary>The numbers among the entries of <c>model.missing</c>.</summary>
    private readonly double[] _userCodes =
    [
        .. table
            .Settings.Missing.Select(text => NumberText.TryParse(text, '.', out var number) ? number : double.NaN)
            .Where(double.IsFinite),
    ];

    /// <summary>True if a column has at least as many numbers as it has cells of text.</summary>
    public bool IsNumeric(RawColumn column) =>
        column.Words.Count == 0
        || FindTextRows(column).Count <= table.RowsWhere(row => !double.IsNaN(column[row])).Count;

    /// <summary>The rows whose cell is text: a word that means neither "missing" nor "trace".</summary>
    public List<int> FindTextRows(RawColumn column)
    {
        bool[] isText = [.. column.Words.Select(word => !IsMissingWord(word) && !IsTraceWord(word))];
        return isText.Contains(true) ? table.RowsWhere(row => HasFlaggedWord(column, row, isText)) : [];
    }

    /// <summary>The error for the text in a column that should be numeric; null if it has none.</summary>
    public InputException? FindTextError(RawColumn column)
    {
        var rows = FindTextRows(column);
        return rows.Count == 0
            ? null
            : CellErrors.NotANumber(table, column, rows, ListAsMissing).WithKeys("model.missing");
    }

    /// <summary>Sets a column's missing values to NaN and its traces to zero, and returns its own array.</summary>
    /// <param name="signed">
    /// True if the column may be negative. A code such as -99 could then be a real value, and is kept with a warning.
    /// </param>
    public double[] ToNumbers(RawColumn column, bool signed)
    {
        var values = column.Numbers();
        bool[] isTrace = [.. column.Words.Select(word => IsTraceWord(word) && !IsMissingWord(word))];
        List<int> droppedRows = [];
        List<int> keptRows = [];
        for (var row = 0; row < values.Length; row++)
        {
            if (IsUserCode(column, values[row]))
            {
                values[row] = double.NaN;
            }
            else if (NoDataCodes.IsCode(column, values[row]))
            {
                if (signed && !NoDataCodes.IsUnambiguous(column, values[row]))
                    keptRows.Add(row);
                else
                    droppedRows.Add(row);
            }
            else if (HasFlaggedWord(column, row, isTrace))
            {
                values[row] = 0;
            }
        }

        // The warnings quote the codes, so they come before the codes are erased.
        WarnOfCodes(column, keptRows, $"kept as a value. {ListAsMissing}");
        WarnOfCodes(column, droppedRows, "read as missing. List it in model.missing to end this warning.");
        droppedRows.ForEach(row => values[row] = double.NaN);
        WarnOfThousandsSeparator(column);
        return values;
    }

    /// <summary>Makes the negative values of a grade, a density or an ore fraction missing, with a warning.</summary>
    /// <param name="use">A column of any other use is left as it is.</param>
    public void DropNegatives(RawColumn column, ColumnUse use)
    {
        if (use is not (ColumnUse.Grade or ColumnUse.Density or ColumnUse.OreFraction))
            return;
        var values = column.Numbers();
        var rows = table.RowsWhere(row => values[row] < 0);
        if (rows.Count == 0)
            return;
        table.Warn(
            column.ToFileRows(rows),
            $"{Quote(column.Name)} is negative ({Figure(values[rows[0]])}), which no {use.ToNoun()} can be, "
                + "so it is read as missing."
        );
        rows.ForEach(row => values[row] = double.NaN);
    }

    /// <summary>
    /// True if a column of unknown use is named as money, or has negative numbers that are neither codes nor the small
    /// ones that kriging leaves.
    /// </summary>
    public bool LooksSigned(RawColumn column)
    {
        bool IsRealNegative(double value) =>
            value < MinKrigingArtefact && !NoDataCodes.IsCode(column, value) && !IsUserCode(column, value);
        return ColumnGuess.IsValue(column.Name) || column.Numbers().Any(IsRealNegative);
    }

    /// <summary>
    /// Reads a column as labels. "None" and "NA" may name kinds of rock, so the only words that are missing here are a
    /// dash and those in <c>model.missing</c>.
    /// </summary>
    public CategoryColumn ToCategories(string name, RawColumn column)
    {
        var codeByLabel = new OrderedDictionary<string, int>();
        int CodeOf(string label)
        {
            if (label == "-" || IsUserWord(label))
                return NoLabel;
            codeByLabel.TryAdd(label, codeByLabel.Count, out var index);
            return index;
        }

        int[] codeByWord = [.. column.Words.Select(CodeOf)];
        var codes = new int[table.Count];
        for (var row = 0; row < codes.Length; row++)
        {
            var word = column.WordIndexAt(row);
            if (word >= 0)
                codes[row] = codeByWord[word];
            else if (double.IsNaN(column[row]) || NoDataCodes.IsCode(column, column[row]))
                codes[row] = NoLabel;
            else
                codes[row] = CodeOf(CategoryColumn.LabelOf(column[row]));
        }
        return new CategoryColumn(name, codes, [.. codeByLabel.Keys]);
    }

    /// <param name="flags">One for each of the column's distinct words.</param>
    private static bool HasFlaggedWord(RawColumn column, int row, bool[] flags)
    {
        var word = column.WordIndexAt(row);
        return word >= 0 && flags[word];
    }

    private static bool IsTraceWord(string word) => TraceWords.Contains(word, StringComparer.OrdinalIgnoreCase);

    private bool IsMissingWord(string word) =>
        MissingWords.Contains(word, StringComparer.OrdinalIgnoreCase) || IsUserWord(word);

    private bool IsUserWord(string word) => table.Settings.Missing.Contains(word, StringComparer.OrdinalIgnoreCase);

    private bool IsUserCode(RawColumn column, double value) =>
        _userCodes.Length > 0 && NoDataCodes.MatchesAny(_userCodes, column, value);

    /// <param name="outcome">The words that follow "which is".</param>
    private void WarnOfCodes(RawColumn column, List<int> rows, string outcome)
    {
        if (rows.Count == 0)
            return;
        var codes = rows.Select(row => column[row]).Distinct().Take(MaxCodesListed).Select(Figure);
        table.Warn(
            column.ToFileRows(rows),
            $"{Quote(column.Name)} is {string.Join(" or ", codes)}, which is {outcome}"
        );
    }

    /// <summary>
    /// Warns that a cell such as "1,234" is read as thousands, since its comma could be a decimal mark.
    /// </summary>
    private void WarnOfThousandsSeparator(RawColumn column)
    {
        if (column.FirstWithThousands is var (row, text) && table.Settings.DecimalMark is null)
        {
            table.Warn(
                column.ToFileRows([row]),
                $"{Quote(text)} in {Quote(column.Name)} is read as {Figure(column[row])}. "
                    + "Set model.decimal to end this warning."
            );
        }
    }
}
