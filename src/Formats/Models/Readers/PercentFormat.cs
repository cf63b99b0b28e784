using System.Globalization;
using System.Text.RegularExpressions;

namespace StopeGrid.Formats.Models.Readers;

/// <summary>
/// Tells by how much an Excel number format multiplies the number that it shows. A format has up to four sections,
/// parted by semicolons, and each percent sign in the one that applies multiplies by 100.
/// </summary>
internal sealed partial class PercentFormat
{
    private readonly Section[] _sections;

    public PercentFormat(string format)
    {
        // The fourth section is for text.
        const int NumberSections = 3;
        _sections = [.. Literal().Replace(format, "").Split(';').Take(NumberSections).Select(Section.Parse)];
    }

    public double Factor(double number)
    {
        // A section such as "trace" shows no number, and its cells are in the unit of those that do.
        var section = SectionFor(number) is { ShowsNumber: true } chosen
            ? chosen
            : Array.Find(_sections, other => other.ShowsNumber);
        return Math.Pow(100, section?.PercentSigns ?? 0);
    }

    private Section? SectionFor(double number)
    {
        bool Applies(Section section, int at)
        {
            if (section.Condition is { } condition)
                return condition(number);
            if (at == _sections.Length - 1)
                return true;
            return at == 0 ? number > 0 || (number == 0 && _sections.Length == 2) : number < 0;
        }
        return _sections.Where(Applies).FirstOrDefault();
    }

    /// <summary>
    /// Text in quotes, a character after \ (shown as it is), _ (a space of its width) or * (a fill), and whatever
    /// stands in square brackets and is no condition: a colour, a currency or a locale.
    /// </summary>
    [GeneratedRegex(
        """
            "[^"]*"?|[\\_*].|\[[^<>=\]][^\]]*\]
            """
    )]
    private static partial Regex Literal();

    [GeneratedRegex(@"\[(<=|>=|<>|<|>|=)([^\]]*)\]")]
    private static partial Regex Comparison();

    private sealed record Section(int PercentSigns, bool ShowsNumber, Func<double, bool>? Condition)
    {
        public static Section Parse(string text)
        {
            var body = Comparison().Replace(text, "");
            var showsNumber =
                body.AsSpan().ContainsAny("0#?") || body.Contains("General", StringComparison.OrdinalIgnoreCase);
            return new Section(body.Count(letter => letter == '%'), showsNumber, ConditionIn(text));
        }

        private static Func<double, bool>? ConditionIn(string text)
        {
            var parts = Comparison().Match(text).Groups;
            if (!double.TryParse(parts[2].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var bound))
                return null;
            var signs = parts[1].Value;
            return number =>
                signs.Contains(
                    number < bound ? '<'
                    : number > bound ? '>'
                    : '='
                );
        }
    }
}
