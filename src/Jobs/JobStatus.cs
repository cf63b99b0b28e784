namespace StopeGrid.Jobs;

/// <summary>Redis stores these names, and Orleans sends the numbers, so neither may change.</summary>
internal enum JobState
{
    /// <summary>The job waits for its first coordinator, or for one to take it over.</summary>
    Queued = 0,
    Running = 1,
    Done = 2,
    Failed = 3,
    Cancelled = 4,
}

/// <summary>A job's state and progress. Times are by Redis's clock.</summary>
[GenerateSerializer, Immutable, Alias("stopegrid.status")]
internal sealed record JobStatus
{
    [Id(0)]
    public required string Id { get; init; }

    [Id(1)]
    public required string Name { get; init; }

    [Id(2)]
    public required JobState State { get; init; }

    [Id(3)]
    public DateTimeOffset Submitted { get; init; }

    [Id(4)]
    public DateTimeOffset? Started { get; init; }

    [Id(5)]
    public DateTimeOffset? Ended { get; init; }

    /// <summary>When the cluster deletes the job.</summary>
    [Id(6)]
    public DateTimeOffset? Expires { get; init; }

    [Id(7)]
    public JobProgress Progress { get; init; } = new();

    /// <summary>How often a new coordinator has taken the job over.</summary>
    [Id(8)]
    public int Takeovers { get; init; }

    /// <summary>Why the job failed. Until the job ends, it is any refusal by Redis that blocks the job.</summary>
    [Id(9)]
    public string? Error { get; init; }

    /// <summary>True where the job failed because of what was submitted, and so would fail again.</summary>
    [Id(10)]
    public bool BadInput { get; init; }

    internal bool HasEnded => State is not (JobState.Queued or JobState.Running);
}
