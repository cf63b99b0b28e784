namespace StopeGrid.Silo.Store;

/// <summary>What a cluster accepts, and how long it keeps it. The defaults are listed in docs/cluster.md.</summary>
internal sealed record ClusterLimits
{
    public const long Megabyte = 1 << 20;

    /// <summary>
    /// The limit for a design with its wireframes, and for the submitter's notes, before compression.
    /// </summary>
    public const long MaxDesignBytes = 64 * Megabyte;

    /// <summary>Long enough to finish a slow upload, or to submit another job on the same model.</summary>
    private static readonly TimeSpan MaxGracePeriod = TimeSpan.FromHours(1);

    /// <summary>The limit for an encoded block model, before compression.</summary>
    public long MaxModelBytes { get; init; } = 512 * Megabyte;

    /// <summary>Uploads are refused once Redis uses this much memory. Running jobs may go past it.</summary>
    public long MaxStoreBytes { get; init; } = 2048 * Megabyte;

    /// <summary>The limit on jobs that are queued or running.</summary>
    public int MaxOpenJobs { get; init; } = 200;

    /// <summary>The limit on the cells of one raise's cylindrical grid.</summary>
    public int MaxCells { get; init; } = 2_000_000;

    /// <summary>How long a job is kept once it has ended.</summary>
    public TimeSpan Retention { get; init; } = TimeSpan.FromDays(7);

    /// <summary>How long a chunk is kept while no job uses it.</summary>
    public long GraceMilliseconds => (long)Math.Min(Retention.TotalMilliseconds, MaxGracePeriod.TotalMilliseconds);
}
