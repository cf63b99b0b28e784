using System.Globalization;
using System.Text.RegularExpressions;

namespace StopeGrid.Formats.Models.Readers.Excel;

/// <summary>
/// An Excel number format, reduced to the factor by which it multiplies the numbers that it shows. A format has up to
/// four sections, separated by semicolons. Each percent sign in the section that applies multiplies by 100.
/// </summary>
internal sealed partial class PercentFormat
{
    /// <summary>The sections for positive numbers, negative numbers and zero. The fourth is for text.</summary>
    private const int NumberSections = 3;

    private readonly Section[] _sections;

    public PercentFormat(string format)
    {
        var withoutLiterals = Literal().Replace(format, "");
        _sections = [.. withoutLiterals.Split(';').Take(NumberSections).Select(Section.Parse)];
    }

    public double Factor(double number)
    {
        var section = FindSection(number);

        // A section such as "trace" shows no number. Its cells are in the same unit as those that do show one.
        if (section is not { ShowsNumber: true })
            section = Array.Find(_sections, other => other.ShowsNumber);
        return Math.Pow(100, section?.PercentSigns ?? 0);
    }

    private Section? FindSection(double number)
    {
        for (var index = 0; index < _sections.Length; index++)
        {
            if (Applies(index, number))
                return _sections[index];
        }
        return null;
    }

    /// <summary>Whether a section applies to a number to which no earlier section does.</summary>
    private bool Applies(int index, double number)
    {
        if (_sections[index].Condition is { } condition)
            return condition.IsMetBy(number);
        if (index == _sections.Length - 1)
            return true;
        if (index == 0)
            return number > 0 || (number == 0 && _sections.Length == 2);
        return number < 0;
    }

    /// <summary>
    /// The parts of a format in which a percent sign has no effect. They are text in quotes; the character after \
    /// (shown as it is), _ (a space of its width) or * (a fill); and a colour, currency or locale in square brackets.
    /// </summary>
    [GeneratedRegex(
        """
            "[^"]*"?|[\\_*].|\[[^<>=\]][^\]]*\]
            """
    )]
    private static partial Regex Literal();

    [GeneratedRegex(@"\[(?<operator><=|>=|<>|<|>|=)(?<bound>[^\]]*)\]")]
    private static partial Regex ConditionPattern();

    private sealed record Section(int PercentSigns, bool ShowsNumber, Condition? Condition)
    {
        public static Section Parse(string text)
        {
            var body = ConditionPattern().Replace(text, "");
            var showsNumber =
                body.AsSpan().ContainsAny("0#?") || body.Contains("General", StringComparison.OrdinalIgnoreCase);
            return new Section(body.Count(character => character == '%'), showsNumber, Condition.Find(text));
        }
    }

    /// <summary>A comparison, such as [&lt;0.1], that says which numbers a section is for.</summary>
    private sealed record Condition(string Operator, double Bound)
    {
        public static Condition? Find(string section)
        {
            var groups = ConditionPattern().Match(section).Groups;
            if (
                !double.TryParse(groups["bound"].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var bound)
            )
            {
                return null;
            }
            return new Condition(groups["operator"].Value, bound);
        }

        public bool IsMetBy(double number)
        {
            if (number < Bound)
                return Operator.Contains('<');
            if (number > Bound)
                return Operator.Contains('>');
            return Operator.Contains('=');
        }
    }
}
