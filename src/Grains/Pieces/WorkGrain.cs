using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Concurrency;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;

namespace StopeGrid.Grains.Pieces;

/// <summary>
/// One attempt at one piece of a job's work. It keeps no state, and is deactivated once it has answered.
/// </summary>
[Alias("stopegrid.piece-grain")]
internal interface IWorkGrain : IGrainWithStringKey
{
    /// <summary>
    /// The time-out is only a last resort: the caller asks <see cref="IsWorkingAsync"/> while it waits.
    /// </summary>
    [Alias("do"), ResponseTimeout("20.00:00:00")]
    Task<WorkReply> ExecuteAsync(WorkMessage message, CancellationToken cancellation);

    /// <summary>False where the message never arrived, or has been answered.</summary>
    [Alias("at-work"), AlwaysInterleave]
    Task<bool> IsWorkingAsync();
}

/// <summary>Executes a work request of any kind on one of its silo's workers, inside a span.</summary>
internal abstract class WorkGrain : Grain, IWorkGrain
{
    private bool _hasMessage;

    public async Task<WorkReply> ExecuteAsync(WorkMessage message, CancellationToken cancellation)
    {
        _hasMessage = true;
        try
        {
            if (!message.Silo.Equals(GrainContext.Address.SiloAddress))
                return WorkReply.Declined;
            var workers = ServiceProvider.GetRequiredService<WorkerPool>();
            return await workers.RunAsync(message.Job, stop => Execute(message, stop), cancellation);
        }
        catch (OperationCanceledException)
        {
            return WorkReply.Declined;
        }
        finally
        {
            DeactivateOnIdle();
        }
    }

    public Task<bool> IsWorkingAsync()
    {
        if (!_hasMessage)
            DeactivateOnIdle();
        return Task.FromResult(_hasMessage);
    }

    private static WorkReply ReplyTo(Exception exception)
    {
        var isBadInput = exception is InputException or InsufficientMemoryException;
        return new WorkReply
        {
            Status = isBadInput ? WorkStatus.BadInput : WorkStatus.Failed,
            Reason = isBadInput ? exception.Message : $"{exception.GetType().Name}: {exception.Message}",
            Exception = exception,
        };
    }

    private static WorkReply ReplyToOverrun(string key, TimeSpan limit, Exception exception) =>
        new()
        {
            Status = WorkStatus.BadInput,
            Reason =
                $"{key} ran past this cluster's limit of {limit.TotalSeconds} s for one piece. "
                + "Use a wider gap or less effort.",
            Exception = exception,
        };

    /// <summary>Runs on the worker's thread.</summary>
    /// <param name="stop">Cancelled when the job no longer wants the result, or the silo hands its work back.</param>
    private WorkReply Execute(WorkMessage message, CancellationToken stop)
    {
        var clock = ServiceProvider.GetRequiredService<TimeProvider>();
        var maxDuration = ServiceProvider.GetRequiredService<WorkOptions>().MaxPieceDuration;
        using var overrun = new CancellationTokenSource(maxDuration, clock);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop, overrun.Token);
        var start = clock.GetTimestamp();
        Activity? span = null;
        try
        {
            var request = message.Request ?? WorkJson.Read<WorkRequest>(message.EncodedRequest);
            span = Tracing.Source.StartActivity(request.Kind, ActivityKind.Internal, message.TraceParent);
            span?.SetTag("stopegrid.job", message.Job);
            span?.SetTag("stopegrid.piece", message.Key);
            span?.SetTag("stopegrid.silo", message.Silo.Name);
            var blocks = message.Blocks ?? ModelCodec.Decode(message.EncodedBlocks);
            span?.SetTag("stopegrid.blocks", blocks.Count);

            var result = request.ExecuteTraced(blocks, span, limit.Token);
            var kindTag = new KeyValuePair<string, object?>("stopegrid.kind", request.Kind);
            Meters.SolveTime.Record(clock.GetElapsedTime(start).TotalSeconds, kindTag);
            return new WorkReply
            {
                Status = WorkStatus.Done,
                Result = result,
                EncodedResult = message.EncodedRequest is null ? null : WorkJson.Write(result),
            };
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            span?.SetTag("stopegrid.cancelled", true);
            return WorkReply.Declined;
        }
        catch (Exception exception)
        {
            var reply = overrun.IsCancellationRequested
                ? ReplyToOverrun(message.Key, maxDuration, exception)
                : ReplyTo(exception);
            span?.AddException(exception).SetStatus(ActivityStatusCode.Error, reply.Reason);
            return reply;
        }
        finally
        {
            span?.Dispose();
        }
    }
}
