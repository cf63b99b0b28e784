using StopeGrid.Formats.Text;
using StopeGrid.Report.Studies;

namespace StopeGrid.Client.Studies;

/// <summary>Finds the varied keys of a study that change nothing, as when their values are in the wrong unit.</summary>
internal static class IneffectiveKeys
{
    /// <summary>A warning for each key whose values all give one outcome, whatever the other keys are.</summary>
    public static IEnumerable<string> Warnings(IReadOnlyList<string> keys, IReadOnlyList<StudyCase> cases)
    {
        foreach (var (k, key) in keys.Index())
        {
            string[] values = [.. cases.Select(one => one.Settings[k]).Distinct()];
            var series = cases.GroupBy(one => string.Join('\n', one.Settings.Where((_, other) => other != k)));
            if (values.Length < 2 || !series.All(alike => alike.All(one => AreSame(one.Record, alike.First().Record))))
                continue;
            var remedy =
                key == "economics.cutoff"
                    ? "It is revenue per tonne, not a grade."
                    : "Check its unit, or try values further apart.";
            yield return $"--vary {Wording.Printable(key)} changes nothing: {Wording.List(values)} give the same "
                + $"stopes, tonnes and value. {remedy}";
        }
    }

    private static bool AreSame(CaseRecord one, CaseRecord other) =>
        one.Blocks.SequenceEqual(other.Blocks)
        && one.Shares.SequenceEqual(other.Shares)
        && Outcome(one).SequenceEqual(Outcome(other));

    /// <summary>The figures that a study is run for, to ten digits so that the order of a sum does not count.</summary>
    private static IEnumerable<string> Outcome(CaseRecord record)
    {
        var mine = record.Figures;
        double?[] figures =
        [
            mine.Stopes,
            mine.Tonnes,
            mine.Value,
            .. mine.Grades,
            mine.Diluted?.Tonnes,
            mine.Diluted?.Value,
            mine.Spread?.P10,
            mine.Spread?.P90,
            mine.Utilisation,
            mine.FailedDepth,
        ];
        return figures.Select(figure => Wording.Figure(figure ?? double.NaN));
    }
}
