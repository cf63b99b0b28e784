using System.Text.Json;
using StackExchange.Redis;
using StopeGrid.Grains.Jobs;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Silo.Store;

/// <summary>The jobs in Redis, as coordinators see them. Every call is retried until Redis accepts it.</summary>
internal sealed partial class RedisJobStore(
    IDatabase redis,
    ChunkTable chunks,
    RedisRetry retry,
    ILogger<RedisJobStore> log
) : IJobStore
{
    /// <summary>
    /// A job fails after this many coordinators in a row are lost without saving a piece. A job that brings down its
    /// coordinator's silo must not go on to bring down every other.
    /// </summary>
    public const int MaxClaimsWithoutProgress = 5;

    private readonly BlockModelCache _models = new();

    public IDatabase Redis => redis;

    public RedisRetry Retry => retry;

    public async Task<IJobClaim?> ClaimAsync(string job, CancellationToken cancellation)
    {
        var stored = await retry.RunAsync(
            () => redis.HashGetAsync(RedisKeys.Job(job), ["format", "release", "submission", "ended"]),
            cancellation
        );
        if (stored is not [var format, var release, var submissionJson, var ended] || format.IsNull || !ended.IsNull)
            return null;
        if ((int)format > Submission.CurrentFormat)
            return LeaveForNewerRelease(job);

        var submission = JobJson.Read<Submission>((byte[])submissionJson!);
        var design = ReadDesignAsync(submission.Design, cancellation);
        await ((Task)design).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        // A newer release may have added a rule. Any other error fails the job when the claim loads it.
        if (design.Exception?.InnerException is JsonException && VersionOf(release!) > VersionOf(SiloDirectory.Release))
            return LeaveForNewerRelease(job);

        return await TakeOwnershipAsync(job, submission, design, cancellation);
    }

    /// <exception cref="InvalidDataException">The blob does not hold a valid model.</exception>
    public Task<BlockModel> ReadModelAsync(BlobManifest manifest, CancellationToken cancellation) =>
        _models.GetAsync(manifest, ReadBlobAsync, cancellation);

    /// <summary>Stores a job's chunks, however full the store is.</summary>
    /// <param name="contents">The uncompressed chunks, by hash.</param>
    public Task WriteChunksAsync(
        string job,
        IReadOnlyDictionary<string, ReadOnlyMemory<byte>> contents,
        CancellationToken cancellation
    )
    {
        return BlobManifest.TransferAsync(contents.Keys, WriteChunkAsync, cancellation);

        Task WriteChunkAsync(string hash, CancellationToken stop)
        {
            var compressed = BlobManifest.Compress(contents[hash].Span);
            return retry.RunAsync(() => chunks.PutAsync(hash, compressed, limited: false), stop, job);
        }
    }

    /// <summary>The numeric part of a release's name, such as 1.2.0 of 1.2.0-beta.</summary>
    private static Version VersionOf(string release) => Version.Parse(release.Split('-', '+')[0]);

    /// <summary>Null where the job has ended meanwhile, or has now failed for losing too many coordinators.</summary>
    private async Task<IJobClaim?> TakeOwnershipAsync(
        string job,
        Submission submission,
        Task<Design> design,
        CancellationToken cancellation
    )
    {
        var owner = Guid.NewGuid().ToString("N");
        var failureReason =
            $"{MaxClaimsWithoutProgress} silos in a row were lost while they coordinated this job. "
            + "They may need more memory.";
        var reply = await retry.RunAsync(
            () => redis.RunScriptAsync("claim", job, owner, MaxClaimsWithoutProgress, failureReason),
            cancellation
        );
        if (reply.IsNull)
            return null;
        var started = DateTimeOffset.FromUnixTimeMilliseconds((long)reply[0]);
        var savedKeys = (string[])reply[1]!;
        return new RedisClaim(this, job, owner, submission, design, savedKeys) { Started = started };
    }

    private async Task<Design> ReadDesignAsync(BlobManifest manifest, CancellationToken cancellation) =>
        DesignFormat.Read(await ReadBlobAsync(manifest, cancellation));

    private Task<byte[]> ReadBlobAsync(BlobManifest manifest, CancellationToken cancellation) =>
        manifest.JoinAsync((hash, stop) => retry.RunAsync(() => chunks.GetAsync(hash), stop), cancellation);

    private IJobClaim? LeaveForNewerRelease(string job)
    {
        LogLeftForNewerRelease(job);
        return null;
    }

    [LoggerMessage(LogLevel.Warning, "Job {Job} is left for a silo of a newer release.")]
    private partial void LogLeftForNewerRelease(string job);
}
