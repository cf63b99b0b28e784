using System.Text.RegularExpressions;
using StopeGrid.Formats.Projects;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Application.Studies;

/// <summary>A key of the project file, and the values that a study tries for it.</summary>
/// <param name="Text">The whole of <c>section.key=A,B,C</c>, as it was typed.</param>
/// <param name="Values">TOML values, as they were typed.</param>
internal sealed partial record Variation(string Text, string Key, IReadOnlyList<string> Values)
{
    /// <summary>The option that gives a variation. Errors and the report name it.</summary>
    public const string Option = "--vary";

    /// <summary>Parses <c>section.key=A,B,C</c>. Commas inside quotes, brackets or braces belong to a value.</summary>
    public static Variation Parse(string text)
    {
        InputException Error(string remedy) => new($"{new KeyOverride(text, Option).Place}: {remedy}");

        var sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (sides is not [{ Length: > 0 } key, { Length: > 0 } list])
            throw Error("write it as section.key=A,B,C, such as economics.cost=40,50,60.");

        var values = SplitValues(list);
        if (values is null)
            throw Error("a quote or a bracket is not matched.");
        if (values.Contains(""))
            throw Error("a value is empty. Put one comma between values, with no space after it.");

        var digitGroup = values.Find(value => DigitsAfterThousandsComma().IsMatch(value));
        if (digitGroup is not null)
        {
            throw Error(
                $"{Wording.Quote(digitGroup)} looks like part of a number. "
                    + "Commas separate values, so write 1000.5 for 1,000.5."
            );
        }

        var repeated = values.GroupBy(value => value).FirstOrDefault(copies => copies.Count() > 1);
        if (repeated is not null)
            throw Error($"{Wording.Quote(repeated.Key)} is given twice. Remove one.");
        return new Variation(text, key, values);
    }

    /// <summary>Splits at the commas outside quotes and brackets. Returns null if one of those is unmatched.</summary>
    private static List<string>? SplitValues(string list)
    {
        List<string> values = [];
        var valueStart = 0;
        var bracketDepth = 0;
        char? openQuote = null;
        for (var i = 0; i < list.Length && bracketDepth >= 0; i++)
        {
            var character = list[i];
            if (openQuote == '"' && character == '\\')
            {
                // Skip the escaped character. TOML has escapes only inside double quotes.
                i++;
            }
            else if (openQuote is not null)
            {
                if (character == openQuote)
                    openQuote = null;
            }
            else if (character is '"' or '\'')
            {
                openQuote = character;
            }
            else if (character is '[' or '{')
            {
                bracketDepth++;
            }
            else if (character is ']' or '}')
            {
                bracketDepth--;
            }
            else if (character == ',' && bracketDepth == 0)
            {
                values.Add(list[valueStart..i].Trim());
                valueStart = i + 1;
            }
        }
        if (bracketDepth != 0 || openQuote is not null)
            return null;
        values.Add(list[valueStart..].Trim());
        return values;
    }

    /// <summary>A number with a leading zero, such as the 000 that splitting 1,000 leaves.</summary>
    [GeneratedRegex(@"^0\d+(\.\d*)?$")]
    private static partial Regex DigitsAfterThousandsComma();
}
