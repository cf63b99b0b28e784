using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Extensions.Logging;
using StopeGrid.Grains.Pieces;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Grains.Jobs;

/// <summary>
/// Does one job's pieces on grains: finds each a slot, sends it with its rock, tries again if need be, and saves its
/// outcome.
/// </summary>
internal sealed partial class GrainWorkExecutor : IWorkExecutor, IProgress<PlanProgress>, IDisposable
{
    /// <summary>
    /// Orleans drops a message over 100 MiB without a word. A piece larger than this is solved beside its coordinator.
    /// </summary>
    private const long LargestMessage = 90 << 20;

    private static readonly TimeSpan RosterPeriod = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(15);

    private readonly string _job;
    private readonly IClaim _claim;
    private readonly Roster _roster;
    private readonly WorkerPool _workers;
    private readonly IGrainFactory _grains;
    private readonly ILogger _log;
    private readonly Slots _slots;
    private readonly Timer _refresh;
    private readonly CancellationTokenSource _abort;
    private readonly ConcurrentDictionary<string, int> _solved = [];
    private volatile PlanProgress _stage = new("Starting", 0, 0);
    private Exception? _fault;
    private int _reused;
    private int _retries;

    public GrainWorkExecutor(
        string job,
        IClaim claim,
        Roster roster,
        WorkerPool workers,
        IGrainFactory grains,
        ILogger log,
        CancellationToken cancellation
    )
    {
        _workers = workers;
        _job = job;
        _claim = claim;
        _roster = roster;
        _grains = grains;
        _log = log;
        _abort = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Cancellation = _abort.Token;
        _slots = new Slots(roster.Members, TimeProvider.System);
        _slots.Refresh();
        _refresh = new Timer(_ => _slots.Refresh(), null, RosterPeriod, RosterPeriod);
    }

    /// <summary>Cancelled with the job, and as soon as one piece has failed for good.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>Why a piece failed for good.</summary>
    public Exception? Fault => _fault;

