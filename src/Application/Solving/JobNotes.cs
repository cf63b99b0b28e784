using StopeGrid.Application.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Jobs.Formats;
using StopeGrid.Report;

namespace StopeGrid.Application.Solving;

/// <summary>
/// What is left with a cluster's job, so that its result files can be written without the project at hand.
/// <see cref="StoredNotes"/> is the form in which the cluster keeps it.
/// </summary>
/// <param name="Warnings">From reading the project and its model.</param>
/// <param name="Inputs">The inputs' full paths, so that a fetch on the same machine does not replace them.</param>
internal sealed record JobNotes(
    OutputSettings Output,
    Provenance Provenance,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<string> Inputs
)
{
    public static JobNotes Of(OpenedMine mine)
    {
        var project = mine.Input.Project;
        string[] fullPaths = [.. project.Inputs.Select(Path.GetFullPath)];
        return new JobNotes(project.Output, mine.Provenance, mine.Input.Warnings, fullPaths);
    }

    /// <summary>Makes notes for a job that has none, as one that was sent straight to the HTTP API may.</summary>
    public static JobNotes CreateDefault(string jobName) =>
        new(new OutputSettings(), new Provenance(jobName), Warnings: [], Inputs: []);

    public static JobNotes Deserialise(byte[] json) => JobJson.Read<StoredNotes>(json).ToNotes();

    public byte[] Serialise() => JobJson.Write(StoredNotes.From(this));
}
