using System.CommandLine;
using System.Diagnostics;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Remote;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid solve</c>: from a project file to a layout.</summary>
internal sealed class SolveCommand
{
    private readonly Command _command = new("solve", "Lay out the stopes of a mine.");
    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder for the results. Required without --detach.",
        HelpName = "DIR",
    };
    private readonly Option<bool> _detach = new("--detach")
    {
        Description = "Leave the job with the cluster, and print its id for \"stopegrid jobs\".",
    };
    private readonly Option<string> _id = new("--id")
    {
        Description = "An id for the detached job. Submitting it again makes no second job.",
        HelpName = "ID",
    };
    private readonly ProjectOptions _project;
    private readonly RunOptions _run;

    private SolveCommand()
    {
        _command.Add(_out);
        _project = new ProjectOptions(_command);
        _run = new RunOptions(_command);
        _command.Add(_detach);
        _command.Add(_id);
        _command.Validators.Add(result =>
        {
            if (result.GetResult(_out) is null && result.GetResult(_detach) is null or { Implicit: true })
                result.AddError("Option '--out' is required: name a folder for the results, as in --out out.");
        });
        _command.SetAction(RunAsync);
    }

    public static Command Create() => new SolveCommand()._command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var id = ChooseId(parsed);
        using var progress = new ProgressDisplay(plain: _run.PrintsSpans(parsed));
        await using var run = _run.Open(parsed, progress);
        var project = _project.Read(parsed);
        var folder = parsed.GetValue(_detach)
            ? null
            : new ResultFolder(parsed.GetValue(_out) ?? "", project.Output, project.Inputs);
        folder?.Check();
        var (model, warnings) = ReadModel(project, progress, cancellation);
        var name = _project.Name(parsed);
        var provenance = _project.Provenance(parsed, project);
        MineLayout layout;
        if (run.Jobs is RemoteJobs cluster)
        {
            var job = new NewJob(id, name, model, project.Design, JobNotes.Of(project, provenance, warnings).Pack());
            progress.Begin("Submitting the job");
            if (folder is null)
                return await DetachAsync(cluster, job, parsed.GetValue(_out), progress, cancellation);
            layout = await cluster.SolveAsync(
                job,
                () => progress.Note($"Job {id} is with the cluster."),
                progress,
                cancellation
            );
        }
        else
        {
            layout = await run.Jobs.SolveAsync(name, model, project.Design, progress, cancellation);
        }
        folder!.Deliver(
            new MineResult(model, project.Design, layout) { InputWarnings = warnings },
            provenance,
            progress,
            () => clock.Elapsed,
            cancellation
        );
        return ExitCode.Done;
    }

    private string ChooseId(ParseResult parsed)
    {
        if (parsed.GetValue(_detach) && !_run.IsClustered(parsed))
            throw new InputException("--detach leaves the job with a cluster. Name one with --cluster or --server.");
        if (parsed.GetValue(_id) is not { } id)
            return JobId.New();
        if (!parsed.GetValue(_detach))
            throw new InputException("--id names a detached job. Add --detach, then use \"stopegrid jobs fetch\".");
        return JobId.Checked(id);
    }

    private static async Task<int> DetachAsync(
        RemoteJobs cluster,
        NewJob job,
        string? folder,
        ProgressDisplay progress,
        CancellationToken cancellation
    )
    {
        await cluster.SubmitAsync(job, cancellation);
        progress.Dispose();
        Console.WriteLine(job.Id);
        Terminal.Note(
            $"Get the results with \"stopegrid jobs fetch {job.Id} --out {folder ?? "DIR"}\" and the same --cluster or --server."
        );
        return ExitCode.Done;
    }

    private static (BlockModel, IReadOnlyList<string> Warnings) ReadModel(
        Project project,
        ProgressDisplay progress,
        CancellationToken cancellation
    )
    {
        using var span = Tracing.Source.StartActivity("read model");
        progress.Hint("Reading the block model");
        var (model, warnings) = project.ReadModel(cancellation);
        span?.SetTag("stopegrid.blocks", model.Count);
        string[] all = [.. project.Warnings, .. warnings];
        foreach (var warning in all)
            progress.Note($"warning: {warning}");
        progress.Begin($"Read {model.Count:N0} blocks");
        return (model, all);
    }
}
