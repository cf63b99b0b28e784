namespace StopeGrid.Silo.Store;

/// <summary>
/// What a cluster takes in, and how long it keeps it. Sizes are before compression, but for the store's.
/// </summary>
internal sealed record Limits
{
    public const long Megabyte = 1 << 20;

    /// <summary>For a design, with its wireframes, and for the submitter's notes.</summary>
    public const long DesignBytes = 64 * Megabyte;

    public long ModelBytes { get; init; } = 512 * Megabyte;

    /// <summary>Uploads are refused once Redis uses this much memory. Running jobs may go past it.</summary>
    public long StoreBytes { get; init; } = 2048 * Megabyte;

    /// <summary>Jobs that are queued or running.</summary>
    public int OpenJobs { get; init; } = 200;

    /// <summary>For one raise.</summary>
    public int Cells { get; init; } = 2_000_000;

    /// <summary>How long a job is kept once it has ended.</summary>
    public TimeSpan Retention { get; init; } = TimeSpan.FromDays(7);

    /// <summary>How long a chunk is kept while no job uses it.</summary>
    public long GraceMilliseconds => (long)Math.Min(Retention.TotalMilliseconds, 3_600_000);
}
