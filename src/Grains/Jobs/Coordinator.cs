using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Layouts.Work;
using StopeGrid.Planning;

namespace StopeGrid.Grains.Jobs;

/// <summary>
/// Takes the jobs of this silo's coordinator grains from claim to layout. To resume a job is to plan it again.
/// </summary>
internal sealed partial class Coordinator(
    IJobStore store,
    Roster roster,
    WorkerPool workers,
    IGrainFactory grains,
    WorkOptions options,
    IHostApplicationLifetime lifetime,
    ILogger<Coordinator> log
) : IDisposable
{
    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(200);

    private readonly SemaphoreSlim _turns = new(options.ActiveJobs);

    /// <param name="leaving">Cancelled when the job must be left to another silo.</param>
    public async Task RunAsync(string job, CancellationToken leaving)
    {
        // The job belongs to its submitter's trace, not to whichever call woke it.
        Activity.Current = null;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(leaving, lifetime.ApplicationStopping);
        try
        {
            await WaitForTurnAsync(stop.Token);
            try
            {
                if (await store.ClaimAsync(job, stop.Token) is { } claim)
                    await RunAsync(job, claim, stop);
            }
            finally
            {
                _turns.Release();
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The job is still in the store, for the next silo that is woken for it.
        }
        catch (Exception exception)
        {
            LogAbandoned(job, exception);
        }
    }

    public void Dispose() => _turns.Dispose();

    private async Task WaitForTurnAsync(CancellationToken cancellation)
    {
        Meters.QueuedJobs.Add(1);
        try
        {
            await _turns.WaitAsync(cancellation);
        }
        finally
        {
            Meters.QueuedJobs.Add(-1);
        }
    }

    private async Task RunAsync(string job, IClaim claim, CancellationTokenSource stop)
    {
        using var span = Tracing.Source.StartActivity("job", ActivityKind.Internal, claim.TraceParent);
        span?.SetTag("stopegrid.job", job).SetTag("stopegrid.silo", roster.Self.Silo.Name);
        LogStarted(job);
        using var executor = new GrainWorkExecutor(job, claim, roster, workers, grains, log, stop.Token);
        var beating = BeatAsync(claim, executor, stop);
        try
        {
            var (model, design) = await claim.LoadAsync(executor.Cancellation);
            var layout = await MinePlanner.PlanAsync(
                model,
                design,
                executor,
                claim.Started + design.Search.TimeLimit,
                executor,
                executor.Cancellation
            );
            executor.Cancellation.ThrowIfCancellationRequested();
            span?.SetTag("stopegrid.blocks", model.Count)
                .SetTag("stopegrid.stopes", layout.Stopes.Count)
                .SetTag("stopegrid.value", layout.Value);
            LogFinished(job, layout.Stopes.Count);
            // The span ends first: a process that waits for the layout may exit as soon as it has it.
            span?.Stop();
            await claim.FinishAsync(layout, executor.Progress(), stop.Token);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            span?.SetTag("stopegrid.cancelled", true);
            LogStopped(job);
            await claim.ReleaseAsync();
        }
        catch (Exception thrown)
        {
            var exception = executor.Fault ?? thrown.Unwrapped();
            LogFailed(job, exception);
            span?.AddException(exception).SetStatus(ActivityStatusCode.Error, exception.Message).Stop();
            await claim.FailAsync(exception, executor.Progress(), stop.Token);
        }
        finally
        {
            await stop.CancelAsync();
            await beating.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Reports progress, and so learns when the job has been cancelled or taken over.</summary>
    private static async Task BeatAsync(IClaim claim, GrainWorkExecutor executor, CancellationTokenSource stop)
    {
        do
        {
            await Task.Delay(Beat, stop.Token);
        } while (await claim.ReportAsync(executor.Progress(), stop.Token));
        await stop.CancelAsync();
    }

    [LoggerMessage(LogLevel.Information, "Job {Job} is planned here.")]
    private partial void LogStarted(string job);

    [LoggerMessage(LogLevel.Information, "Job {Job} is done, with {Stopes} stopes.")]
    private partial void LogFinished(string job, int stopes);

    [LoggerMessage(LogLevel.Information, "Job {Job} was cancelled or handed over.")]
    private partial void LogStopped(string job);

    [LoggerMessage(LogLevel.Warning, "Job {Job} failed.")]
    private partial void LogFailed(string job, Exception exception);

    [LoggerMessage(LogLevel.Error, "Job {Job} could not be run, and stays in the store.")]
    private partial void LogAbandoned(string job, Exception exception);
}
