using Microsoft.Extensions.Time.Testing;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>
/// A fake clock that jumps to the end of every delay of one length as soon as the delay starts. A retry loop then runs
/// at full speed, and the clock shows exactly how long it would have taken.
/// </summary>
internal sealed class DelaySkippingClock(TimeSpan delay) : FakeTimeProvider
{
    public TimeSpan Elapsed => GetUtcNow() - Start;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = base.CreateTimer(callback, state, dueTime, period);
        if (dueTime == delay)
            Advance(delay);
        return timer;
    }
}
