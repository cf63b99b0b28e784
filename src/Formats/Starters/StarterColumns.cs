using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Starters;

/// <summary>Chooses the grade or revenue columns for a drafted project file.</summary>
internal static class StarterColumns
{
    /// <param name="names">The columns that the user named. If there are none, the columns are guessed.</param>
    public static List<NumberSummary> Choose(ModelSummary survey, IReadOnlyList<string> names) =>
        names.Count > 0 ? [.. names.Select(name => Find(survey, name)).Distinct()] : Guess(survey);

    private static NumberSummary Find(ModelSummary survey, string name)
    {
        string[] available = [.. survey.Numbers.Select(column => column.Name)];
        if (ColumnNames.Find(available, name) is [var index])
            return survey.Numbers[index];
        throw new InputException(
            $"{survey.File} has no numeric attribute {Quote(name)}. Give --grade one of: {List(available)}."
        );
    }

    /// <summary>
    /// Prefers a revenue column, because it needs no prices. Next come the columns that are named after metals, then
    /// one that is named as a value or a grade, and finally the last column that could hold a grade.
    /// </summary>
    private static List<NumberSummary> Guess(ModelSummary survey)
    {
        var candidates = survey.Numbers.Where(column => column.Max > 0 && !ColumnGuess.IsDensity(column.Name)).ToList();
        if (candidates.Find(column => ColumnGuess.IsRevenue(column.Name)) is { } revenue)
            return [revenue];

        var metals = ModelSummary.GuessMetals(candidates).ToList();
        if (metals.Count > 0)
            return metals.ConvertAll(metal => candidates.First(column => column.Name == metal.Column));

        var fallback = candidates.Find(IsNamedAsValueOrGrade)
            ?? candidates.FindLast(column => CouldBeGrade(survey, column));
        if (fallback is not null)
            return [fallback];
        throw new InputException(
            $"{survey.File} has no numeric column that could be a grade or a revenue. Export the model with one. "
                + "\"stopegrid inspect\" notes any that is not read."
        );
    }

    private static bool IsNamedAsValueOrGrade(NumberSummary column) =>
        ColumnGuess.IsValue(column.Name) || LettersAndDigits(column.Name).Contains("grade", StringComparison.Ordinal);

    private static bool CouldBeGrade(ModelSummary survey, NumberSummary column) =>
        column.Min >= 0 && !ColumnGuess.IsOreFraction(column.Name) && column.Name != survey.PartVolumeColumn;
}
