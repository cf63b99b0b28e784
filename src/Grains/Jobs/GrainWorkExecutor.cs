using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Extensions.Logging;
using StopeGrid.Grains.Pieces;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Grains.Jobs;

/// <summary>
/// Executes one job's work on grains. For each request it waits for a free worker, sends the request with its blocks,
/// tries again if need be, and saves the result.
/// </summary>
internal sealed partial class GrainWorkExecutor : IWorkExecutor, IProgress<PlanProgress>, IDisposable
{
    /// <summary>
    /// Orleans silently drops a message over 100 MiB. Larger work than this runs on the coordinator's silo.
    /// </summary>
    private const long MaxMessageBytes = 90 << 20;

    /// <summary>How often to look for silos that have joined or left.</summary>
    private static readonly TimeSpan RefreshPeriod = TimeSpan.FromMilliseconds(100);

    private readonly string _job;
    private readonly IJobClaim _claim;
    private readonly SiloInfo _self;
    private readonly WorkerPool _workers;
    private readonly WorkSender _sender;
    private readonly ILogger _log;
    private readonly SlotAllocator _slots;
    private readonly ITimer _refreshTimer;
    private readonly CancellationTokenSource _abort;
    private readonly ConcurrentDictionary<string, int> _solvedBySilo = [];
    private volatile PlanProgress _stage = new("Starting", 0, 0);
    private Exception? _failure;
    private int _reused;
    private int _retries;

    /// <param name="clock">Null for the system's.</param>
    public GrainWorkExecutor(
        string job,
        IJobClaim claim,
        SiloDirectory silos,
        WorkerPool workers,
        IGrainFactory grains,
        ILogger log,
        CancellationToken cancellation,
        TimeProvider? clock = null
    )
    {
        clock ??= TimeProvider.System;
        _job = job;
        _claim = claim;
        _self = silos.Self;
        _workers = workers;
        _sender = new WorkSender(grains, clock);
        _log = log;
        _abort = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Cancellation = _abort.Token;
        _slots = new SlotAllocator(silos.ActiveSilos, clock);
        _slots.Refresh();
        _refreshTimer = clock.CreateTimer(_ => _slots.Refresh(), state: null, RefreshPeriod, RefreshPeriod);
    }

    /// <summary>Cancelled with the job, and as soon as one piece of work has failed for good.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>Why a piece of work failed for good.</summary>
    public Exception? Failure => _failure;

    public async Task<TResult> ExecuteAsync<TResult>(
        string key,
        WorkRequest<TResult> request,
        Func<BlockModel> blocks,
        CancellationToken cancellation
    )
        where TResult : class
    {
        using var linked = CancellationTokenSource.CreateLinkedTokenSource(cancellation, Cancellation);
        try
        {
            var work = new Work(key, request, blocks, isEncoded: _claim.Results is not null);
            if (await FindSavedAsync(work) is { } saved)
                return WorkJson.Read<TResult>(saved);

            linked.Token.ThrowIfCancellationRequested();
            var (reply, silo) = await ExecuteWithRetriesAsync(work, linked.Token);
            // Only the end of the job stops the saving, since the time limit must not lose work that is done.
            if (_claim.Results is { } store)
                await store.SaveAsync(key, work.EncodedRequest!, reply.EncodedResult!, Cancellation);
            _solvedBySilo.AddOrUpdate(silo.Name, 1, (_, count) => count + 1);
            return (TResult?)reply.Result ?? WorkJson.Read<TResult>(reply.EncodedResult);
        }
        catch (Exception exception) when (!linked.IsCancellationRequested)
        {
            // The planner may be waiting for many requests at once, so the others must be stopped from here.
            Interlocked.CompareExchange(ref _failure, exception, null);
            await _abort.CancelAsync();
            throw;
        }
    }

