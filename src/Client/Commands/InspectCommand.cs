using System.CommandLine;
using StopeGrid.Application;
using StopeGrid.Application.Models;
using StopeGrid.Client.Options;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Inspection;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid inspect</c>: what is understood of a block model.</summary>
internal sealed class InspectCommand
{
    private readonly Command _command = new(
        "inspect",
        "Show what is understood of a block model: its format, grid, columns and tonnage."
    );

    private readonly Option<bool> _json = new("--json") { Description = "Print JSON for a script." };
    private readonly ModelOptions _model;
    private readonly Terminal _terminal;

    private InspectCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_json);
        _model = new ModelOptions(
            _command,
            fileDescription: "A block model, or a project file (.toml).",
            gradeDescription: "A column to tabulate against cut-offs."
        );
        _command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, cancellation)));
    }

    public static Command Create(Terminal terminal) => new InspectCommand(terminal)._command;

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var survey = ModelInspector.Inspect(_model.Read(parsed), _terminal, cancellation);
        if (parsed.GetValue(_json))
            ModelSummaryWriter.WriteJson(_terminal.Output, survey);
        else
            ModelSummaryWriter.WriteText(_terminal.Output, survey);
        _terminal.WarnAll(survey.Warnings);
        return ExitCode.Done;
    }
}
