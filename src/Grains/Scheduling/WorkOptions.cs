namespace StopeGrid.Grains.Scheduling;

/// <summary>How much one silo takes on.</summary>
internal sealed record WorkOptions
{
    /// <summary>Threads that solve pieces. A silo with none only coordinates.</summary>
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// Jobs that this silo coordinates at once. Each holds its model in memory; the others wait, holding nothing.
    /// </summary>
    public int ActiveJobs { get; init; } = 8;

    public TimeSpan MaxPieceDuration { get; init; } = Timeout.InfiniteTimeSpan;

    /// <summary>How long a stopping silo lets running pieces go on, before it hands them back.</summary>
    public TimeSpan Drain { get; init; }
}
