using System.Globalization;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Validation;

/// <summary>Formats names, numbers and suggestions for messages about bad input.</summary>
internal static class Wording
{
    /// <summary>How many names a list shows unless told otherwise, so that a message stays readable.</summary>
    public const int MaxNamesListed = 30;

    /// <summary>A longer text is shortened when quoted, and is not compared for a suggestion.</summary>
    private const int MaxQuotedLength = 60;

    /// <summary>However long a name is, more edits than this make it another name and not a typing error.</summary>
    private const int MaxTypingErrors = 3;

    /// <summary>A user's text in quotes, shortened, and without control characters.</summary>
    public static string Quote(ReadOnlySpan<char> text) => $"\"{Shorten(text)}\"";

    /// <summary>The text with a space for each control character, since a terminal would act on those.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    public static double Rounded(double number, int significantFigures)
    {
        var text = number.ToString($"G{significantFigures}", CultureInfo.InvariantCulture);
        return double.Parse(text, CultureInfo.InvariantCulture);
    }

    /// <summary>A number to ten significant figures, with a decimal point in every culture.</summary>
    public static string Figure(double number) => number.ToString("G10", CultureInfo.InvariantCulture);

    /// <summary>A point as the project file would give it.</summary>
    public static string Point(Point3 point) => Figures([point.X, point.Y, point.Z]);

    /// <summary>A list of numbers as the project file would give it, to six decimals.</summary>
    public static string Figures(IEnumerable<double> numbers)
    {
        // Adding zero turns -0 into 0.
        var figures = numbers.Select(number => Figure(Math.Round(number, 6) + 0.0));
        return $"[{string.Join(", ", figures)}]";
    }

    /// <summary>A whole number with commas between its thousands.</summary>
    public static string Thousands(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A number and its noun, such as "1 block" or "1,200 blocks".</summary>
    public static string Count(long number, string noun) => $"{Thousands(number)} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>Names separated by commas, with "..." for those past <paramref name="maxCount"/>.</summary>
    public static string List(IEnumerable<string> names, int maxCount = MaxNamesListed)
    {
        var all = names.ToList();
        var listed = string.Join(", ", all.Take(maxCount).Select(name => Shorten(name)));
        return all.Count > maxCount ? $"{listed}, ..." : listed;
    }

    /// <summary>"Did you mean ...?" where one of the names is similar, and otherwise the list of names.</summary>
    public static string Suggest(string typed, IEnumerable<string> names, string introduction = "Use one of") =>
        FindNearest(typed, names) is { } nearest
            ? $"Did you mean {Quote(nearest)}?"
            : $"{introduction}: {List(names)}.";

    /// <summary>
    /// The name that the user most likely meant, or null. It differs from <paramref name="typed"/> by about one edit in
    /// three letters at most, or has it as one of its words, as "max_radius" has "radius".
    /// </summary>
    public static string? FindNearest(string typed, IEnumerable<string> names)
    {
        var plain = LettersAndDigits(typed);
        if (plain.Length > MaxQuotedLength)
            return null;
        var maxDistance = Math.Min(MaxTypingErrors, (plain.Length + 1) / 3);
        string? nearest = null;
        var nearestDistance = int.MaxValue;
        foreach (var name in names.Where(name => name.Length <= MaxQuotedLength))
        {
            var distance = EditDistance(plain, LettersAndDigits(name));
            var isWordOfName = plain.Length >= 2 && name.Split('_').Contains(typed, StringComparer.OrdinalIgnoreCase);
            if (distance < nearestDistance && (distance <= maxDistance || isWordOfName))
            {
                nearest = name;
                nearestDistance = distance;
            }
        }
        return nearest;
    }

    /// <summary>A name in lower case, with its letters and digits only.</summary>
    public static string LettersAndDigits(string name) =>
        string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static string Shorten(ReadOnlySpan<char> text) =>
        Printable(text.Length > MaxQuotedLength ? $"{text[..MaxQuotedLength]}..." : text.ToString());

    /// <summary>
    /// The optimal string alignment distance: the fewest letters to insert, delete, replace or swap with a neighbour.
    /// </summary>
    private static int EditDistance(string a, string b)
    {
        // The distance between the first i letters of a and the first j letters of b.
        var distance = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    distance[i, j] = i + j;
                    continue;
                }
                var byInsertingOrDeleting = Math.Min(distance[i - 1, j], distance[i, j - 1]) + 1;
                var byReplacing = distance[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                distance[i, j] = Math.Min(byInsertingOrDeleting, byReplacing);
                var areSwapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (areSwapped)
                    distance[i, j] = Math.Min(distance[i, j], distance[i - 2, j - 2] + 1);
            }
        }
        return distance[a.Length, b.Length];
    }
}