    public async Task<T> RunLocallyAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_roster.Self.Workers == 0)
            return work();
        try
        {
            return await _workers.RunAsync(_job, _ => work(), cancellation);
        }
        catch (OperationCanceledException)
        {
            // A stopping silo's pool refuses work a moment before the job's own token is cancelled. That is no failure.
            await Task.Delay(Timeout.Infinite, cancellation);
            throw;
        }
    }

    public void Report(PlanProgress value) => _stage = value;

    public JobProgress Progress()
    {
        var stage = _stage;
        return new JobProgress()
        {
            Stage = stage.Stage,
            Done = stage.Done,
            Total = stage.Total,
            Coordinator = _roster.Self.Silo.Name,
            Running = _slots.Taken,
            Solved = new SortedDictionary<string, int>(_solved.ToDictionary(), StringComparer.Ordinal),
            Reused = _reused,
            Retries = _retries,
        };
    }

    public void Dispose()
    {
        _refresh.Dispose();
        _abort.Dispose();
    }

    public async Task<TOutcome> ExecuteAsync<TOutcome>(
        string key,
        WorkRequest<TOutcome> order,
        Func<BlockModel> rock,
        CancellationToken asked
    )
        where TOutcome : class
    {
        using var linked = CancellationTokenSource.CreateLinkedTokenSource(asked, Cancellation);
        var outcomes = _claim.Outcomes;
        var cancellation = linked.Token;
        var packed = new Lazy<byte[]>(() => Packing.Pack<WorkRequest>(order), LazyThreadSafetyMode.None);
        try
        {
            // Reading and saving an outcome stop only with the job: the time limit must not lose work that is done.
            if (outcomes?.Has(key) == true && await outcomes.FindAsync(key, packed.Value, Cancellation) is { } saved)
            {
                Interlocked.Increment(ref _reused);
                return Packing.Unpack<TOutcome>(saved);
            }
            cancellation.ThrowIfCancellationRequested();
            var (reply, silo) = await SolveAsync(
                key,
                order.IsShort,
                silo => Address(key, order, outcomes is null ? null : packed.Value, rock(), silo),
                cancellation
            );
            if (outcomes is not null)
                await outcomes.SaveAsync(key, packed.Value, reply.PackedOutcome!, Cancellation);
            _solved.AddOrUpdate(silo.Name, 1, (_, count) => count + 1);
            return (TOutcome?)reply.Outcome ?? Packing.Unpack<TOutcome>(reply.PackedOutcome);
        }
        catch (Exception exception) when (!cancellation.IsCancellationRequested)
        {
            // The planner may be waiting for a whole wave, so the rest of it must be stopped from here.
            Interlocked.CompareExchange(ref _fault, exception, null);
            await _abort.CancelAsync();
            throw;
        }
    }

    private WorkMessage Address(string key, WorkRequest order, byte[]? packedOrder, BlockModel rock, SiloAddress silo)
    {
        var here =
            silo.Equals(_roster.Self.Silo)
            || packedOrder is null
            || packedOrder.Length + ModelCodec.SizeOf(rock) > LargestMessage;
        if (here && _roster.Self.Workers == 0)
            throw new RunException($"{key} is too large to send, and its coordinator's silo has no workers.");
        return new WorkMessage()
        {
            Job = _job,
            Key = key,
            Silo = here ? _roster.Self.Silo : silo,
            TraceParent = Activity.Current?.Id ?? _claim.TraceParent,
            Order = order,
            PackedOrder = packedOrder,
            Rock = here ? rock : null,
            PackedRock = here ? default : ModelCodec.Encode(rock),
        };
    }

    private async Task<(WorkReply, SiloAddress)> SolveAsync(
        string key,
        bool brief,
        Func<SiloAddress, WorkMessage> address,
        CancellationToken cancellation
    )
    {
        var tries = new RetryBudget(key);
        while (true)
        {
            var slot = await _slots.TakeAsync(brief, cancellation).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            WorkReply? reply = null;
            try
            {
                var piece = address(slot);
                reply = await SendAsync(piece, cancellation);
                if (reply.Verdict == WorkStatus.Done)
                    return (reply, piece.Silo);
            }
            finally
            {
                _slots.Release(
                    slot,
                    answered: cancellation.IsCancellationRequested || reply is not { Verdict: WorkStatus.Declined }
                );
            }
            cancellation.ThrowIfCancellationRequested();
            if (reply.Verdict == WorkStatus.BadInput)
                throw new InputException(reply.Reason!, reply.Fault);
            tries.Count(reply, slot);
            Interlocked.Increment(ref _retries);
            Meters.Retries.Add(1);
            LogRetry(_log, key, _job, slot.Name, reply.Reason ?? "it was handed back");
        }
    }

    /// <summary>A call that breaks comes back as declined, with the fault.</summary>
    private async Task<WorkReply> SendAsync(WorkMessage piece, CancellationToken cancellation)
    {
        // Each try has a grain of its own, so that it can be placed afresh.
        var grain = _grains.GetWorkGrain(piece.Order!.Kind, $"{_job}/{piece.Key}/{Random.Shared.NextInt64():x}");
        piece.Silo.PlaceNextGrainHere();
        try
        {
            var call = grain.DoAsync(piece, cancellation);
            // A message can vanish with its connection while both silos live on, and then no call would ever fail.
            for (var atWork = true; ; atWork = await grain.IsAtWorkAsync().WaitAsync(cancellation))
            {
                await ((Task)call.WaitAsync(Silence, cancellation)).ConfigureAwait(
                    ConfigureAwaitOptions.SuppressThrowing
                );
                cancellation.ThrowIfCancellationRequested();
                if (call.IsCompleted)
                    return await call;
                if (!atWork)
                    throw new TimeoutException("The piece or its answer was lost on the way.");
            }
        }
        catch (Exception exception) when (!cancellation.IsCancellationRequested)
        {
            return new WorkReply()
            {
                Verdict = WorkStatus.Declined,
                Reason = exception.Message,
                Fault = exception,
            };
        }
    }

    [LoggerMessage(LogLevel.Warning, "Piece {Key} of job {Job} is sent again, after a try on {Silo}: {Reason}")]
    private static partial void LogRetry(ILogger logger, string key, string job, string silo, string reason);
}
