using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Layouts.Work;
using StopeGrid.Planning;

namespace StopeGrid.Grains.Jobs;

/// <summary>
/// Runs the jobs of this silo's coordinator grains, from claiming each to storing its layout. A job is resumed by
/// planning it again, with the results that were saved.
/// </summary>
internal sealed partial class Coordinator(
    IJobStore store,
    SiloDirectory silos,
    WorkerPool workers,
    IGrainFactory grains,
    WorkOptions options,
    IHostApplicationLifetime lifetime,
    TimeProvider clock,
    ILogger<Coordinator> log
) : IDisposable
{
    /// <summary>How often progress is stored. The same call tells whether the job is still this silo's.</summary>
    private static readonly TimeSpan HeartbeatPeriod = TimeSpan.FromMilliseconds(200);

    private readonly SemaphoreSlim _activeJobs = new(options.ActiveJobs);

    /// <param name="handOver">Cancelled when the job must be left to another silo.</param>
    public async Task RunAsync(string job, CancellationToken handOver)
    {
        // The job belongs to its submitter's trace, not to whichever call woke it.
        Activity.Current = null;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(handOver, lifetime.ApplicationStopping);
        try
        {
            await WaitForTurnAsync(stop.Token);
            try
            {
                if (await store.ClaimAsync(job, stop.Token) is { } claim)
                    await PlanAsync(job, claim, stop);
            }
            finally
            {
                _activeJobs.Release();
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

    public void Dispose() => _activeJobs.Dispose();

    private async Task WaitForTurnAsync(CancellationToken cancellation)
    {
        Meters.QueuedJobs.Add(1);
        try
        {
            await _activeJobs.WaitAsync(cancellation);
        }
        finally
        {
            Meters.QueuedJobs.Add(-1);
        }
    }

    private async Task PlanAsync(string job, IJobClaim claim, CancellationTokenSource stop)
    {
        using var span = Tracing.Source.StartActivity("job", ActivityKind.Internal, claim.TraceParent);
        span?.SetTag("stopegrid.job", job).SetTag("stopegrid.silo", silos.Self.Silo.Name);
        LogStarted(job);
        using var executor = new GrainWorkExecutor(job, claim, silos, workers, grains, log, stop.Token, clock);
        var heartbeats = SendHeartbeatsAsync(claim, executor, stop);
        try
        {
            var (model, design) = await claim.LoadAsync(executor.Cancellation);
            var deadline = claim.Started + design.Search.TimeLimit;
            var layout = await MinePlanner.PlanAsync(
                model,
                design,
                executor,
                deadline,
                progress: executor,
                executor.Cancellation,
                clock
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
            var exception = executor.Failure ?? thrown.Unwrapped();
            LogFailed(job, exception);
            span?.AddException(exception).SetStatus(ActivityStatusCode.Error, exception.Message).Stop();
            await claim.FailAsync(exception, executor.Progress(), stop.Token);
        }
        finally
        {
            await stop.CancelAsync();
            await heartbeats.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Reports progress, and so learns when the job has been cancelled or taken over.</summary>
    private async Task SendHeartbeatsAsync(IJobClaim claim, GrainWorkExecutor executor, CancellationTokenSource stop)
    {
        do
        {
            await Task.Delay(HeartbeatPeriod, clock, stop.Token);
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
