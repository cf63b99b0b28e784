using StopeGrid.Formats.Projects;
using StopeGrid.Report;

namespace StopeGrid.Application.Projects;

/// <summary>The path of a project file, with the caller's changes to what the file says.</summary>
internal sealed record ProjectSource(string File)
{
    /// <summary>Assignments of the form <c>section.key=VALUE</c>. Of two for one key, the later wins.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>A block model to read in place of <c>model.file</c>; null to read that one.</summary>
    public string? ModelFile { get; init; }

    /// <summary>The name under which a cluster lists the job: the file's name, with no folder or extension.</summary>
    public string JobName => Path.GetFileNameWithoutExtension(File);

    /// <summary>Reads and checks the project file and its wireframes. The block model is not read.</summary>
    /// <param name="lastOverrides">Applied after <see cref="Overrides"/>.</param>
    public Project Read(params IEnumerable<KeyOverride> lastOverrides) =>
        Project.ReadWith(File, [.. KeyOverride.FromSetOptions(Overrides), .. lastOverrides], ModelFile);

    /// <summary>Makes the report's record of the inputs. This reads every input file whole, to hash it.</summary>
    public Provenance ReadProvenance(Project project) => Provenance.Of(project.Inputs, Overrides);
}
