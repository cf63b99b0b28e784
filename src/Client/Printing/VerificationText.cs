using System.Text.Json;
using StopeGrid.Application.Verifying;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts.Checks;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Client.Printing;

/// <summary>What <c>verify</c> prints, for a person or as JSON.</summary>
internal static class VerificationText
{
    /// <summary>The name by which users know a rule, such as <c>sill_pillar</c>.</summary>
    public static string NameOf(Rule rule) => JsonNamingPolicy.SnakeCaseLower.ConvertName(rule.ToString());

    public static string FormatText(VerifiedLayout verified) =>
        Terminal.Sanitise(string.Join('\n', FormatLines(verified)));

    public static string FormatJson(VerifiedLayout verified)
    {
        var check = verified.Check;
        var designed = verified.Designed;
        var diluted = verified.Mill.Diluted;
        var violations = check.Violations.Select(violation => new
        {
            Stope = violation.Stope,
            Rule = NameOf(violation.Rule),
            Message = violation.Message,
        });
        var document = new
        {
            Format = "stopegrid-verdict/1",
            Stopes = check.StopeCount,
            Value = designed.Value,
            DriftCost = check.DriftCost,
            Volume = designed.Volume,
            Tonnes = designed.Tonnes,
            Grades = designed.GradesByColumn(),
            Dilution = designed.Dilution,
            DilutedValue = diluted?.Value,
            DilutedTonnes = diluted?.Tonnes,
            DilutedGrades = diluted?.GradesByColumn(),
            ThinShare = check.ThinShare,
            Unchecked = check.UncheckedRules.Select(NameOf),
            Faults = violations,
        };
        return JsonSerializer.Serialize(document, ResultJson.Options);
    }

    private static IEnumerable<string> FormatLines(VerifiedLayout verified)
    {
        var check = verified.Check;
        var designed = verified.Designed;
        var diluted = verified.Mill.Diluted;
        foreach (var violation in check.Violations)
            yield return $"{NameOf(violation.Rule)}: {violation}";

        yield return $"{Wording.Count(check.StopeCount, "stope")}: {FormatRock(designed)}; "
            + $"{check.ThinShare:0.0%} thinner than min_width";
        if (diluted is not null)
            yield return $"Diluted: {FormatRock(diluted)}";

        foreach (var rules in check.UncheckedRules.GroupBy(ExplainWhyUnchecked))
            yield return $"Not checked, since {rules.Key}: {string.Join(", ", rules.Select(NameOf))}";
        yield return verified.KeepsToRules ? "No faults" : Wording.Count(check.Violations.Count, "fault");
    }

    private static string FormatRock(RockFigures rock)
    {
        var grades = rock.Metals.Select(figures => $"{figures.Grade:G4} {figures.Metal.Unit} {figures.Metal.Label}");
        return $"{rock.Tonnes:N0} t at {string.Join(", ", grades)}; "
            + $"value {rock.Value:N0}; {rock.Dilution:0.0%} dilution";
    }

    private static string ExplainWhyUnchecked(Rule rule) =>
        rule switch
        {
            Rule.Stability => "rock.enforce is not set",
            Rule.Drift => "the layout shows no drifts",
            _ => "the layout does not show every raise",
        };
}