    public async Task<T> RunLocallyAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_self.Workers == 0)
            return work();
        try
        {
            return await _workers.RunAsync(_job, _ => work(), cancellation);
        }
        catch (OperationCanceledException)
        {
            // A stopping silo's pool refuses work a moment before the job's own token is cancelled. Waiting for that
            // token lets the job be handed to another silo, where it would otherwise fail.
            await Task.Delay(Timeout.Infinite, cancellation);
            throw;
        }
    }

    public void Report(PlanProgress value) => _stage = value;

    public JobProgress Progress()
    {
        var stage = _stage;
        return new JobProgress
        {
            Stage = stage.Stage,
            Done = stage.Done,
            Total = stage.Total,
            Coordinator = _self.Silo.Name,
            Running = _slots.Taken,
            Solved = new SortedDictionary<string, int>(_solvedBySilo.ToDictionary(), StringComparer.Ordinal),
            Reused = _reused,
            Retries = _retries,
        };
    }

    public void Dispose()
    {
        _refreshTimer.Dispose();
        _abort.Dispose();
    }

    /// <summary>The result that an earlier coordinator saved, if any. The time limit does not stop this.</summary>
    private async Task<byte[]?> FindSavedAsync(Work work)
    {
        if (_claim.Results is not { } store || !store.Has(work.Key))
            return null;
        var saved = await store.FindAsync(work.Key, work.EncodedRequest!, Cancellation);
        if (saved is not null)
            Interlocked.Increment(ref _reused);
        return saved;
    }

    private async Task<(WorkReply Reply, SiloAddress Silo)> ExecuteWithRetriesAsync(
        Work work,
        CancellationToken cancellation
    )
    {
        var budget = new RetryBudget(work.Key);
        while (true)
        {
            var slot = await _slots
                .TakeAsync(work.Request.IsShort, cancellation)
                .ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            WorkReply? reply = null;
            try
            {
                var message = CreateMessage(work, slot);
                reply = await _sender.SendAsync(message, work.Request.Kind, cancellation);
                if (reply.Status == WorkStatus.Done)
                    return (reply, message.Silo);
            }
            finally
            {
                var wasDeclined = reply?.Status == WorkStatus.Declined && !cancellation.IsCancellationRequested;
                _slots.Release(slot, answered: !wasDeclined);
            }
            cancellation.ThrowIfCancellationRequested();
            if (reply.Status == WorkStatus.BadInput)
                throw new InputException(reply.Reason!, reply.Exception);
            budget.Count(reply, slot);
            Interlocked.Increment(ref _retries);
            Meters.Retries.Add(1);
            LogRetry(_log, work.Key, _job, slot.Name, reply.Reason ?? "it was handed back");
        }
    }

    private WorkMessage CreateMessage(Work work, SiloAddress silo)
    {
        var blocks = work.Blocks();
        var canTravel =
            work.EncodedRequest is not null
            && work.EncodedRequest.Length + ModelCodec.SizeOf(blocks) <= MaxMessageBytes;
        var staysHere = silo.Equals(_self.Silo) || !canTravel;
        if (staysHere && _self.Workers == 0)
            throw new RunException($"{work.Key} is too large to send, and its coordinator's silo has no workers.");
        return new WorkMessage
        {
            Job = _job,
            Key = work.Key,
            Silo = staysHere ? _self.Silo : silo,
            TraceParent = Activity.Current?.Id ?? _claim.TraceParent,
            Request = work.Request,
            EncodedRequest = work.EncodedRequest,
            Blocks = staysHere ? blocks : null,
            EncodedBlocks = staysHere ? default : ModelCodec.Encode(blocks),
        };
    }

    [LoggerMessage(LogLevel.Warning, "Piece {Key} of job {Job} is sent again, after a try on {Silo}: {Reason}")]
    private static partial void LogRetry(ILogger logger, string key, string job, string silo, string reason);

    /// <param name="isEncoded">False in a lone silo, which neither sends work away nor saves its results.</param>
    private sealed class Work(string key, WorkRequest request, Func<BlockModel> blocks, bool isEncoded)
    {
        public string Key => key;

        public WorkRequest Request => request;

        public Func<BlockModel> Blocks => blocks;

        /// <summary>
        /// It is encoded when first needed, so that requests which are only queued take little memory.
        /// </summary>
        public byte[]? EncodedRequest => isEncoded ? field ??= WorkJson.Write(request) : null;
    }
}
