using System.Diagnostics;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Layouts.Work;

/// <summary>
/// Sends each request to an executor with the blocks that it needs, and reports the progress of each stage.
/// </summary>
/// <param name="progress">Called from any thread.</param>
internal sealed class WorkDispatcher(BlockModel model, IWorkExecutor executor, IProgress<PlanProgress>? progress = null)
{
    private readonly Lock _progressLock = new();
    private PlanProgress _current = new("", 0, 0);

    /// <summary>Begins a stage, which lasts until the span is disposed.</summary>
    public Activity? BeginStage(string name)
    {
        lock (_progressLock)
        {
            _current = new PlanProgress(name, Done: 0, Total: 0);
            progress?.Report(_current);
        }
        return Tracing.Source.StartActivity(name.ToLowerInvariant());
    }

    /// <param name="key">Unique among the job's requests of this kind, and the same on every run of the job.</param>
    public Task<TResult> ExecuteAsync<TResult>(string key, WorkRequest<TResult> request, CancellationToken cancellation)
        where TResult : class
    {
        BlockModel Blocks() => model.Subset(model.BlocksNear(request.BlockWindow));
        return CountAsync(() => executor.ExecuteAsync($"{request.Kind}-{key}", request, Blocks, cancellation));
    }

    /// <inheritdoc cref="IWorkExecutor.RunLocallyAsync"/>
    public Task<T> RunLocallyAsync<T>(Func<T> work, CancellationToken cancellation) =>
        CountAsync(() => executor.RunLocallyAsync(work, cancellation));

    private async Task<T> CountAsync<T>(Func<Task<T>> work)
    {
        lock (_progressLock)
            _current = _current with { Total = _current.Total + 1 };
        var result = await work();
        lock (_progressLock)
        {
            _current = _current with { Done = _current.Done + 1 };
            progress?.Report(_current);
        }
        return result;
    }
}
