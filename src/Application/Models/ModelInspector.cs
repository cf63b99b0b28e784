using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Projects;
using StopeGrid.Mining;

namespace StopeGrid.Application.Models;

/// <summary>
/// The use case of finding what is understood of a block model: its format, grid, columns and tonnage.
/// </summary>
internal static class ModelInspector
{
    /// <param name="messages">
    /// Receives the warnings about a project file. The survey holds those about the model.
    /// </param>
    public static ModelSummary Inspect(ModelSource source, IMessageSink messages, CancellationToken cancellation)
    {
        if (!source.IsProject)
            return InspectStandalone(StandaloneModel.Of(source.File, source.Overrides), source, cancellation);

        var project = Project.Read(source.File, source.Overrides);
        messages.WarnAll(project.Warnings);
        return ModelSummary.OfProject(project.Model, project.Design, source.GradeColumns, cancellation);
    }

    /// <summary>Reads a model that has no project file. An error that names a key also says how to give it.</summary>
    public static ModelSummary InspectStandalone(
        StandaloneModel model,
        ModelSource source,
        CancellationToken cancellation
    )
    {
        try
        {
            return model.Inspect(source.GradeColumns, cancellation);
        }
        catch (InputException exception) when (exception.HasKeyIn("model"))
        {
            throw new InputException(
                $"{exception.Message} With no project file, give a key as --set model.KEY=VALUE.",
                exception
            );
        }
    }
}
