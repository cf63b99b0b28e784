using System.Text.RegularExpressions;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Client.Studies;

/// <summary>One <c>--vary section.key=A,B,C</c>.</summary>
/// <param name="Values">TOML values, as they were typed.</param>
internal sealed partial record Variation(string Key, IReadOnlyList<string> Values)
{
    /// <summary>Commas inside quotes, brackets or braces belong to a value.</summary>
    public static Variation Parse(string typed)
    {
        InputException Fault(string remedy) => new($"--vary {Wording.Quote(typed)[1..^1]}: {remedy}");
        if (typed.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, { Length: > 0 } list])
            throw Fault("write it as section.key=A,B,C, such as economics.cost=40,50,60.");
        var values = Split(list) ?? throw Fault("a quote or a bracket is not matched.");
        if (values.Contains(""))
            throw Fault("a value is empty. Put one comma between values, with no space after it.");
        if (values.Find(value => Thousands().IsMatch(value)) is { } group)
        {
            throw Fault(
                $"{Wording.Quote(group)} looks like part of a number. Commas separate values, so write 1000.5 for 1,000.5."
            );
        }
        if (values.GroupBy(value => value).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw Fault($"{Wording.Quote(twice.Key)} is given twice. Remove one.");
        return new Variation(key, values);
    }

    private static List<string>? Split(string list)
    {
        List<string> values = [];
        var start = 0;
        var depth = 0;
        var quote = '\0';
        for (var i = 0; i < list.Length && depth >= 0; i++)
        {
            var letter = list[i];
            if (quote == '"' && letter == '\\')
            {
                i++;
            }
            else if (quote != '\0')
            {
                quote = letter == quote ? '\0' : quote;
            }
            else if (letter is '"' or '\'')
            {
                quote = letter;
            }
            else if (letter is '[' or '{' or ']' or '}')
            {
                depth += letter is '[' or '{' ? 1 : -1;
            }
            else if (letter == ',' && depth == 0)
            {
                values.Add(list[start..i].Trim());
                start = i + 1;
            }
        }
        return depth == 0 && quote == '\0' ? [.. values, list[start..].Trim()] : null;
    }

    [GeneratedRegex(@"^0\d+(\.\d*)?$")]
    private static partial Regex Thousands();
}
