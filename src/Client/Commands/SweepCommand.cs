using System.CommandLine;
using System.Text.Json;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Client.Studies;
using StopeGrid.Formats.Models;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Blocks;
using StopeGrid.Report;
using StopeGrid.Report.Data;
using StopeGrid.Report.Studies;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid sweep</c>: a layout for every combination of some settings, and how they compare.</summary>
internal sealed class SweepCommand
{
    private readonly Command _command = new(
        "sweep",
        "Lay out a mine for every combination of some settings, and compare the cases. Run it again to resume."
    );

    private readonly Option<string[]> _vary = new("--vary")
    {
        Description =
            "A key of the project file and the values to try, as in economics.cost=40,50,60. May be repeated.",
        HelpName = "section.key=A,B,C",
        Required = true,
    };

    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder for the study, which gets a folder for each case.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "study",
    };

    private readonly ProjectOptions _project;
    private readonly RunOptions _run;

    private SweepCommand()
    {
        _command.Add(_vary);
        _command.Add(_out);
        _project = new ProjectOptions(_command);
        _run = new RunOptions(_command);
        _command.SetAction(RunAsync);
    }

    public static Command Create() => new SweepCommand()._command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        Variation[] variations = [.. parsed.GetRequiredValue(_vary).Select(Variation.Parse)];
        using var progress = new ProgressDisplay(plain: _run.PrintsSpans(parsed));
        await using var run = _run.Open(parsed, progress);
        var plans = CasePlan.All(variations, assignments => _project.Read(parsed, assignments));
        var folder = parsed.GetRequiredValue(_out);
        string[] inputs = [.. plans.SelectMany(plan => plan.Project.Inputs).Distinct()];
        OutputFolder.Check(folder, StudyFiles.Names, inputs);
        foreach (var plan in plans)
        {
            ResultWriter.Check(
                Path.Combine(folder, plan.Name),
                plan.Project.Output,
                inputs,
                LayoutReport.Name,
                CaseRecord.Name
            );
        }

        progress.Hint("Reading the block model");
        var (cases, provenance) = Load(parsed, plans, cancellation);
        string[] warnings = [.. cases.SelectMany(one => one.Warnings).Distinct()];
        foreach (var warning in warnings)
            progress.Note($"warning: {warning}");
        var solved = await new Sweep(folder, inputs, run.Jobs, progress).RunAsync(cases, cancellation);

        progress.Begin("Writing the study");
        string[] keys = [.. variations.Select(variation => variation.Key)];
        string[] ineffective = [.. IneffectiveKeys.Warnings(keys, solved)];
        var study = new Study(cases[0].Model, plans[0].Project.Design, keys, solved, [.. warnings, .. ineffective]);
        provenance = provenance with
        {
            Facts = [.. provenance.Facts, .. parsed.GetRequiredValue(_vary).Select(typed => new Fact("--vary", typed))],
        };
        OutputFolder.Write(folder, StudyFiles.Of(study, provenance), inputs, stale: [], cancellation);
        progress.Dispose();
        foreach (var warning in study.CaseWarnings().Concat(ineffective))
            Terminal.Warn(warning);
        StudySummary.Write(Console.Out, study);
        Terminal.Note($"Wrote {string.Join(", ", StudyFiles.Names)} and a folder for each case in {folder}");
        return ExitCode.Done;
    }

    /// <summary>
    /// Reads the model once, unless cases use different columns of it, or zones that reading checks against them.
    /// </summary>
    /// <returns>The cases, and the provenance of the first without its own settings.</returns>
    private (LoadedCase[], Provenance) Load(ParseResult parsed, CasePlan[] plans, CancellationToken cancellation)
    {
        Dictionary<string, (BlockModel Model, IReadOnlyList<string> Warnings)> models = [];
        Dictionary<string, Provenance> sources = [];
        static T Once<T>(Dictionary<string, T> made, IEnumerable<string> parts, Func<T> make)
        {
            var key = string.Join('\n', parts);
            return made.TryGetValue(key, out var found) ? found : made[key] = make();
        }
        Provenance SourceOf(CasePlan plan) =>
            Once(sources, plan.Project.Inputs, () => _project.Provenance(parsed, plan.Project));

        var cases = Array.ConvertAll(plans, plan =>
        {
            var project = plan.Project;
            var source = SourceOf(plan);
            var zones = JsonSerializer.Serialize(project.Design.Zones.Where(zone => zone.Column is not null));
            var (model, warnings) = Once(models, [.. project.Design.Columns(), zones], () =>
                ModelFile.Read(project.Model, project.Design, cancellation)
            );
            return new LoadedCase(
                plan,
                model,
                [.. project.Warnings, .. warnings, .. project.WarningsAgainst(model)],
                source.With(plan.Assignments) with
                {
                    Title = $"{source.Title} {plan.Name}",
                }
            );
        });
        return (cases, SourceOf(plans[0]));
    }
}
