using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Jobs;

/// <summary>Somewhere that lays out mines: a silo in this process, or a cluster. The layout is the same.</summary>
internal interface IJobRunner : IAsyncDisposable
{
    /// <summary>
    /// Runs one job. Any number may be asked for at once: they share the workers, and a model is uploaded only once.
    /// </summary>
    /// <param name="name">What a cluster lists the job as.</param>
    /// <param name="progress">Called from any thread, a few times a second.</param>
    /// <exception cref="Mining.InputException">
    /// The design does not fit the model, or is past a cluster's limits.
    /// </exception>
    Task<MineLayout> SolveAsync(
        string name,
        BlockModel model,
        Design design,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    );
}
