using Microsoft.Extensions.Hosting;

namespace StopeGrid.Grains.Scheduling;

/// <summary>
/// A silo's solver threads. They are its own, so that long solves hold up neither grains nor the thread pool. A free
/// worker serves the job that has the fewest workers now and, among those, the one that has had the least time.
/// </summary>
internal sealed class WorkerPool : IDisposable
{
    /// <summary>
    /// How far behind the others a job can fall, and so how much it can claim back, while it asks for nothing.
    /// </summary>
    private static readonly TimeSpan Credit = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan Forgotten = TimeSpan.FromMinutes(1);

    private readonly Dictionary<string, Share> _shares = [];
    private readonly CancellationTokenSource _handBack = new();
    private readonly CancellationTokenRegistration _onStopping;
    private readonly CancellationToken _stopping;
    private readonly TimeProvider _time;
    private TimeSpan _front;
    private bool _disposed;

    public WorkerPool(WorkOptions options, IHostApplicationLifetime lifetime)
        : this(options, TimeProvider.System, lifetime.ApplicationStopping) { }

    internal WorkerPool(WorkOptions options, TimeProvider time, CancellationToken stopping)
    {
        _time = time;
        _stopping = stopping;
        _onStopping = stopping.Register(() => _handBack.CancelAfter(options.Drain));
        for (var n = 1; n <= options.Workers; n++)
            new Thread(Serve) { IsBackground = true, Name = $"worker {n}" }.UnsafeStart();
    }

    /// <summary>How many workers are solving now.</summary>
    public int Busy
    {
        get
        {
            lock (_shares)
                return _shares.Values.Sum(share => share.Running);
        }
    }

    /// <exception cref="OperationCanceledException">
    /// The caller cancelled, or the silo began to stop, before a worker was free.
    /// </exception>
    public async Task<T> RunAsync<T>(string job, Func<CancellationToken, T> work, CancellationToken cancellation)
    {
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(cancellation, _stopping);
        using var running = CancellationTokenSource.CreateLinkedTokenSource(cancellation, _handBack.Token);
        // A task that is cancelled before it starts ends at once, and the worker that reaches it passes it over.
        var task = new Task<T>(
            () => work(running.Token),
            waiting.Token,
            TaskCreationOptions.RunContinuationsAsynchronously
        );
        lock (_shares)
        {
            ShareOf(job).Waiting.Enqueue(task);
            Meters.QueuedPieces.Add(1);
            Monitor.Pulse(_shares);
        }
        return await task;
    }

    public void Dispose()
    {
        lock (_shares)
        {
            if (_disposed)
                return;
            _disposed = true;
            Monitor.PulseAll(_shares);
        }
        _onStopping.Dispose();
        _handBack.Cancel();
        _handBack.Dispose();
    }

    private Share ShareOf(string job)
    {
        if (!_shares.TryGetValue(job, out var share))
        {
            foreach (var (idle, _) in _shares.Where(pair => IsForgotten(pair.Value)).ToList())
                _shares.Remove(idle);
            _shares[job] = share = new Share() { Used = _front };
        }
        share.Used = share.Used > _front - Credit ? share.Used : _front - Credit;
        return share;
    }

    private bool IsForgotten(Share share) =>
        share is { Running: 0, Waiting.Count: 0 } && _time.GetElapsedTime(share.LastServed) > Forgotten;

    private void Serve()
    {
        while (Next() is var (share, task))
        {
            var start = _time.GetTimestamp();
            Meters.BusyWorkers.Add(1);
            try
            {
                task.RunSynchronously(TaskScheduler.Default);
            }
            catch (InvalidOperationException) when (task.IsCanceled)
            {
                // It was cancelled while it waited.
            }
            Meters.BusyWorkers.Add(-1);
            lock (_shares)
            {
                share.Running--;
                share.LastServed = _time.GetTimestamp();
                share.Used += _time.GetElapsedTime(start, share.LastServed);
            }
        }
    }

    private (Share, Task)? Next()
    {
        lock (_shares)
        {
            while (!_disposed)
            {
                if (
                    _shares
                        .Values.Where(share => share.Waiting.Count > 0)
                        .MinBy(share => (share.Running, share.Used)) is
                    { } next
                )
                {
                    next.Running++;
                    _front = next.Used > _front ? next.Used : _front;
                    Meters.QueuedPieces.Add(-1);
                    return (next, next.Waiting.Dequeue());
                }
                Monitor.Wait(_shares);
            }
            return null;
        }
    }

    /// <summary>One job's claim on this silo.</summary>
    private sealed class Share
    {
        public Queue<Task> Waiting { get; } = new();

        public int Running { get; set; }

        public TimeSpan Used { get; set; }

        public long LastServed { get; set; }
    }
}
