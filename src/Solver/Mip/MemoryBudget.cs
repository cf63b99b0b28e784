namespace StopeGrid.Solver.Mip;

/// <summary>
/// Lets solves run at the same time only while the memory that they need fits in a total. The others wait, in order of
/// arrival.
/// </summary>
internal sealed class MemoryBudget(long totalBytes, long maxProcessBytes = long.MaxValue)
{
    /// <summary>How often a waiting solve checks its deadline.</summary>
    private static readonly TimeSpan PollPeriod = TimeSpan.FromMilliseconds(50);

    // The bytes that each waiting solve asks for. This list is also the lock.
    private readonly LinkedList<long> _requests = [];
    private long _reservedBytes;

    /// <summary>
    /// The budget that all solves of this process share. By .NET's defaults, the total is the machine's memory or three
    /// quarters of a container's limit. <see cref="MaxProcessBytes"/> is nine tenths of that memory or limit.
    /// </summary>
    public static MemoryBudget OfProcess { get; } =
        new(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, GC.GetGCMemoryInfo().HighMemoryLoadThresholdBytes);

    public long TotalBytes => totalBytes;

    /// <summary>The resident size of the whole process at which solves are stopped.</summary>
    public long MaxProcessBytes => maxProcessBytes;

    /// <summary>Waits until the bytes are free and reserves them, or returns false at the deadline.</summary>
    public bool TryReserve(long bytes, Deadline deadline)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(bytes, totalBytes);
        lock (_requests)
        {
            var request = _requests.AddLast(bytes);
            while (!CanGrant(request) && !deadline.HasPassed)
                Monitor.Wait(_requests, PollPeriod);
            var isGranted = CanGrant(request);
            if (isGranted)
                _reservedBytes += bytes;
            _requests.Remove(request);
            Monitor.PulseAll(_requests);
            return isGranted;
        }
    }

    public void Release(long bytes)
    {
        lock (_requests)
        {
            _reservedBytes -= bytes;
            Monitor.PulseAll(_requests);
        }
    }

    private bool CanGrant(LinkedListNode<long> request) =>
        request == _requests.First && _reservedBytes + request.Value <= totalBytes;
}
