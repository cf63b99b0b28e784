using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Jobs;

/// <summary>Runs jobs, on a silo in this process or on a cluster. Both give the same layout.</summary>
internal interface IJobRunner : IAsyncDisposable
{
    /// <summary>
    /// Runs one job. Any number may run at once: they share the workers, and a model is uploaded only once.
    /// </summary>
    /// <param name="name">The name under which a cluster lists the job.</param>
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
