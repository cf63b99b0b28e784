using StopeGrid.Mining.Blocks;

namespace StopeGrid.Layouts.Work;

/// <summary>Runs work on the thread pool, for stages that are used outside a job and so have no silo.</summary>
/// <param name="threads">How many pieces may run at once.</param>
internal sealed class ThreadPoolExecutor(int threads) : IWorkExecutor
{
    private readonly TaskScheduler _scheduler = new ConcurrentExclusiveSchedulerPair(
        TaskScheduler.Default,
        threads
    ).ConcurrentScheduler;

    public Task<TResult> ExecuteAsync<TResult>(
        string key,
        WorkRequest<TResult> request,
        Func<BlockModel> blocks,
        CancellationToken cancellation
    )
        where TResult : class => RunLocallyAsync(() => request.Execute(blocks(), cancellation), cancellation);

    public Task<T> RunLocallyAsync<T>(Func<T> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(
            work,
            cancellation,
            TaskCreationOptions.DenyChildAttach | TaskCreationOptions.HideScheduler,
            _scheduler
        );
}
