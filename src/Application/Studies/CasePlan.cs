using System.Text;
using System.Text.Json;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Application.Studies;

/// <summary>One case of a study, whose project is read and checked but not yet solved.</summary>
/// <param name="Name">The name of its folder.</param>
/// <param name="Values">One value of each variation.</param>
/// <param name="Assignments">The same values, each as <c>section.key=VALUE</c>.</param>
internal sealed record CasePlan(
    string Name,
    IReadOnlyList<string> Values,
    IReadOnlyList<string> Assignments,
    Project Project
)
{
    /// <summary>A guard against a slip that multiplies into days of work. It is a round number.</summary>
    private const int MaxCases = 1000;

    /// <summary>Turns a model's settings into text, so that two can be compared by value.</summary>
    private static readonly JsonSerializerOptions ModelSettingsAsText = new()
    {
        Converters = { new WriteOnlyConverter<Encoding>((json, encoding) => json.WriteNumberValue(encoding.CodePage)) },
    };

    /// <summary>
    /// Plans a case for every combination of values, with the last variation changing fastest. An error in any case's
    /// project is thrown here, before one is solved.
    /// </summary>
    /// <param name="readProject">Reads the project with the given overrides applied last.</param>
    public static CasePlan[] PlanAll(
        IReadOnlyList<Variation> variations,
        Func<IEnumerable<KeyOverride>, Project> readProject
    )
    {
        CheckKeysDiffer(variations);
        CheckCaseCount(variations);

        var namer = new CaseNamer(variations);
        List<CasePlan> plans = [];
        foreach (var values in Combine(variations))
        {
            string[] assignments = [.. variations.Zip(values, (variation, value) => $"{variation.Key}={value}")];
            var project = readProject(assignments.Select(assignment => new KeyOverride(assignment, Variation.Option)));
            plans.Add(new CasePlan(namer.CreateName(values), values, assignments, project));
        }
        CheckComparable(plans);
        return [.. plans];
    }

    private static void CheckKeysDiffer(IReadOnlyList<Variation> variations)
    {
        var repeated = variations.GroupBy(variation => variation.Key).FirstOrDefault(copies => copies.Count() > 1);
        if (repeated is not null)
        {
            throw new InputException(
                $"{Variation.Option} names {Wording.Quote(repeated.Key)} twice. Give all its values in one list."
            );
        }
    }

    private static void CheckCaseCount(IReadOnlyList<Variation> variations)
    {
        // The count is a double so that it cannot overflow.
        var count = variations.Aggregate(1.0, (product, variation) => product * variation.Values.Count);
        if (count > MaxCases)
        {
            throw new InputException(
                $"{Variation.Option} makes {count:N0} cases, and a study may have {MaxCases:N0}. "
                    + "Use fewer values, or several studies."
            );
        }
    }

    private static List<string[]> Combine(IReadOnlyList<Variation> variations)
    {
        List<string[]> combinations = [Array.Empty<string>()];
        foreach (var variation in variations)
        {
            List<string[]> longer = [];
            foreach (var combination in combinations)
            {
                foreach (var value in variation.Values)
                    longer.Add([.. combination, value]);
            }
            combinations = longer;
        }
        return combinations;
    }

    /// <summary>
    /// The cases share one map of the blocks and one table, so they need the same blocks and the same metals.
    /// </summary>
    private static void CheckComparable(List<CasePlan> plans)
    {
        if (plans.DistinctBy(DescribeModel).Count() > 1)
        {
            throw new InputException(
                $"{Variation.Option} changes which model is read, or how. "
                    + "A study has one block model: run a study for each."
            );
        }
        if (plans.DistinctBy(DescribeMetals).Count() > 1)
        {
            throw new InputException(
                $"{Variation.Option} changes the metals' columns or units, so the cases' grades would not compare. "
                    + "Run a study for each."
            );
        }
    }

    private static string DescribeModel(CasePlan plan) =>
        JsonSerializer.Serialize(plan.Project.Model, ModelSettingsAsText);

    private static string DescribeMetals(CasePlan plan)
    {
        var metals = plan.Project.Design.Economics.Metals;
        return string.Join('\n', metals.Select(metal => $"{metal.Column}, {metal.Unit}, {metal.Per}"));
    }
}
