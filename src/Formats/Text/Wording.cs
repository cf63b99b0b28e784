using System.Globalization;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Text;

/// <summary>The parts that messages about bad input are made of.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    /// <summary>A user's text in quotes, shortened, and with nothing that a terminal would act on.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"\"{Printable(text[..Math.Min(text.Length, LongestQuote)].ToString())}{(text.Length > LongestQuote ? "..." : "")}\"";

    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    public static double Rounded(double number, int significantFigures) =>
        double.Parse(
            number.ToString($"G{significantFigures}", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );

    /// <summary>A number as a person would type it, in any culture.</summary>
    public static string Figure(double number) => number.ToString("G10", CultureInfo.InvariantCulture);

    /// <summary>A point as the project file would give it.</summary>
    public static string Point(Point3 point) => Figures([point.X, point.Y, point.Z]);

    public static string Figures(IEnumerable<double> numbers) =>
        $"[{string.Join(", ", numbers.Select(number => Figure(Math.Round(number, 6) + 0.0)))}]";

    public static string Count(long number, string noun) =>
        $"{number.ToString("N0", CultureInfo.InvariantCulture)} {noun}{(number == 1 ? "" : "s")}";

    public static string List(IEnumerable<string> names, int most = 30)
    {
        var all = names.ToList();
        return string.Join(", ", all.Take(most).Select(name => Quote(name)[1..^1])) + (all.Count > most ? ", ..." : "");
    }

    /// <summary>"Did you mean ...?" where one of the names is near, and otherwise the names to choose from.</summary>
    public static string Suggest(string typed, IEnumerable<string> names, string introduction = "Use one of") =>
        Nearest(typed, names) is { } near ? $"Did you mean {Quote(near)}?" : $"{introduction}: {List(names)}.";

    /// <summary>The name that a slip of the hand could have turned into <paramref name="typed"/>.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        var plain = Plain(typed);
        if (plain.Length > LongestQuote)
            return null;
        return names
            .Where(name => name.Length <= LongestQuote)
            .Select(name => (Name: name, Slips: Slips(plain, Plain(name))))
            .Where(near =>
                near.Slips <= Math.Min(3, (plain.Length + 1) / 3)
                || (plain.Length >= 2 && near.Name.Split('_').Contains(typed, StringComparer.OrdinalIgnoreCase))
            )
            .OrderBy(near => near.Slips)
            .Select(near => near.Name)
            .FirstOrDefault();
    }

    /// <summary>A name in lower case, with its letters and digits only.</summary>
    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>The fewest letters to add, drop, change or swap with their neighbour.</summary>
    private static int Slips(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[a.Length, b.Length];
    }
}
