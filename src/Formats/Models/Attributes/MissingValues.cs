using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>Turns a file's columns into numbers and labels, keeping "missing" apart from zero.</summary>
internal sealed class MissingValues(BlockTable table)
{
    /// <summary>The last row has what Julia, Fortran and C print for no value, or for one that is not finite.</summary>
    private static readonly string[] Words =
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

    /// <summary>Datamine's words for a grade below detection.</summary>
    private static readonly string[] Traces = ["tr", "dl"];

    private readonly double[] _given =
    [
        .. table
            .Settings.Missing.Select(text => NumberText.TryParse(text, '.', out var number) ? number : double.NaN)
            .Where(double.IsFinite),
    ];

    public static InputException NotNumbers(BlockTable table, RawColumn column, IReadOnlyList<int> rows, string remedy)
    {
        var word = column.Words[column.CodeAt(rows[0])];
        var mark = NumberText.OtherMark(column.DecimalMark);
        var complaint = $"{Quote(column.Name)} is {Quote(word)}, which is not a number. ";
        return table.Error(
            column.InFile(rows),
            complaint
                + (
                    NumberText.TryParse(word, mark, out _)
                        ? $"Use one decimal mark throughout, or set model.decimal = \"{mark}\"."
                        : $"Correct it. {remedy}"
                )
        );
    }

    /// <summary>True where a column has numbers in at least half of its filled cells.</summary>
    public bool IsNumeric(RawColumn column) =>
        column.Words.Count == 0 || Strangers(column).Count <= table.RowsWhere(row => !double.IsNaN(column[row])).Count;

    /// <summary>The rows whose cell is a word that does not mean "missing".</summary>
    public List<int> Strangers(RawColumn column)
    {
        bool[] strange =
        [
            .. column.Words.Select(word =>
                !IsMissing(word) && !Traces.Contains(word, StringComparer.OrdinalIgnoreCase)
            ),
        ];
        return strange.Contains(true)
            ? table.RowsWhere(row => column.CodeAt(row) is >= 0 and var code && strange[code])
            : [];
    }

    /// <summary>The column's own array, with NaN for whatever is missing.</summary>
    /// <param name="signed">True where negative numbers are real, so that -99 may be one too.</param>
    public double[] Numbers(RawColumn column, bool signed)
    {
        var values = column.Numbers();
        bool[] trace =
        [
            .. column.Words.Select(word => Traces.Contains(word, StringComparer.OrdinalIgnoreCase) && !IsMissing(word)),
        ];
        List<int> dropped = [];
        List<int> kept = [];
        for (var row = 0; row < values.Length; row++)
        {
            if (IsGiven(column, values[row]))
                values[row] = double.NaN;
            else if (NoDataCodes.IsCode(column, values[row]))
                (signed && !NoDataCodes.IsCertain(column, values[row]) ? kept : dropped).Add(row);
            else if (column.CodeAt(row) is >= 0 and var code && trace[code])
                values[row] = 0;
        }
        WarnOfCodes(column, kept, "kept as a value. If it means \"not estimated\", list it in model.missing.");
        WarnOfCodes(column, dropped, "read as missing. List it in model.missing to end this warning.");
        dropped.ForEach(row => values[row] = double.NaN);
        if (column.FirstGrouped is var (at, text) && table.Settings.DecimalMark is null)
        {
            table.Warn(
                column.InFile([at]),
                $"{Quote(text)} in {Quote(column.Name)} is read as {Figure(values[at])}. Set model.decimal to end "
                    + "this warning."
            );
        }
        return values;
    }

    /// <summary>Makes the negative values of a column missing, with a warning.</summary>
    /// <param name="noun">What the column is, such as "grade".</param>
    public void DropNegatives(RawColumn column, string noun)
    {
        var values = column.Numbers();
        if (table.RowsWhere(row => values[row] < 0) is not [var first, ..] negative)
            return;
        table.Warn(
            column.InFile(negative),
            $"{Quote(column.Name)} is negative ({Figure(values[first])}), which no {noun} can be, so it is read as "
                + "missing."
        );
        negative.ForEach(row => values[row] = double.NaN);
    }

    /// <summary>
    /// True where a column of unknown use has negative numbers other than codes and the small ones that kriging leaves.
    /// </summary>
    public bool LooksSigned(RawColumn column) =>
        ColumnGuess.IsValue(column.Name)
        || column.Numbers().Any(value => value < -10 && !NoDataCodes.IsCode(column, value) && !IsGiven(column, value));

    /// <summary>
    /// "None" and "NA" may be names of rock, so only a dash and the user's own words are missing here.
    /// </summary>
    public CategoryColumn Labels(string name, RawColumn column)
    {
        var labels = new OrderedDictionary<string, int>();
        int CodeOf(string label) =>
            label == "-" || table.Settings.Missing.Contains(label, StringComparer.OrdinalIgnoreCase) ? -1
            : labels.TryAdd(label, labels.Count) ? labels.Count - 1
            : labels[label];
        int[] ofWord = [.. column.Words.Select(CodeOf)];
        var codes = new int[table.Count];
        for (var row = 0; row < codes.Length; row++)
        {
            codes[row] =
                column.CodeAt(row) is >= 0 and var word ? ofWord[word]
                : double.IsNaN(column[row]) || NoDataCodes.IsCode(column, column[row]) ? -1
                : CodeOf(CategoryColumn.LabelOf(column[row]));
        }
        return new CategoryColumn(name, codes, [.. labels.Keys]);
    }

    private bool IsGiven(RawColumn column, double value) =>
        _given.Length > 0 && NoDataCodes.IsAmong(_given, column, value);

    private void WarnOfCodes(RawColumn column, List<int> rows, string outcome)
    {
        const int MaxListed = 5;
        if (rows.Count == 0)
            return;
        var codes = string.Join(" or ", rows.Select(row => column[row]).Distinct().Take(MaxListed).Select(Figure));
        table.Warn(column.InFile(rows), $"{Quote(column.Name)} is {codes}, which is {outcome}");
    }

    private bool IsMissing(string word) =>
        Words.Contains(word, StringComparer.OrdinalIgnoreCase)
        || table.Settings.Missing.Contains(word, StringComparer.OrdinalIgnoreCase);
}
