using System.CommandLine;
using System.Text.Json;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Verification;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid verify</c>: rechecks any layout from its solids.</summary>
internal sealed class VerifyCommand
{
    private readonly Command _command = new("verify", "Recheck any layout against a project's rules, from its solids.");
    private readonly Option<bool> _json = new("--json") { Description = "Print the verdict as JSON." };
    private readonly ProjectOptions _project;

    private readonly Argument<string> _layout = new("DIR")
    {
        Description =
            "A folder with stopes.obj and layout.json; or one file of solids (OBJ, STL, DXF, DTM), in metres.",
    };

    private VerifyCommand()
    {
        _project = new ProjectOptions(_command, searches: false);
        _command.Add(_layout);
        _command.Add(_json);
        _command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, cancellation)));
    }

    public static Command Create() => new VerifyCommand()._command;

    public static string Name(Rule rule) => JsonNamingPolicy.SnakeCaseLower.ConvertName(rule.ToString());

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var project = _project.Read(parsed);
        List<string> layoutWarnings = [];
        var layout = LayoutReader.Read(parsed.GetRequiredValue(_layout), layoutWarnings);
        var (model, warnings) = project.ReadModel(cancellation);
        foreach (var warning in project.Warnings.Concat(warnings).Concat(layoutWarnings))
            Terminal.Warn(warning);
        var verdict = new LayoutCheck(model, project.Design).Run(layout, cancellation);
        var mill = MillFigures.Of(model, project.Design, verdict, cancellation);
        foreach (var warning in mill.Disagreements(layout.DilutedClaims, project.Design).Concat(mill.Warnings))
            Terminal.Warn(warning);
        if (parsed.GetValue(_json))
            Console.WriteLine(JsonSerializer.Serialize(Describe(verdict, mill, project.Design), ResultJson.Options));
        else
            Console.WriteLine(Terminal.Plain(string.Join('\n', Lines(verdict, mill, project.Design))));
        return verdict.Violations.Count == 0 ? ExitCode.Done : ExitCode.Failed;
    }

    private static IEnumerable<string> Lines(VerificationResult verdict, MillFigures mill, Design design)
    {
        foreach (var fault in verdict.Violations)
            yield return $"{Name(fault.Rule)}: {fault}";
        string Figures(Contents rock, double? value)
        {
            var grades = design.Economics.Metals.Select((metal, n) => $"{rock.Grade(n):G4} {metal.Unit} {metal.Label}");
            return $"{rock.Tonnes:N0} t at {string.Join(", ", grades)}; value {value:N0}; {rock.Dilution:0.0%} dilution";
        }
        yield return $"{Wording.Count(verdict.Stopes, "stope")}: {Figures(verdict.Total, verdict.Value)}; "
            + $"{verdict.ThinShare:0.0%} thinner than min_width";
        if (mill.Diluted is { } diluted)
            yield return $"Diluted: {Figures(diluted, mill.DilutedValue)}";
        foreach (var rules in verdict.Unchecked.GroupBy(WhyUnchecked))
            yield return $"Not checked, since {rules.Key}: {string.Join(", ", rules.Select(Name))}";
        yield return verdict.Violations.Count == 0 ? "No faults" : Wording.Count(verdict.Violations.Count, "fault");
    }

    private static string WhyUnchecked(Rule rule) =>
        rule switch
        {
            Rule.Stability => "rock.enforce is not set",
            Rule.Drift => "the layout shows no drifts",
            _ => "the layout does not show every raise",
        };

    private static object Describe(VerificationResult verdict, MillFigures mill, Design design) =>
        new
        {
            Format = "stopegrid-verdict/1",
            verdict.Stopes,
            verdict.Value,
            verdict.DriftCost,
            verdict.Total.Volume,
            verdict.Total.Tonnes,
            Grades = LayoutJson.Grades(verdict.Total, design.Economics.Metals),
            verdict.Total.Dilution,
            mill.DilutedValue,
            DilutedTonnes = mill.Diluted?.Tonnes,
            DilutedGrades = mill.Diluted is { } diluted ? LayoutJson.Grades(diluted, design.Economics.Metals) : null,
            verdict.ThinShare,
            Unchecked = verdict.Unchecked.Select(Name),
            Faults = verdict.Violations.Select(fault => new
            {
                fault.Stope,
                Rule = Name(fault.Rule),
                fault.Message,
            }),
        };
}
