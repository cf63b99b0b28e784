using System.Diagnostics;

namespace StopeGrid.Solver;

/// <summary>The time limit and the cancellation of one solve. The clock starts when this is constructed.</summary>
internal sealed class Deadline(TimeSpan? limit, CancellationToken cancellation)
{
    private readonly long _start = Stopwatch.GetTimestamp();

    public CancellationToken Cancellation => cancellation;

    /// <summary>Null without a time limit, and negative once the limit has passed.</summary>
    public TimeSpan? Remaining => limit - Stopwatch.GetElapsedTime(_start);

    /// <summary>Whether the time is up or the caller has cancelled.</summary>
    public bool HasPassed => cancellation.IsCancellationRequested || Remaining <= TimeSpan.Zero;

    /// <summary>The reason to report for a solve that this deadline has stopped.</summary>
    public StopReason Reason => cancellation.IsCancellationRequested ? StopReason.Cancelled : StopReason.TimeLimit;
}
