using Microsoft.Extensions.Hosting;

namespace StopeGrid.Grains.Scheduling;

/// <summary>
/// A silo's solver threads. They are its own, so that long solves hold up neither grains nor the thread pool. A free
/// worker serves the job that has the fewest workers now and, among those, the one that has had the least time.
/// </summary>
internal sealed class WorkerPool : IDisposable
{
    /// <summary>
    /// An idle job falls behind the others in worker time, and is favoured when it asks again. This is the most that it
    /// can catch up, so that it cannot starve the others.
    /// </summary>
    private static readonly TimeSpan MaxCatchUp = TimeSpan.FromSeconds(10);

    /// <summary>A job that has been idle this long is dropped from the accounts.</summary>
    private static readonly TimeSpan IdleExpiry = TimeSpan.FromMinutes(1);

    private readonly Dictionary<string, JobAccount> _accounts = [];
    private readonly CancellationTokenSource _handBack = new();
    private readonly CancellationTokenRegistration _onStopping;
    private readonly CancellationToken _stopping;
    private readonly TimeProvider _clock;

    /// <summary>The most worker time that any job had used when it was last served.</summary>
    private TimeSpan _maxUsed;
    private bool _disposed;

    public WorkerPool(WorkOptions options, TimeProvider clock, IHostApplicationLifetime lifetime)
        : this(options, clock, lifetime.ApplicationStopping) { }

    internal WorkerPool(WorkOptions options, TimeProvider clock, CancellationToken stopping)
    {
        _clock = clock;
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
            lock (_accounts)
                return _accounts.Values.Sum(account => account.Running);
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
        lock (_accounts)
        {
            AccountOf(job).Waiting.Enqueue(task);
            Meters.QueuedPieces.Add(1);
            Monitor.Pulse(_accounts);
        }
        return await task;
    }

    public void Dispose()
    {
        lock (_accounts)
        {
            if (_disposed)
                return;
            _disposed = true;
            Monitor.PulseAll(_accounts);
        }
        _onStopping.Dispose();
        _handBack.Cancel();
        _handBack.Dispose();
    }

    private JobAccount AccountOf(string job)
    {
        if (!_accounts.TryGetValue(job, out var account))
        {
            foreach (var (idle, _) in _accounts.Where(pair => HasExpired(pair.Value)).ToList())
                _accounts.Remove(idle);
            account = new JobAccount { Used = _maxUsed };
            _accounts[job] = account;
        }
        if (account.Used < _maxUsed - MaxCatchUp)
            account.Used = _maxUsed - MaxCatchUp;
        return account;
    }

    private bool HasExpired(JobAccount account) =>
        account is { Running: 0, Waiting.Count: 0 } && _clock.GetElapsedTime(account.LastServed) > IdleExpiry;

    private void Serve()
    {
        while (TakeNext() is var (account, task))
        {
            var start = _clock.GetTimestamp();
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
            lock (_accounts)
            {
                account.Running--;
                account.LastServed = _clock.GetTimestamp();
                account.Used += _clock.GetElapsedTime(start, account.LastServed);
            }
        }
    }

    /// <summary>Blocks until there is work; null once the pool is disposed.</summary>
    private (JobAccount, Task)? TakeNext()
    {
        lock (_accounts)
        {
            while (!_disposed)
            {
                var waitingJobs = _accounts.Values.Where(account => account.Waiting.Count > 0);
                if (waitingJobs.MinBy(account => (account.Running, account.Used)) is { } next)
                {
                    next.Running++;
                    if (next.Used > _maxUsed)
                        _maxUsed = next.Used;
                    Meters.QueuedPieces.Add(-1);
                    return (next, next.Waiting.Dequeue());
                }
                Monitor.Wait(_accounts);
            }
            return null;
        }
    }

    /// <summary>One job's waiting work, and its use of this silo's workers.</summary>
    private sealed class JobAccount
    {
        public Queue<Task> Waiting { get; } = new();

        public int Running { get; set; }

        /// <summary>The worker time that it has had.</summary>
        public TimeSpan Used { get; set; }

        public long LastServed { get; set; }
    }
}
