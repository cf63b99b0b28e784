namespace StopeGrid.Grains.Scheduling;

/// <summary>
/// Gives one job's pieces, in the order asked, to the least loaded silo with room. A job sends a silo no more than it
/// has workers for, so work is never stranded behind a slow one, and each silo's pool shares itself among the jobs.
/// </summary>
/// <param name="members">The silos that are up now.</param>
internal sealed class Slots(Func<IEnumerable<Member>> members, TimeProvider time)
{
    /// <summary>How long a silo that declined or lost a piece is passed over.</summary>
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(500);

    private readonly Queue<(TaskCompletionSource<SiloAddress> Grant, bool Brief)> _waiting = new();
    private readonly Dictionary<SiloAddress, Load> _loads = [];
    private readonly Lock _lock = new();
    private Member[] _members = [];
    private long _turn;

    /// <summary>Pieces that have been sent and not yet answered.</summary>
    public int Taken
    {
        get
        {
            lock (_lock)
                return _loads.Values.Sum(load => load.Pieces);
        }
    }

    /// <summary>Waits for a slot, which the caller must <see cref="Release"/>.</summary>
    /// <param name="brief">
    /// True for a piece so short that, while there is a backlog, the next should be waiting at the worker.
    /// </param>
    public async Task<SiloAddress> TakeAsync(bool brief, CancellationToken cancellation)
    {
        var grant = new TaskCompletionSource<SiloAddress>(TaskCreationOptions.RunContinuationsAsynchronously);
        using var registration = cancellation.Register(() => grant.TrySetCanceled(cancellation));
        Meters.QueuedPieces.Add(1);
        try
        {
            lock (_lock)
            {
                _waiting.Enqueue((grant, brief));
                Grant();
            }
            return await grant.Task;
        }
        finally
        {
            Meters.QueuedPieces.Add(-1);
        }
    }

    public void Release(SiloAddress silo, bool answered)
    {
        lock (_lock)
        {
            _loads[silo].Pieces--;
            if (!answered)
                _loads[silo].RestsUntil = time.GetUtcNow() + Rest;
            Grant();
        }
    }

    /// <summary>Takes note of silos that have joined, left or rested. Call it a few times a second.</summary>
    public void Refresh()
    {
        Member[] fit = [.. members().Where(member => member.Workers > 0 && member.Release == Roster.Release)];
        // Small jobs must not all favour the same silo.
        Random.Shared.Shuffle(fit);
        lock (_lock)
        {
            _members = fit;
            foreach (var member in fit)
                _loads.TryAdd(member.Silo, new Load());
            Grant();
        }
    }

    private void Grant()
    {
        while (_waiting.TryPeek(out var next))
        {
            if (!next.Grant.Task.IsCompleted)
            {
                var depth = next.Brief && _waiting.Count > _members.Sum(member => member.Workers) ? 2 : 1;
                if (LeastLoaded(depth) is not { } silo)
                    return;
                if (next.Grant.TrySetResult(silo))
                {
                    _loads[silo].Pieces = _loads[silo].Pieces + 1;
                    _loads[silo].LastTurn = ++_turn;
                }
            }
            _waiting.Dequeue();
        }
    }

    private SiloAddress? LeastLoaded(int piecesPerWorker)
    {
        var now = time.GetUtcNow();
        return _members
            .Where(member =>
                _loads[member.Silo].Pieces < member.Workers * piecesPerWorker && _loads[member.Silo].RestsUntil <= now
            )
            .MinBy(member => ((double)_loads[member.Silo].Pieces / member.Workers, _loads[member.Silo].LastTurn))
            ?.Silo;
    }

    private sealed class Load
    {
        public int Pieces { get; set; }

        public long LastTurn { get; set; }

        public DateTimeOffset RestsUntil { get; set; }
    }
}
