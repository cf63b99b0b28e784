using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Starters;
using StopeGrid.Mining;

namespace StopeGrid.Application.Models;

/// <summary>A first project file that was written for a block model.</summary>
/// <param name="IsComplete">
/// False where the file has lines marked NEEDED, without which the model cannot be read.
/// </param>
/// <param name="Warnings">From reading the model.</param>
internal sealed record DraftedProject(string Path, bool IsComplete, IReadOnlyList<string> Warnings);

/// <summary>The use cases that give a new user a project file to edit.</summary>
internal static class ProjectStarter
{
    public const string DefaultFileName = "project.toml";

    /// <summary>
    /// Writes a commented project file for a block model, with guesses for what the model cannot tell.
    /// </summary>
    /// <param name="target">The file to write, or a folder to write <see cref="DefaultFileName"/> in.</param>
    /// <param name="overwrite">False to refuse where the file exists with other content.</param>
    public static DraftedProject Draft(
        ModelSource source,
        string target,
        bool overwrite,
        CancellationToken cancellation
    )
    {
        if (source.IsProject)
            throw new InputException($"{source.File} is a project file already. Name a block model.");

        var namesFolder = Directory.Exists(target) || Path.GetFileName(target).Length == 0;
        var path = namesFolder ? Path.Combine(target, DefaultFileName) : target;
        var model = StandaloneModel.Of(source.File, source.Overrides);
        var survey = ModelInspector.InspectStandalone(model, source, cancellation);

        var folder = Path.GetDirectoryName(path);
        if (string.IsNullOrEmpty(folder))
            folder = ".";
        var starter = new StarterProject(survey, model.Settings, model.Given);
        var text = starter.Draft(ChooseModelPath(folder, survey.File), source.GradeColumns);
        var file = OutputFile.Text(Path.GetFileName(path), writer => writer.Write(text));
        StarterFiles.Write(folder, [file], [survey.File], overwrite, cancellation);
        return new DraftedProject(path, IsComplete: survey.Geometry is not null, survey.Warnings);
    }

    /// <summary>Writes a made-up deposit and its project file, and returns the path of the project file.</summary>
    /// <param name="overwrite">False to refuse where one of the files exists with other content.</param>
    public static string WriteExample(string folder, bool overwrite, CancellationToken cancellation)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
            throw new InputException($"\"{folder}\" is not a folder. Name a new one, such as demo.");
        StarterFiles.Write(folder, ExampleMine.Files(), [], overwrite, cancellation);
        return Path.Combine(folder, ExampleMine.ProjectName);
    }

    /// <summary>
    /// Chooses how the project file names its model. The path is relative where the two are near enough to be moved
    /// together, and full where it would climb two folders or more.
    /// </summary>
    private static string ChooseModelPath(string projectFolder, string modelFile)
    {
        var relative = WithForwardSlashes(Path.GetRelativePath(projectFolder, modelFile));
        var isDistant = relative.StartsWith("../../", StringComparison.Ordinal);
        return isDistant ? WithForwardSlashes(Path.GetFullPath(modelFile)) : relative;
    }

    private static string WithForwardSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');
}
