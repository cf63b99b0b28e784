using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Grains.Jobs;

/// <summary>
/// Where jobs are kept: in memory for an embedded silo, in Redis for a cluster. During an outage its calls wait, and do
/// not fail.
/// </summary>
internal interface IJobStore
{
    /// <summary>
    /// Takes a job over from any earlier coordinator. Null where it has ended, is unknown, or needs a newer release.
    /// </summary>
    Task<IJobClaim?> ClaimAsync(string job, CancellationToken cancellation);
}

/// <summary>
/// One coordinator's exclusive right to run a job. Once the job is cancelled or claimed again, nothing written through
/// it has effect.
/// </summary>
internal interface IJobClaim
{
    /// <summary>When the job was first claimed: its time limit runs from then.</summary>
    DateTimeOffset Started { get; }

    /// <summary>The W3C trace context of whoever submitted the job.</summary>
    string? TraceParent { get; }

    /// <summary>Null where results are not saved, and so need not be encoded.</summary>
    IResultStore? Results { get; }

    /// <exception cref="Mining.InputException">What was submitted cannot be planned.</exception>
    Task<(BlockModel Model, Design Design)> LoadAsync(CancellationToken cancellation);

    /// <returns>False once the claim has been lost.</returns>
    Task<bool> ReportAsync(JobProgress progress, CancellationToken cancellation);

    Task FinishAsync(MineLayout layout, JobProgress progress, CancellationToken cancellation);

    Task FailAsync(Exception exception, JobProgress progress, CancellationToken cancellation);

    /// <summary>Leaves the job, unharmed, for another coordinator.</summary>
    Task ReleaseAsync();
}

/// <summary>
/// The encoded results of a job's finished work. Each is saved with a fingerprint of its request, and is found only for
/// that same request.
/// </summary>
internal interface IResultStore
{
    /// <summary>True where an earlier coordinator saved something under the key.</summary>
    bool Has(string key);

    Task<byte[]?> FindAsync(string key, byte[] request, CancellationToken cancellation);

    Task SaveAsync(string key, byte[] request, byte[] result, CancellationToken cancellation);
}
