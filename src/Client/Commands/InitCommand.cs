using System.CommandLine;
using StopeGrid.Application;
using StopeGrid.Application.Models;
using StopeGrid.Client.Options;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid init</c>: a first project file for a block model.</summary>
internal sealed class InitCommand
{
    private readonly Command _command = new("init", "Write a commented project file for a block model.");

    private readonly Option<string> _out = new("--out")
    {
        Description = "The project file to write.",
        HelpName = "FILE",
        DefaultValueFactory = _ => ProjectStarter.DefaultFileName,
    };

    private readonly Option<bool> _force = new("--force") { Description = "Replace that file where it exists." };
    private readonly ModelOptions _model;
    private readonly Terminal _terminal;

    private InitCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_out);
        _command.Add(_force);
        _model = new ModelOptions(
            _command,
            fileDescription: "The block model.",
            gradeDescription: "A grade or revenue column, in place of those that names suggest."
        );
        _command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, cancellation)));
    }

    public static Command Create(Terminal terminal) => new InitCommand(terminal)._command;

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var target = parsed.GetRequiredValue(_out);
        var draft = ProjectStarter.Draft(_model.Read(parsed), target, overwrite: parsed.GetValue(_force), cancellation);

        _terminal.WarnAll(draft.Warnings);
        _terminal.Note(
            $"Wrote {draft.Path}. Its units, prices, costs and stope sizes are guesses: correct the lines marked CHECK."
        );
        var condition = draft.IsComplete ? "" : ", once the lines marked NEEDED are filled in";
        _terminal.Note($"Next{condition}: {SolveCommand.FormatCommandLine(draft.Path, "out")}");
        return ExitCode.Done;
    }
}
