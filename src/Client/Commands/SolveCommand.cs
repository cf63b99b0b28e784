using System.CommandLine;
using System.CommandLine.Parsing;
using StopeGrid.Application.Projects;
using StopeGrid.Application.Solving;
using StopeGrid.Client.Options;
using StopeGrid.Client.Printing;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid solve</c>: from a project file to a layout.</summary>
internal sealed class SolveCommand
{
    private const string Name = "solve";

    private readonly Command _command = new(Name, "Lay out the stopes of a mine.");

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
    private readonly Terminal _terminal;

    private SolveCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_out);
        _project = new ProjectOptions(_command);
        _run = new RunOptions(_command);
        _command.Add(_detach);
        _command.Add(_id);
        _command.Validators.Add(RequireFolderUnlessDetached);
        _command.SetAction(RunAsync);
    }

    public static Command Create(Terminal terminal) => new SolveCommand(terminal)._command;

    /// <summary>Gives the command that a user would type to solve a project.</summary>
    public static string FormatCommandLine(string projectFile, string folder) =>
        $"stopegrid {Name} {Terminal.QuoteArgument(projectFile)} --out {Terminal.QuoteArgument(folder)}";

    /// <summary>Does what the command does without <c>--detach</c>.</summary>
    public static async Task SolveAndPrintAsync(
        ProjectSource source,
        string folder,
        RunSettings settings,
        Terminal terminal,
        CancellationToken cancellation
    )
    {
        var start = terminal.Clock.GetTimestamp();
        await using var run = new CommandRun(Name, settings, terminal);
        var written = await new MineSolver(run.Runner, run.Progress).SolveToFolderAsync(source, folder, cancellation);

        run.Progress.Close();
        LayoutSummary.Print(terminal, written, terminal.Clock.GetElapsedTime(start));
    }

    private void RequireFolderUnlessDetached(CommandResult result)
    {
        var isDetached = result.GetResult(_detach) is { Implicit: false };
        if (result.GetResult(_out) is null && !isDetached)
            result.AddError("Option '--out' is required: name a folder for the results, as in --out out.");
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        if (parsed.GetValue(_detach))
        {
            await DetachAsync(parsed, cancellation);
            return ExitCode.Done;
        }

        if (parsed.GetValue(_id) is not null)
            throw new InputException("--id names a detached job. Add --detach, then use \"stopegrid jobs fetch\".");
        var folder = parsed.GetValue(_out) ?? "";
        await SolveAndPrintAsync(_project.Read(parsed), folder, _run.Read(parsed), _terminal, cancellation);
        return ExitCode.Done;
    }

    private async Task DetachAsync(ParseResult parsed, CancellationToken cancellation)
    {
        if (!_run.NamesCluster(parsed))
            throw new InputException("--detach leaves the job with a cluster. Name one with --cluster or --server.");
        var jobId = parsed.GetValue(_id) is { } givenId ? JobId.Validate(givenId) : JobId.New();

        await using var run = new CommandRun(Name, _run.Read(parsed), _terminal);
        await new MineSolver(run.Runner, run.Progress).SubmitAsync(_project.Read(parsed), jobId, cancellation);

        run.Progress.Close();
        _terminal.Print(jobId);
        var fetchCommand = $"stopegrid jobs fetch {jobId} --out {parsed.GetValue(_out) ?? "DIR"}";
        _terminal.Note($"Get the results with \"{fetchCommand}\" and the same --cluster or --server.");
    }
}
