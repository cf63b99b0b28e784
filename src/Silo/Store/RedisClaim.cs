using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using StackExchange.Redis;
using StopeGrid.Grains.Jobs;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Silo.Store;

/// <summary>
/// A coordinator's claim on a job in Redis. Every write carries the claim's owner id, and Redis ignores it unless that
/// is still the job's owner. So a silo that resumes after a long pause cannot damage the job.
/// </summary>
/// <param name="design">The finished reading of the job's design, which may have failed.</param>
/// <param name="savedKeys">The keys of the pieces that earlier coordinators saved.</param>
internal sealed class RedisClaim(
    RedisJobStore store,
    string job,
    string owner,
    Submission submission,
    Task<Design> design,
    string[] savedKeys
) : IJobClaim, IResultStore
{
    /// <summary>
    /// A resumed job asks for thousands of outcomes at once, which would delay everything else on the connection.
    /// </summary>
    private const int MaxConcurrentReads = 16;

    private static readonly SemaphoreSlim ReadSlots = new(MaxConcurrentReads);
    private static readonly byte[] ReleaseName = Encoding.UTF8.GetBytes(SiloDirectory.Release);

    private readonly HashSet<string> _savedKeys = [.. savedKeys];

    public required DateTimeOffset Started { get; init; }

    public string? TraceParent => submission.TraceParent;

    public IResultStore Results => this;

    public async Task<(BlockModel Model, Design Design)> LoadAsync(CancellationToken cancellation)
    {
        try
        {
            var model = await store.ReadModelAsync(submission.Model, cancellation);
            return (model, await design);
        }
        catch (InvalidDataException exception)
        {
            throw new InputException(
                $"The block model that was uploaded cannot be read. {exception.Message}",
                exception
            );
        }
        catch (JsonException exception)
        {
            throw new RunException(
                $"Release {SiloDirectory.Release} cannot read the stored design. Submit the job again. "
                    + exception.Message,
                exception
            );
        }
    }

    public async Task<bool> ReportAsync(JobProgress progress, CancellationToken cancellation) =>
        (bool)await WriteAsync("report", [JobJson.Write(progress)], cancellation);

    public async Task FinishAsync(MineLayout layout, JobProgress progress, CancellationToken cancellation)
    {
        Dictionary<string, ReadOnlyMemory<byte>> chunks = [];
        var manifest = BlobManifest.Split(LayoutFormat.Write(layout), chunks);
        RedisValue[] arguments = [JobJson.Write(progress), JobJson.Write(manifest), string.Join(' ', chunks.Keys)];
        // A chunk that no job uses yet can expire during an outage. The chunks are then written again.
        var isFinished = false;
        while (!isFinished)
        {
            await store.WriteChunksAsync(job, chunks, cancellation);
            isFinished = (bool)await WriteAsync("finish", arguments, cancellation);
        }
    }

    public Task FailAsync(Exception exception, JobProgress progress, CancellationToken cancellation)
    {
        var hasMessageForUser = exception is InputException or RunException or RefusedException;
        var reason = hasMessageForUser ? exception.Message : $"{exception.GetType().Name}: {exception.Message}";
        var isBadInput = exception is InputException;
        return WriteAsync("fail", [JobJson.Write(progress), reason, isBadInput], cancellation);
    }

    /// <summary>Makes one attempt only, since the job is taken over whether or not it succeeds.</summary>
    public async Task ReleaseAsync()
    {
        Task releasing = store.Redis.RunScriptAsync("release", job, owner);
        await releasing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public bool Has(string key) => _savedKeys.Contains(key);

    public async Task<byte[]?> FindAsync(string key, byte[] request, CancellationToken cancellation)
    {
        await ReadSlots.WaitAsync(cancellation);
        try
        {
            byte[]? saved = await store.Retry.RunAsync(
                () => store.Redis.HashGetAsync(RedisKeys.Pieces(job), key),
                cancellation
            );
            var fingerprint = FingerprintOf(request);
            if (saved is null || !saved.AsSpan().StartsWith(fingerprint))
                return null;
            return Decompress(saved, start: fingerprint.Length);
        }
        finally
        {
            ReadSlots.Release();
        }
    }

    /// <summary>Saves the request's fingerprint, followed by the gzipped outcome.</summary>
    public Task SaveAsync(string key, byte[] request, byte[] outcome, CancellationToken cancellation)
    {
        byte[] saved = [.. FingerprintOf(request), .. BlobManifest.Compress(outcome)];
        return WriteAsync("save", [key, saved], cancellation);
    }

    /// <summary>
    /// A hash of the request and of this release. Another release may answer the same request differently, and a layout
    /// must not mix the two.
    /// </summary>
    private static byte[] FingerprintOf(byte[] request) => HMACSHA256.HashData(ReleaseName, request);

    private static byte[] Decompress(byte[] bytes, int start)
    {
        using var compressed = new MemoryStream(bytes, start, bytes.Length - start);
        using var gzip = new GZipStream(compressed, CompressionMode.Decompress);
        using var content = new MemoryStream();
        gzip.CopyTo(content);
        return content.ToArray();
    }

    /// <summary>Runs one of store.lua's operations as the job's owner.</summary>
    private Task<RedisResult> WriteAsync(string operation, RedisValue[] arguments, CancellationToken cancellation) =>
        store.Retry.RunAsync(
            () => store.Redis.RunScriptAsync(operation, [job, owner, .. arguments]),
            cancellation,
            job
        );
}
