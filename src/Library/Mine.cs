using StopeGrid.Formats.Projects;
using StopeGrid.Hosting.Embedded;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Report;

namespace StopeGrid.Library;

/// <summary>
/// A project file and its block model, read and checked. It never changes, and any thread may use it.
/// </summary>
public sealed class Mine
{
    private Mine(Project project, Provenance provenance, CancellationToken cancellation)
    {
        Project = project;
        Provenance = provenance;
        (Model, var warnings) = project.ReadModel(cancellation);
        Warnings = [.. project.Warnings, .. warnings];
    }

    /// <summary>How many blocks the model lists.</summary>
    public int Blocks => Model.Count;

    /// <summary>What was guessed or doubted in reading the files.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal Project Project { get; }

    internal Provenance Provenance { get; }

    internal BlockModel Model { get; }

    /// <summary>Reads a project file and all that it names.</summary>
    /// <param name="settings">Each is <c>section.key=VALUE</c>, and replaces that key as <c>--set</c> does.</param>
    /// <exception cref="InputException">
    /// A file or a setting is at fault. The message says where, and what to do.
    /// </exception>
    public static Mine Open(
        string projectFile,
        IReadOnlyList<string>? settings = null,
        CancellationToken cancellation = default
    )
    {
        var project = Project.Read(projectFile, settings);
        return new Mine(project, Provenance.Of(project.Inputs, settings ?? []), cancellation);
    }

    /// <summary>Lays out the mine in this process, as <c>stopegrid solve</c> does. No port is opened.</summary>
    /// <param name="threads">How many cores to use; null for all. The layout does not depend on it.</param>
    /// <exception cref="InputException">The rules do not fit the model.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public async Task<Layout> SolveAsync(int? threads = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads ?? 1, 1, nameof(threads));

        // On the pool, so that a caller's window thread is never asked to run the silo's continuations.
        return await Task.Run(
                async () =>
                {
                    await using var silo = new EmbeddedSilo(threads ?? Environment.ProcessorCount);
                    return new Layout(
                        this,
                        await silo.SolveAsync(Provenance.Title, Model, Project.Design, null, cancellation)
                    );
                },
                cancellation
            )
            .ConfigureAwait(false);
    }
}
