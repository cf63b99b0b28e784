using System.Collections.Concurrent;
using System.Diagnostics;
using StopeGrid.Grains.Jobs;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Hosting.Embedded;

/// <summary>The embedded silo's store. It passes each job to its coordinator, and the layout back, in memory.</summary>
internal sealed class MemoryJobStore(TimeProvider time) : IJobStore
{
    private readonly ConcurrentDictionary<string, Job> _unclaimed = [];
    private int _count;

    public (string Id, Task<MineLayout> Layout) Add(
        BlockModel model,
        Design design,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        var id = $"local-{Interlocked.Increment(ref _count)}";
        var job = new Job(model, design, progress, cancellation);
        _unclaimed[id] = job;
        return (id, job.Layout.Task);
    }

    public Task<IJobClaim?> ClaimAsync(string job, CancellationToken cancellation)
    {
        _unclaimed.TryRemove(job, out var claimed);
        claimed?.Started = time.GetUtcNow();
        return Task.FromResult<IJobClaim?>(claimed);
    }

    private sealed class Job(
        BlockModel model,
        Design design,
        IProgress<PlanProgress>? observer,
        CancellationToken callerCancellation
    ) : IJobClaim
    {
        public TaskCompletionSource<MineLayout> Layout { get; } =
            new(TaskCreationOptions.RunContinuationsAsynchronously);

        public DateTimeOffset Started { get; set; }

        public string? TraceParent { get; } = Activity.Current?.Id;

        public IResultStore? Results => null;

        public Task<(BlockModel Model, Design Design)> LoadAsync(CancellationToken cancellation) =>
            Task.FromResult((model, design));

        public Task<bool> ReportAsync(JobProgress progress, CancellationToken cancellation)
        {
            if (Layout.Task.IsCompleted || callerCancellation.IsCancellationRequested)
                return Task.FromResult(false);
            observer?.Report(new PlanProgress(progress.Stage, progress.Done, progress.Total));
            return Task.FromResult(true);
        }

        public async Task FinishAsync(MineLayout layout, JobProgress progress, CancellationToken cancellation)
        {
            await ReportAsync(progress, cancellation);
            Layout.TrySetResult(layout);
        }

        public Task FailAsync(Exception exception, JobProgress progress, CancellationToken cancellation) =>
            Task.FromResult(Layout.TrySetException(exception));

        public Task ReleaseAsync() => Task.FromResult(Layout.TrySetCanceled(callerCancellation));
    }
}
