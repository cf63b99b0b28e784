using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Concurrency;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;

namespace StopeGrid.Grains.Pieces;

/// <summary>One try at one piece of a job. It keeps no state, and goes when it has answered.</summary>
[Alias("stopegrid.piece-grain")]
internal interface IWorkGrain : IGrainWithStringKey
{
    /// <summary>
    /// The time-out is only a last resort: the caller asks <see cref="IsAtWorkAsync"/> while it waits.
    /// </summary>
    [Alias("do"), ResponseTimeout("20.00:00:00")]
    Task<WorkReply> DoAsync(WorkMessage piece, CancellationToken cancellation);

    /// <summary>False where the piece never arrived, or has been answered.</summary>
    [Alias("at-work"), AlwaysInterleave]
    Task<bool> IsAtWorkAsync();
}

/// <summary>Does an order on one of its silo's workers, inside a span.</summary>
internal abstract class WorkGrain : Grain, IWorkGrain
{
    private bool _atWork;

    public async Task<WorkReply> DoAsync(WorkMessage piece, CancellationToken cancellation)
    {
        _atWork = true;
        try
        {
            if (!piece.Silo.Equals(GrainContext.Address.SiloAddress))
                return new WorkReply() { Verdict = WorkStatus.Declined };
            return await ServiceProvider
                .GetRequiredService<WorkerPool>()
                .RunAsync(piece.Job, stop => Work(piece, stop), cancellation);
        }
        catch (OperationCanceledException)
        {
            return new WorkReply() { Verdict = WorkStatus.Declined };
        }
        finally
        {
            DeactivateOnIdle();
        }
    }

    public Task<bool> IsAtWorkAsync()
    {
        if (!_atWork)
            DeactivateOnIdle();
        return Task.FromResult(_atWork);
    }

    private WorkReply Work(WorkMessage piece, CancellationToken stop)
    {
        var order = piece.Order ?? Packing.Unpack<WorkRequest>(piece.PackedOrder);
        var kind = order.Kind;
        using var span = Tracing.Source.StartActivity(kind, ActivityKind.Internal, piece.TraceParent);
        span?.SetTag("stopegrid.job", piece.Job)
            .SetTag("stopegrid.piece", piece.Key)
            .SetTag("stopegrid.silo", piece.Silo.Name);
        var start = Stopwatch.GetTimestamp();
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var longest = ServiceProvider.GetRequiredService<WorkOptions>().LongestPiece;
        limit.CancelAfter(longest);
        try
        {
            var rock = piece.Rock ?? ModelCodec.Decode(piece.PackedRock);
            span?.SetTag("stopegrid.blocks", rock.Count);
            var outcome = order.ExecuteTraced(rock, span, limit.Token);
            Meters.SolveTime.Record(
                Stopwatch.GetElapsedTime(start).TotalSeconds,
                new KeyValuePair<string, object?>("stopegrid.kind", kind)
            );

            return new WorkReply()
            {
                Verdict = WorkStatus.Done,
                Outcome = outcome,
                PackedOutcome = piece.PackedOrder is null ? null : Packing.Pack(outcome),
            };
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            span?.SetTag("stopegrid.cancelled", true);
            return new WorkReply() { Verdict = WorkStatus.Declined };
        }
        catch (Exception exception)
        {
            var (verdict, reason) = exception switch
            {
                _ when limit.IsCancellationRequested => (
                    WorkStatus.BadInput,
                    $"{piece.Key} ran past this cluster's limit of {longest.TotalSeconds} s for one piece. "
                        + "Use a wider gap or less effort."
                ),
                InputException or InsufficientMemoryException => (WorkStatus.BadInput, exception.Message),
                _ => (WorkStatus.Failed, $"{exception.GetType().Name}: {exception.Message}"),
            };
            span?.AddException(exception).SetStatus(ActivityStatusCode.Error, reason);
            return new WorkReply()
            {
                Verdict = verdict,
                Reason = reason,
                Fault = exception,
            };
        }
    }
}
