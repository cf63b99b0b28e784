using System.CommandLine;
using StopeGrid.Application.Models;
using StopeGrid.Application.Projects;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid example</c>: a mine to try the tool on.</summary>
internal sealed class ExampleCommand
{
    private readonly Command _command = new(
        "example",
        "Write a made-up copper-gold deposit and a commented project file."
    );

    private readonly Argument<string> _folder = new("DIR")
    {
        Description = "The folder to write blocks.csv and project.toml in.",
    };

    private readonly Option<bool> _solve = new("--solve") { Description = "Also lay out the mine, into DIR/out." };

    private readonly Option<bool> _force = new("--force")
    {
        Description = "Replace those files where they have been changed.",
    };

    private readonly Terminal _terminal;

    private ExampleCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_folder);
        _command.Add(_solve);
        _command.Add(_force);
        _command.SetAction(RunAsync);
    }

    public static Command Create(Terminal terminal) => new ExampleCommand(terminal)._command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var folder = parsed.GetRequiredValue(_folder);
        var projectFile = ProjectStarter.WriteExample(folder, overwrite: parsed.GetValue(_force), cancellation);
        _terminal.Note($"Wrote {projectFile} and its block model.");

        var resultFolder = Path.Combine(folder, "out");
        if (parsed.GetValue(_solve))
        {
            var source = new ProjectSource(projectFile);
            await SolveCommand.SolveAndPrintAsync(source, resultFolder, new RunSettings(), _terminal, cancellation);
        }
        else
        {
            _terminal.Note($"Next: {SolveCommand.FormatCommandLine(projectFile, resultFolder)}");
        }
        return ExitCode.Done;
    }
}
