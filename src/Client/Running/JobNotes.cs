using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Jobs.Formats;
using StopeGrid.Report;

namespace StopeGrid.Client.Running;

/// <summary>
/// What <c>solve</c> leaves with a job, so that <c>jobs fetch</c> writes the same files without the project at hand.
/// </summary>
/// <param name="Inputs">Full paths, known only so that a fetch on the same machine does not replace them.</param>
internal sealed record JobNotes(
    OutputSettings Output,
    Provenance Provenance,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<string> Inputs
)
{
    public static JobNotes Of(Project project, Provenance provenance, IReadOnlyList<string> warnings) =>
        new(project.Output, provenance, warnings, [.. project.Inputs.Select(Path.GetFullPath)]);

    /// <param name="packed">
    /// Null for a job that was left with no notes, as one sent straight to the HTTP API may be.
    /// </param>
    public static JobNotes Unpack(byte[]? packed, string name) =>
        packed is null
            ? new JobNotes(new OutputSettings(), new Provenance(name), [], [])
            : JobJson.Read<JobNotes>(packed);

    public byte[] Pack() => JobJson.Write(this);
}
