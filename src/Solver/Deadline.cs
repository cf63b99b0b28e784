using System.Diagnostics;

namespace StopeGrid.Solver;

/// <summary>The time limit and the cancellation of one solve. The clock starts when it is made.</summary>
internal sealed class Deadline(TimeSpan? limit, CancellationToken cancellation)
{
    private readonly long _start = Stopwatch.GetTimestamp();

    public CancellationToken Cancellation => cancellation;

    public TimeSpan? Remaining => limit - Stopwatch.GetElapsedTime(_start);

    public bool Passed => cancellation.IsCancellationRequested || Remaining <= TimeSpan.Zero;

    public StopReason Reason => cancellation.IsCancellationRequested ? StopReason.Cancelled : StopReason.TimeLimit;
}
