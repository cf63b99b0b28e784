using StopeGrid.Mining.Validation;
using StopeGrid.Report.Studies;

namespace StopeGrid.Application.Studies;

/// <summary>Finds the varied keys of a study that change nothing, as when their values are in the wrong unit.</summary>
internal static class IneffectiveKeys
{
    /// <summary>Gives a warning for each key whose values all give one result, whatever the other keys are.</summary>
    public static IEnumerable<string> FindWarnings(IReadOnlyList<string> keys, IReadOnlyList<StudyCase> cases)
    {
        foreach (var (keyIndex, key) in keys.Index())
        {
            string[] values = [.. cases.Select(studyCase => studyCase.Settings[keyIndex]).Distinct()];
            if (values.Length < 2 || HasEffect(keyIndex, cases))
                continue;
            var remedy =
                key == "economics.cutoff"
                    ? "It is revenue per tonne, not a grade."
                    : "Check its unit, or try values further apart.";
            yield return $"{Variation.Option} {Wording.Printable(key)} changes nothing: {Wording.List(values)} give "
                + $"the same stopes, tonnes and value. {remedy}";
        }
    }

    /// <summary>True if two cases that differ only in this key have different results.</summary>
    private static bool HasEffect(int keyIndex, IReadOnlyList<StudyCase> cases)
    {
        string OtherValues(StudyCase studyCase) =>
            string.Join('\n', studyCase.Settings.Where((_, index) => index != keyIndex));

        foreach (var series in cases.GroupBy(OtherValues, studyCase => studyCase.Record))
        {
            var first = series.First();
            if (!series.All(record => HaveSameResult(record, first)))
                return true;
        }
        return false;
    }

    private static bool HaveSameResult(CaseRecord first, CaseRecord second) =>
        first.Blocks.SequenceEqual(second.Blocks)
        && first.Shares.SequenceEqual(second.Shares)
        && RoundMainFigures(first).SequenceEqual(RoundMainFigures(second));

    /// <summary>
    /// Gives the figures that a study is run for, to ten digits, so that the order of a sum makes no difference.
    /// </summary>
    private static IEnumerable<string> RoundMainFigures(CaseRecord record)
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
