using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Tables;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Inspection;

/// <summary>
/// The statistics of a numeric attribute, in the file's own unit. The mean is unweighted. The minimum, maximum and mean
/// are NaN if every value is missing.
/// </summary>
/// <param name="Missing">The number of blocks with no value.</param>
/// <param name="PositiveMedian">The median of a sample of the values above zero.</param>
internal sealed record NumberSummary(
    string Name,
    int Missing,
    double Min,
    double Max,
    double Mean,
    double PositiveMedian
);

/// <summary>The labels of a text attribute.</summary>
/// <param name="Missing">The number of blocks with no label.</param>
/// <param name="Labels">Each label with its number of blocks, the commonest first.</param>
internal sealed record LabelSummary(string Name, int Missing, IReadOnlyList<KeyValuePair<string, int>> Labels);

/// <summary>
/// A summary of each attribute of a table. A value that a run would read as missing is missing here too.
/// </summary>
internal sealed class ColumnSummaries
{
    /// <summary>
    /// A column with more different negative values than this is taken to hold real ones. A rule of thumb.
    /// </summary>
    private const int MaxNegativeCodes = 3;

    private readonly BlockTable _table;
    private readonly MissingValues _missing;
    private readonly Dictionary<RawColumn, ColumnUse> _statedUses = [];
    private readonly HashSet<string> _names = [];

    /// <summary>Summarises the attributes, and sets their missing values to NaN in the table.</summary>
    /// <param name="usedColumns">The columns whose use the user has stated. The first use of each counts.</param>
    /// <param name="grades">The columns that are to be tabulated against cut-offs.</param>
    public ColumnSummaries(BlockTable table, IEnumerable<UsedColumn> usedColumns, IReadOnlyList<string> grades)
    {
        _table = table;
        _missing = new MissingValues(table);
        foreach (var (name, use) in usedColumns)
            _statedUses.TryAdd(table.Column(name), use);
        var gradeColumns = grades.Select(table.Column).ToHashSet();
        foreach (var column in table.Attributes)
        {
            var name = ChooseUniqueName(column);
            if (_missing.IsNumeric(column))
                Numbers.Add(SummariseNumbers(name, ReadNumbers(column, isGrade: gradeColumns.Contains(column))));
            else
                Texts.Add(SummariseLabels(name, column));
        }
    }

    public List<NumberSummary> Numbers { get; } = [];

    public List<LabelSummary> Texts { get; } = [];

    private static NumberSummary SummariseNumbers(string name, double[] values)
    {
        var min = double.NaN;
        var max = double.NaN;
        var sum = 0.0;
        var count = 0;
        foreach (var value in values)
        {
            if (double.IsNaN(value))
                continue;
            min = double.MinNumber(min, value);
            max = double.MaxNumber(max, value);
            sum += value;
            count++;
        }
        return new NumberSummary(
            name,
            values.Length - count,
            min,
            max,
            sum / count,
            DensityColumn.PositiveMedian(values)
        );
    }

    /// <summary>
    /// The use that a column's name suggests; null if it suggests none. Residuals and normal scores are named after
    /// metals too, so the name counts only if the negative values look like codes: a few whole numbers, such as -1 and
    /// -9.
    /// </summary>
    private static ColumnUse? GuessUse(RawColumn column, bool isGrade)
    {
        if (GuessUseFromName(column.Name, isGrade) is not { } use)
            return null;
        var negatives = column
            .Numbers()
            .Where(value => value < 0 && !NoDataCodes.IsCode(column, value))
            .Distinct()
            .Take(MaxNegativeCodes + 1)
            .ToList();
        var lookLikeCodes = negatives.Count <= MaxNegativeCodes && negatives.TrueForAll(double.IsInteger);
        return lookLikeCodes ? use : null;
    }

    /// <summary>Only uses that cannot be negative are guessed, so money gives null.</summary>
    private static ColumnUse? GuessUseFromName(string name, bool isGrade)
    {
        if (ColumnGuess.IsValue(name))
            return null;
        if (isGrade || ColumnGuess.GuessMetal(name) is not null)
            return ColumnUse.Grade;
        if (ColumnGuess.IsDensity(name))
            return ColumnUse.Density;
        if (ColumnGuess.IsOreFraction(name))
            return ColumnUse.OreFraction;
        return null;
    }

    /// <summary>
    /// The column's name. If an earlier attribute has that name, its number is added, with a warning.
    /// </summary>
    private string ChooseUniqueName(RawColumn column)
    {
        if (_names.Add(column.Name))
            return column.Name;
        _table.Warn(
            $"two columns are named {Quote(column.Name)}. "
                + "Rename one to use either, in the file or with model.columns."
        );
        return $"{column.Name} (column {Array.IndexOf(_table.Columns, column) + 1})";
    }

    private double[] ReadNumbers(RawColumn column, bool isGrade)
    {
        // Text among the numbers would stop a run. Here it is only a warning, so that the rest can still be inspected.
        if (_missing.FindTextError(column) is { } error)
            _table.Warnings.Add(error.Message);

        var knownUse = _statedUses.TryGetValue(column, out var stated) ? stated : GuessUse(column, isGrade);
        if (knownUse is not { } use)
            return _missing.ToNumbers(column, signed: _missing.LooksSigned(column));
        var values = _missing.ToNumbers(column, signed: use == ColumnUse.Revenue);
        _missing.DropNegatives(column, use);
        return values;
    }

    private LabelSummary SummariseLabels(string name, RawColumn column)
    {
        if (column.HasTooManyWords)
        {
            _table.Notes.Add(
                $"{Quote(name)} has over {Count(RawColumn.MaxWords, "label")}. The rest are counted under the last one."
            );
        }
        var (_, codes, labels) = _missing.ToCategories(name, column);
        NoteSimilarLabels(name, labels);

        var countByCode = codes.CountBy(code => code).ToDictionary();
        countByCode.Remove(MissingValues.NoLabel, out var missingCount);
        var labelCounts = countByCode
            .OrderByDescending(codeCount => codeCount.Value)
            .Select(codeCount => KeyValuePair.Create(labels[codeCount.Key], codeCount.Value));
        return new LabelSummary(name, missingCount, [.. labelCounts]);
    }

    /// <summary>Notes the first group of labels that differ only in case, spaces or punctuation.</summary>
    private void NoteSimilarLabels(string name, IEnumerable<string> labels)
    {
        var similar = labels
            .GroupBy(LettersAndDigits)
            .FirstOrDefault(group => group.Key.Any(char.IsLetter) && group.Count() > 1);
        if (similar is not null)
            _table.Notes.Add($"{Quote(name)} has labels that look alike, and are kept apart: {List(similar)}.");
    }
}
