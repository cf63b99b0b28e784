using System.CommandLine;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Projects;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid inspect</c>: what is understood of a block model.</summary>
internal static class InspectCommand
{
    public static Command Create()
    {
        var json = new Option<bool>("--json") { Description = "Print JSON for a script." };
        var command = new Command(
            "inspect",
            "Show what is understood of a block model: its format, grid, columns and tonnage."
        )
        {
            json,
        };
        var model = new ModelOptions(
            command,
            "A block model, or a project file (.toml).",
            "A column to tabulate against cut-offs."
        );
        command.SetAction(
            (parsed, cancellation) => Task.FromResult(Run(model, parsed, parsed.GetValue(json), cancellation))
        );
        return command;
    }

    private static int Run(ModelOptions model, ParseResult parsed, bool json, CancellationToken cancellation)
    {
        var project = model.IsProject(parsed) ? Project.Read(model.File(parsed), model.Sets(parsed)) : null;
        foreach (var warning in project?.Warnings ?? [])
            Terminal.Warn(warning);
        var survey = project is null
            ? model.Survey(parsed, cancellation).Survey
            : Survey.OfProject(project.Model, project.Design, model.Grades(parsed), cancellation);
        if (json)
            SurveyWriter.WriteJson(Console.Out, survey);
        else
            SurveyWriter.WriteText(Console.Out, survey);
        foreach (var warning in survey.Warnings)
            Terminal.Warn(warning);
        return ExitCode.Done;
    }
}
