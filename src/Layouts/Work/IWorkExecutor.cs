using StopeGrid.Mining.Blocks;

namespace StopeGrid.Layouts.Work;

/// <summary>
/// Runs a layout's work, on threads of this process or on grains in a cluster. The planner asks for many pieces at
/// once, and the executor decides how many run.
/// </summary>
internal interface IWorkExecutor
{
    /// <param name="key">
    /// Unique in its job, and the same on every run of that job. An executor that saves results by key can therefore
    /// resume a job. Such an executor returns a saved result even where the token is cancelled already.
    /// </param>
    /// <param name="blocks">
    /// Copies out the request's blocks. It is called only once a worker is free, to save memory.
    /// </param>
    Task<TResult> ExecuteAsync<TResult>(
        string key,
        WorkRequest<TResult> request,
        Func<BlockModel> blocks,
        CancellationToken cancellation
    )
        where TResult : class;

    /// <summary>
    /// Runs a short step that needs the planner's memory, on one of the threads that this process may use.
    /// </summary>
    Task<T> RunLocallyAsync<T>(Func<T> work, CancellationToken cancellation);
}
