namespace StopeGrid.Solver.Fast;

/// <summary>What one solve is asked for and has spent. All its searches share it.</summary>
internal sealed class Effort(RaiseOptions options, Deadline deadline, bool certifies)
{
    private long _steps;

    public Deadline Deadline => deadline;

    public int Threads => options.Threads;

    /// <summary>Whether the flows behind each bound are kept.</summary>
    public bool Certifies => certifies;

    public int Steps => (int)Math.Min(_steps, int.MaxValue);

    public int StepsLeft => options.StepLimit - Steps ?? int.MaxValue;

    /// <summary>Why no more work may be done, or null.</summary>
    public StopReason? Spent =>
        deadline.Passed ? deadline.Reason
        : StepsLeft <= 0 ? StopReason.StepLimit
        : null;

    public void Count(int steps) => _steps += steps;

    /// <summary>How far above this value a bound may lie.</summary>
    public long Slack(long value) => (long)Math.Min(options.Gap * Math.Max(1, value), RaiseLimits.MaxMagnitude);
}
