namespace StopeGrid.Grains.Scheduling;

/// <summary>
/// Assigns one job's work, in the order asked, to the least loaded silo that has a free slot. A silo has a slot for
/// each of its workers, so work never queues behind a slow silo while another is idle.
/// </summary>
/// <param name="members">The silos that are up now.</param>
internal sealed class SlotAllocator(Func<IEnumerable<SiloInfo>> members, TimeProvider clock)
{
    /// <summary>How long a silo that declined or lost a piece is passed over.</summary>
    private static readonly TimeSpan BackOff = TimeSpan.FromMilliseconds(500);

    private readonly Queue<(TaskCompletionSource<SiloAddress> Grant, bool IsShort)> _waiting = new();
    private readonly Dictionary<SiloAddress, Load> _loads = [];
    private readonly Lock _lock = new();
    private SiloInfo[] _members = [];
    private long _grants;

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
    /// <param name="isShort">
    /// True for work so short that the round trip matters. While there is a backlog, a worker is then sent its next
    /// piece before it has finished the last.
    /// </param>
    public async Task<SiloAddress> TakeAsync(bool isShort, CancellationToken cancellation)
    {
        var grant = new TaskCompletionSource<SiloAddress>(TaskCreationOptions.RunContinuationsAsynchronously);
        using var registration = cancellation.Register(() => grant.TrySetCanceled(cancellation));
        Meters.QueuedPieces.Add(1);
        try
        {
            lock (_lock)
            {
                _waiting.Enqueue((grant, isShort));
                GrantFreeSlots();
            }
            return await grant.Task;
        }
        finally
        {
            Meters.QueuedPieces.Add(-1);
        }
    }

    /// <param name="answered">
    /// False where the silo declined or lost the work. It is then passed over for a while.
    /// </param>
    public void Release(SiloAddress silo, bool answered)
    {
        lock (_lock)
        {
            _loads[silo].Pieces--;
            if (!answered)
                _loads[silo].AvailableFrom = clock.GetUtcNow() + BackOff;
            GrantFreeSlots();
        }
    }

    /// <summary>
    /// Takes note of silos that have joined, left or ended their back-off. Call it a few times a second.
    /// </summary>
    public void Refresh()
    {
        SiloInfo[] usable =
        [
            .. members().Where(member => member.Workers > 0 && member.Release == SiloDirectory.Release),
        ];
        // Small jobs must not all favour the same silo.
        Random.Shared.Shuffle(usable);
        lock (_lock)
        {
            _members = usable;
            foreach (var member in usable)
                _loads.TryAdd(member.Silo, new Load());
            GrantFreeSlots();
        }
    }

    private void GrantFreeSlots()
    {
        while (_waiting.TryPeek(out var next))
        {
            if (!next.Grant.Task.IsCompleted)
            {
                var hasBacklog = _waiting.Count > _members.Sum(member => member.Workers);
                var piecesPerWorker = next.IsShort && hasBacklog ? 2 : 1;
                if (LeastLoaded(piecesPerWorker) is not { } silo)
                    return;
                if (next.Grant.TrySetResult(silo))
                {
                    _grants++;
                    _loads[silo].Pieces++;
                    _loads[silo].LastGrant = _grants;
                }
            }
            _waiting.Dequeue();
        }
    }

    private SiloAddress? LeastLoaded(int piecesPerWorker)
    {
        var now = clock.GetUtcNow();
        return _members
            .Where(member =>
                _loads[member.Silo].Pieces < member.Workers * piecesPerWorker
                && _loads[member.Silo].AvailableFrom <= now
            )
            .MinBy(member => ((double)_loads[member.Silo].Pieces / member.Workers, _loads[member.Silo].LastGrant))
            ?.Silo;
    }

    private sealed class Load
    {
        public int Pieces { get; set; }

        /// <summary>The number of the last slot granted. Equally loaded silos are served in turn by it.</summary>
        public long LastGrant { get; set; }

        public DateTimeOffset AvailableFrom { get; set; }
    }
}
