using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Inspection;

/// <summary>
/// A numeric attribute in the file's own unit. The mean is unweighted; the figures are NaN where every value is
/// missing.
/// </summary>
/// <param name="Typical">About the median of the values above zero.</param>
internal sealed record NumberFacts(string Name, int Missing, double Min, double Max, double Mean, double Typical);

/// <param name="Labels">The commonest first.</param>
internal sealed record LabelFacts(string Name, int Missing, IReadOnlyList<KeyValuePair<string, int>> Labels);

/// <summary>Sums up each attribute of a table. A value that a run would read as missing is missing here too.</summary>
internal sealed class ColumnFacts
{
    private readonly BlockTable _table;
    private readonly MissingValues _missing;

    /// <summary>What each column is to be read as, where the user has said.</summary>
    private readonly Dictionary<RawColumn, string> _uses = [];

    /// <param name="uses">As <see cref="DesignColumns.Uses"/> gives them.</param>
    /// <param name="grades">The columns that are to be tabulated against cut-offs.</param>
    public ColumnFacts(BlockTable table, IEnumerable<(string Name, string Use)> uses, IReadOnlyList<string> grades)
    {
        _table = table;
        _missing = new MissingValues(table);
        foreach (var (name, use) in uses)
            _uses.TryAdd(table.Column(name), use);
        HashSet<string> names = [];
        foreach (var column in table.Attributes)
        {
            var name = names.Add(column.Name)
                ? column.Name
                : $"{column.Name} (column {Array.IndexOf(table.Columns, column) + 1})";
            if (name != column.Name)
            {
                table.Warn(
                    $"two columns are named {Wording.Quote(column.Name)}. Rename one to use either, in the file or with model.columns."
                );
            }
            if (_missing.IsNumeric(column))
                Numbers.Add(Facts(name, Values(column, isGrade: grades.Any(grade => table.Column(grade) == column))));
            else
                Texts.Add(Labels(name, column));
        }
    }

    public List<NumberFacts> Numbers { get; } = [];

    public List<LabelFacts> Texts { get; } = [];

    private static NumberFacts Facts(string name, double[] values)
    {
        var min = double.NaN;
        var max = double.NaN;
        double sum = 0;
        var count = 0;
        foreach (var value in values)
        {
            if (!double.IsNaN(value))
            {
                min = double.MinNumber(min, value);
                max = double.MaxNumber(max, value);
                sum = sum + value;
                count = count + 1;
            }
        }
        return new NumberFacts(name, values.Length - count, min, max, sum / count, DesignColumns.Typical(values));
    }

    private double[] Values(RawColumn column, bool isGrade)
    {
        if (_missing.Strangers(column) is [_, ..] words)
        {
            _table.Warnings.Add(
                MissingValues
                    .NotNumbers(_table, column, words, "If it means \"not estimated\", list it in model.missing.")
                    .Message
            );
        }
        var use = _uses.GetValueOrDefault(column) ?? GuessUse(column, isGrade);
        var values = _missing.Numbers(
            column,
            use is null ? _missing.LooksSigned(column) : use == DesignColumns.RevenueUse
        );
        if (use is DesignColumns.GradeUse or DesignColumns.DensityUse or DesignColumns.FractionUse)
            _missing.DropNegatives(column, use);
        return values;
    }

    /// <summary>
    /// A name is weak evidence, since residuals and normal scores are named after metals too. So it counts only where
    /// the column's negative values look like codes: a few whole numbers, such as -1 and -9.
    /// </summary>
    private static string? GuessUse(RawColumn column, bool isGrade)
    {
        const int MaxCodes = 3;
        var use =
            ColumnGuess.IsValue(column.Name) ? null
            : isGrade || ColumnGuess.MetalOf(column.Name) is not null ? DesignColumns.GradeUse
            : ColumnGuess.IsDensity(column.Name) ? DesignColumns.DensityUse
            : ColumnGuess.IsOreFraction(column.Name) ? DesignColumns.FractionUse
            : null;
        if (use is null)
            return null;
        var negatives = column
            .Numbers()
            .Where(value => value < 0 && !NoDataCodes.IsCode(column, value))
            .Distinct()
            .Take(MaxCodes + 1)
            .ToList();
        return negatives.Count <= MaxCodes && negatives.TrueForAll(double.IsInteger) ? use : null;
    }

    private LabelFacts Labels(string name, RawColumn column)
    {
        if (column.HasTooManyWords)
        {
            _table.Notes.Add(
                $"{Wording.Quote(name)} has over {Wording.Count(RawColumn.MaxWords, "label")}. "
                    + "The rest are counted under the last one."
            );
        }
        var (_, codes, labels) = _missing.Labels(name, column);
        var alike = labels.GroupBy(Wording.Plain).Where(group => group.Key.Any(char.IsLetter) && group.Count() > 1);
        if (alike.FirstOrDefault() is { } twins)
        {
            _table.Notes.Add(
                $"{Wording.Quote(name)} has labels that look alike, and are kept apart: {Wording.List(twins)}."
            );
        }
        var counts = codes.CountBy(code => code).ToDictionary();
        counts.Remove(-1, out var blank);
        return new LabelFacts(
            name,
            blank,
            [
                .. counts
                    .OrderByDescending(same => same.Value)
                    .Select(same => KeyValuePair.Create(labels[same.Key], same.Value)),
            ]
        );
    }
}
