namespace StopeGrid.Application.Studies;

/// <summary>
/// Names the folders of a study's cases, such as <c>cost-40_max_radius-14</c>. A name comes from the case's values and
/// not from its position, so that a case keeps its folder when values are added to the study.
/// </summary>
internal sealed class CaseNamer(IReadOnlyList<Variation> variations)
{
    /// <summary>Leaves room for the study's folder and a file's name within Windows' limit on a path.</summary>
    private const int MaxLength = 80;

    /// <summary>Letter case is ignored, as Windows and macOS ignore it in folders' names.</summary>
    private readonly HashSet<string> _usedNames = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Makes a name that differs from all the earlier ones.</summary>
    /// <param name="values">One for each variation.</param>
    public string CreateName(IReadOnlyList<string> values)
    {
        var parts = variations.Zip(values, (variation, value) => $"{Sanitise(LabelOf(variation))}-{Sanitise(value)}");
        var fullName = string.Join('_', parts);
        var stem = fullName[..Math.Min(fullName.Length, MaxLength)].TrimEnd('.');
        var name = stem;
        for (var copy = 2; !_usedNames.Add(name); copy++)
            name = $"{stem}_{copy}";
        return name;
    }

    /// <summary>The last part of the key, or the whole key where another varied key ends in the same way.</summary>
    private string LabelOf(Variation variation)
    {
        var lastPart = LastPartOfKey(variation);
        var isShared = variations.Count(other => LastPartOfKey(other) == lastPart) > 1;
        return isShared ? variation.Key : lastPart;
    }

    private static string LastPartOfKey(Variation variation) => variation.Key.Split('.')[^1];

    private static string Sanitise(string text)
    {
        static bool IsSafe(char character) => char.IsAsciiLetterOrDigit(character) || character is '.' or '-';

        var replaced = string.Concat(text.Select(character => IsSafe(character) ? character : '_'));
        return replaced.Trim('_', '.');
    }
}
