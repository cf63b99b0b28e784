using System.CommandLine;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Starters;
using StopeGrid.Mining;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid init</c>: a first project file for a block model.</summary>
internal static class InitCommand
{
    public static Command Create()
    {
        var target = new Option<string>("--out")
        {
            Description = "The project file to write.",
            HelpName = "FILE",
            DefaultValueFactory = _ => "project.toml",
        };
        var force = new Option<bool>("--force") { Description = "Replace that file where it exists." };
        var command = new Command("init", "Write a commented project file for a block model.") { target, force };
        var model = new ModelOptions(
            command,
            "The block model.",
            "A grade or revenue column, in place of those that names suggest."
        );
        command.SetAction(
            (parsed, cancellation) =>
                Task.FromResult(
                    Run(model, parsed, parsed.GetRequiredValue(target), parsed.GetValue(force), cancellation)
                )
        );
        return command;
    }

    private static int Run(
        ModelOptions model,
        ParseResult parsed,
        string target,
        bool force,
        CancellationToken cancellation
    )
    {
        if (model.IsProject(parsed))
            throw new InputException($"{model.File(parsed)} is a project file already. Name a block model.");
        if (Directory.Exists(target) || Path.GetFileName(target).Length == 0)
            target = Path.Combine(target, "project.toml");
        var (survey, source) = model.Survey(parsed, cancellation);
        var folder = Path.GetDirectoryName(target) is { Length: > 0 } named ? named : ".";
        var text = new StarterProject(survey, source.Settings, source.Given).Draft(
            NameFrom(folder, survey.File),
            model.Grades(parsed)
        );
        StarterFiles.Write(
            folder,
            [OutputFile.Text(Path.GetFileName(target), file => file.Write(text))],
            [survey.File],
            force,
            cancellation
        );
        foreach (var warning in survey.Warnings)
            Terminal.Warn(warning);
        Terminal.Note(
            $"Wrote {target}. Its units, prices, costs and stope sizes are guesses: correct the lines marked CHECK."
        );
        Terminal.Note(
            $"Next{(survey.Place is null ? ", once the lines marked NEEDED are filled in" : "")}: "
                + $"stopegrid solve {Terminal.Argument(target)} --out out"
        );
        return ExitCode.Done;
    }

    /// <summary>Relative where the two can move together, and otherwise in full.</summary>
    private static string NameFrom(string folder, string file)
    {
        var relative = Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith("../../", StringComparison.Ordinal)
            ? Path.GetFullPath(file).Replace(Path.DirectorySeparatorChar, '/')
            : relative;
    }
}
