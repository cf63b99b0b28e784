using StopeGrid.Report;

namespace StopeGrid.Application.Projects;

/// <summary>All that is needed to lay out a mine and to write its report. It never changes.</summary>
/// <param name="JobName">The name under which a cluster lists the job.</param>
internal sealed record OpenedMine(LoadedProject Input, Provenance Provenance, string JobName)
{
    /// <summary>Reads a project file and every file that it names.</summary>
    /// <exception cref="Mining.InputException">A file or an override is wrong.</exception>
    public static OpenedMine Open(ProjectSource source, CancellationToken cancellation) =>
        Open(source, LoadedProject.Load(source.Read(), cancellation));

    /// <summary>Finishes opening a mine whose project and model were read from <paramref name="source"/>.</summary>
    public static OpenedMine Open(ProjectSource source, LoadedProject input) =>
        new(input, source.ReadProvenance(input.Project), source.JobName);
}
