namespace StopeGrid.Solver.Mip;

/// <summary>
/// Lets solves run at once only while the memory that they need fits in a total. The rest wait, in order of arrival.
/// </summary>
internal sealed class MemoryBudget(long totalBytes, long ceilingBytes = long.MaxValue)
{
    /// <summary>How often a waiting solve looks at its deadline.</summary>
    private static readonly TimeSpan PollPeriod = TimeSpan.FromMilliseconds(50);

    private readonly LinkedList<long> _waiting = [];
    private long _reservedBytes;

    /// <summary>
    /// By .NET's defaults, the total is the machine's memory or three quarters of a container's limit, and the ceiling
    /// is nine tenths of either.
    /// </summary>
    public static MemoryBudget OfProcess { get; } =
        new(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, GC.GetGCMemoryInfo().HighMemoryLoadThresholdBytes);

    public long TotalBytes => totalBytes;

    /// <summary>The resident size of the whole process at which solves are stopped.</summary>
    public long CeilingBytes => ceilingBytes;

    /// <summary>Waits until the bytes are free and takes them, or returns false at the deadline.</summary>
    public bool TryReserve(long bytes, Deadline deadline)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(bytes, totalBytes);
        lock (_waiting)
        {
            var turn = _waiting.AddLast(bytes);
            while (!IsDue(turn) && !deadline.Passed)
                Monitor.Wait(_waiting, PollPeriod);
            var isReserved = IsDue(turn);
            if (isReserved)
                _reservedBytes += bytes;
            _waiting.Remove(turn);
            Monitor.PulseAll(_waiting);
            return isReserved;
        }
    }

    public void Release(long bytes)
    {
        lock (_waiting)
        {
            _reservedBytes -= bytes;
            Monitor.PulseAll(_waiting);
        }
    }

    private bool IsDue(LinkedListNode<long> turn) =>
        turn == _waiting.First && _reservedBytes + turn.Value <= totalBytes;
}
