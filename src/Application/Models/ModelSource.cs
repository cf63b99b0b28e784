using StopeGrid.Formats.Projects;

namespace StopeGrid.Application.Models;

/// <summary>The path of a block model to look at, with what the caller says about reading it.</summary>
/// <param name="File">A block model, or a project file that names one.</param>
internal sealed record ModelSource(string File)
{
    /// <summary>Assignments of the form <c>section.key=VALUE</c>. A model alone takes only the model's keys.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>The columns to treat as grades. With none, the project's metals or the columns' names decide.</summary>
    public IReadOnlyList<string> GradeColumns { get; init; } = [];

    public bool IsProject => Project.HasProjectExtension(File);
}
