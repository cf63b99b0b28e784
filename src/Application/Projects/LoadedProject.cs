using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Application.Projects;

/// <summary>A project with its block model in memory.</summary>
/// <param name="Warnings">Those from reading the project file, followed by those from reading the model.</param>
internal sealed record LoadedProject(Project Project, BlockModel Model, IReadOnlyList<string> Warnings)
{
    /// <summary>The stage that an observer is told of while a model is read.</summary>
    public const string LoadingStage = "Reading the block model";

    public Design Design => Project.Design;

    /// <summary>Reads the project's block model, which can take seconds.</summary>
    public static LoadedProject Load(Project project, CancellationToken cancellation)
    {
        var (model, modelWarnings) = project.ReadModel(cancellation);
        return new LoadedProject(project, model, [.. project.Warnings, .. modelWarnings]);
    }

    /// <summary>Joins a layout of this project to all else that its result files need.</summary>
    public MineResult CreateResult(MineLayout layout) => new(Model, Design, layout) { InputWarnings = Warnings };
}
