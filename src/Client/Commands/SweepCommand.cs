using System.CommandLine;
using StopeGrid.Application;
using StopeGrid.Application.Studies;
using StopeGrid.Client.Options;
using StopeGrid.Client.Printing;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid sweep</c>: a layout for every combination of some settings, and how they compare.</summary>
internal sealed class SweepCommand
{
    private readonly Command _command = new(
        "sweep",
        "Lay out a mine for every combination of some settings, and compare the cases. Run it again to resume."
    );

    private readonly Option<string[]> _vary = new(Variation.Option)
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
    private readonly Terminal _terminal;

    private SweepCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_vary);
        _command.Add(_out);
        _project = new ProjectOptions(_command);
        _run = new RunOptions(_command);
        _command.SetAction(RunAsync);
    }

    public static Command Create(Terminal terminal) => new SweepCommand(terminal)._command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        Variation[] variations = [.. parsed.GetRequiredValue(_vary).Select(Variation.Parse)];
        var folder = parsed.GetRequiredValue(_out);
        await using var run = new CommandRun(_command.Name, _run.Read(parsed), _terminal);
        var studyRunner = new StudyRunner(run.Runner, run.Threads, run.Progress);
        var written = await studyRunner.RunAsync(_project.Read(parsed), variations, folder, cancellation);

        run.Progress.Close();
        _terminal.WarnAll(written.Warnings);
        StudySummary.Write(_terminal.Output, written.Study);
        _terminal.Note($"Wrote {string.Join(", ", written.FileNames)} and a folder for each case in {folder}");
        return ExitCode.Done;
    }
}
