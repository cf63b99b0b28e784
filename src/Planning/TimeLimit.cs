namespace StopeGrid.Planning;

/// <summary>A token that is cancelled at a deadline, or sooner with its job.</summary>
internal sealed class TimeLimit : IDisposable
{
    /// <summary>A timer cannot be set much further ahead than this.</summary>
    private static readonly TimeSpan MaxDelay = TimeSpan.FromDays(40);

    private readonly CancellationTokenSource _timer;
    private readonly CancellationTokenSource _linked;

    /// <param name="deadline">Null for none.</param>
    public TimeLimit(DateTimeOffset? deadline, TimeProvider clock, CancellationToken jobCancellation)
    {
        _timer = new CancellationTokenSource(DelayUntil(deadline, clock), clock);
        _linked = CancellationTokenSource.CreateLinkedTokenSource(_timer.Token, jobCancellation);
    }

    /// <summary>It is cancelled from the start where the deadline has passed.</summary>
    public CancellationToken Token => _linked.Token;

    public void Dispose()
    {
        _linked.Dispose();
        _timer.Dispose();
    }

    private static TimeSpan DelayUntil(DateTimeOffset? deadline, TimeProvider clock)
    {
        if (deadline is null)
            return Timeout.InfiniteTimeSpan;
        var remaining = deadline.Value - clock.GetUtcNow();
        return TimeSpan.FromTicks(Math.Clamp(remaining.Ticks, 0, MaxDelay.Ticks));
    }
}
