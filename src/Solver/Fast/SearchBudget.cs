namespace StopeGrid.Solver.Fast;

/// <summary>
/// The limits of one solve, and the iterations that it has used. The searches of the whole raise and of its wedges
/// share one budget. An iteration is what <see cref="RaiseOptions.StepLimit"/> calls a step.
/// </summary>
internal sealed class SearchBudget(RaiseOptions options, Deadline deadline)
{
    private long _iterations;

    public Deadline Deadline => deadline;

    public int Threads => options.Threads;

    public int Iterations => (int)Math.Min(_iterations, int.MaxValue);

    public int RemainingIterations => options.StepLimit is { } limit ? limit - Iterations : int.MaxValue;

    /// <summary>The limit that has been reached, or null if work may go on.</summary>
    public StopReason? ReachedLimit
    {
        get
        {
            if (deadline.HasPassed)
                return deadline.Reason;
            return RemainingIterations <= 0 ? StopReason.StepLimit : null;
        }
    }

    public void AddIterations(int iterations) => _iterations += iterations;

    /// <summary>The absolute gap that is asked for: how far above this value the final bound may lie.</summary>
    public long AllowedGap(long value) => (long)Math.Min(options.Gap * Math.Max(1, value), RaiseLimits.MaxMagnitude);
}
