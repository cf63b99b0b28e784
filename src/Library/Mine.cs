using StopeGrid.Application;
using StopeGrid.Application.Projects;
using StopeGrid.Application.Solving;
using StopeGrid.Mining;

namespace StopeGrid.Library;

/// <summary>
/// A project file and its block model, read and checked. It never changes, and any thread may use it.
/// </summary>
public sealed class Mine
{
    private readonly OpenedMine _mine;

    private Mine(OpenedMine mine) => _mine = mine;

    /// <summary>How many blocks the model lists.</summary>
    public int Blocks => _mine.Input.Model.Count;

    /// <summary>The warnings from reading the files: what was guessed, repaired or found doubtful.</summary>
    public IReadOnlyList<string> Warnings => _mine.Input.Warnings;

    /// <summary>Reads a project file and every file that it names.</summary>
    /// <param name="settings">Each is <c>section.key=VALUE</c>, and replaces that key as <c>--set</c> does.</param>
    /// <exception cref="InputException">
    /// A file or a setting is wrong. The message says where, and what to do.
    /// </exception>
    public static Mine Open(
        string projectFile,
        IReadOnlyList<string>? settings = null,
        CancellationToken cancellation = default
    )
    {
        var source = new ProjectSource(projectFile) { Overrides = settings ?? [] };
        return new Mine(OpenedMine.Open(source, cancellation));
    }

    /// <summary>Lays out the mine in this process, as <c>stopegrid solve</c> does. No port is opened.</summary>
    /// <param name="threads">How many cores to use; null for all. The layout does not depend on it.</param>
    /// <exception cref="InputException">The rules do not fit the model.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public async Task<Layout> SolveAsync(int? threads = null, CancellationToken cancellation = default)
    {
        var threadCount = threads ?? Environment.ProcessorCount;
        ArgumentOutOfRangeException.ThrowIfLessThan(threadCount, 1, nameof(threads));

        // The work moves to the thread pool, so that a caller's user-interface thread never runs any of it.
        var solving = Task.Run(() => SolveEmbeddedAsync(threadCount, cancellation), cancellation);
        return await solving.ConfigureAwait(false);
    }

    private async Task<Layout> SolveEmbeddedAsync(int threads, CancellationToken cancellation)
    {
        await using var runner = JobRunners.StartEmbedded(threads);
        var solved = await new MineSolver(runner, SilentObserver.Instance).SolveAsync(_mine, cancellation);
        return new Layout(solved);
    }
}
