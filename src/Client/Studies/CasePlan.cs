using System.Text;
using System.Text.Json;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Client.Studies;

/// <summary>One case of a study, read and checked but not yet solved.</summary>
/// <param name="Name">Its folder, such as <c>cost-40_max_radius-14</c>.</param>
/// <param name="Settings">One value of each variation.</param>
/// <param name="Assignments">The same, as <c>section.key=VALUE</c>.</param>
internal sealed record CasePlan(
    string Name,
    IReadOnlyList<string> Settings,
    IReadOnlyList<string> Assignments,
    Project Project
)
{
    private const int MaxCases = 1000;
    private const int LongestName = 80;

    private static readonly JsonSerializerOptions AsText = new()
    {
        Converters = { new WriteOnly<Encoding>((json, encoding) => json.WriteNumberValue(encoding.CodePage)) },
    };

    /// <summary>
    /// Every combination, with the last variation changing fastest. A fault in any is found here, before one is solved.
    /// </summary>
    /// <param name="read">Reads the project with some keys replaced.</param>
    public static CasePlan[] All(IReadOnlyList<Variation> variations, Func<IEnumerable<string>, Project> read)
    {
        if (variations.GroupBy(variation => variation.Key).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException(
                $"--vary names {Wording.Quote(twice.Key)} twice. Give all its values in one list."
            );
        }
        if (variations.Aggregate(1.0, (count, variation) => count * variation.Values.Count) is > MaxCases and var count)
        {
            throw new InputException(
                $"--vary makes {count:N0} cases, and a study may have {MaxCases:N0}. Use fewer values, or several studies."
            );
        }

        IEnumerable<string[]> combinations =
        [
            [],
        ];
        foreach (var variation in variations)
        {
            combinations = combinations.SelectMany(earlier =>
                variation.Values.Select(value => (string[])[.. earlier, value])
            );
        }
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        CasePlan[] cases =
        [
            .. combinations.Select(settings =>
            {
                string[] assignments = [.. variations.Zip(settings, (variation, value) => $"{variation.Key}={value}")];
                return new CasePlan(
                    NameFor(variations, settings, taken),
                    settings,
                    assignments,
                    Read(read, assignments)
                );
            }),
        ];
        CheckComparable(cases);
        return cases;
    }

    private static Project Read(Func<IEnumerable<string>, Project> read, string[] assignments)
    {
        try
        {
            return read(assignments);
        }
        catch (InputException exception)
        {
            var message = assignments
                .Select(assignment => Wording.Quote(assignment)[1..^1])
                .Aggregate(exception.Message, (text, typed) =>
                    text.Replace($"--set {typed}", $"--vary {typed}", StringComparison.Ordinal)
                );
            throw new InputException(message, exception);
        }
    }

    /// <summary>
    /// The cases share one map of the blocks and one table, so they need the same blocks and the same metals.
    /// </summary>
    private static void CheckComparable(CasePlan[] cases)
    {
        if (cases.DistinctBy(one => JsonSerializer.Serialize(one.Project.Model, AsText)).Count() > 1)
        {
            throw new InputException(
                "--vary changes which model is read, or how. A study has one block model: run a study for each."
            );
        }
        if (
            cases
                .DistinctBy(one =>
                    string.Join(
                        '\n',
                        one.Project.Design.Economics.Metals.Select(metal => (metal.Column, metal.Unit, metal.Per))
                    )
                )
                .Count() > 1
        )
        {
            throw new InputException(
                "--vary changes the metals' columns or units, so the cases' grades would not compare. Run a study for each."
            );
        }
    }

    /// <summary>
    /// Named for its settings and not its place, so that a case keeps its folder when values are added.
    /// </summary>
    private static string NameFor(IReadOnlyList<Variation> variations, string[] settings, HashSet<string> taken)
    {
        static string Last(Variation variation) => variation.Key.Split('.')[^1];
        static string Safe(string text) =>
            string.Concat(
                    text.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' ? letter : '_')
                )
                .Trim('_', '.');
        var whole = string.Join(
            '_',
            variations.Zip(settings, (variation, value) =>
                $"{Safe(variations.Count(other => Last(other) == Last(variation)) > 1 ? variation.Key : Last(variation))}-{Safe(value)}"
            )
        );
        var stem = whole[..Math.Min(whole.Length, LongestName)].TrimEnd('.');
        var name = stem;
        for (var copy = 2; !taken.Add(name); copy++)
            name = $"{stem}_{copy}";
        return name;
    }
}
