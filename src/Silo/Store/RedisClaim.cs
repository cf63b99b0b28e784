using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using StackExchange.Redis;
using StopeGrid.Grains.Jobs;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Silo.Store;

/// <summary>
/// A coordinator's hold on a job in Redis. Every write names its owner, so a silo that wakes from a pause can spoil
/// nothing.
/// </summary>
/// <param name="savedKeys">The pieces that earlier coordinators saved.</param>
internal sealed class RedisClaim(
    RedisJobStore store,
    string job,
    string owner,
    Submission submission,
    Task<Design> design,
    string[] savedKeys
) : IClaim, IOutcomeStore
{
    private static readonly byte[] Release = Encoding.UTF8.GetBytes(Roster.Release);

    /// <summary>
    /// A resumed job asks for thousands of outcomes at once, which would hold up all else on the connection.
    /// </summary>
    private static readonly SemaphoreSlim Reads = new(16);

    private readonly HashSet<string> _saved = [.. savedKeys];

    public required DateTimeOffset Started { get; init; }

    public string? TraceParent => submission.TraceParent;

    public IOutcomeStore Outcomes => this;

    public async Task<(BlockModel Model, Design Design)> LoadAsync(CancellationToken cancellation)
    {
        try
        {
            return (await store.Models.GetAsync(submission.Model, store.ReadAsync, cancellation), await design);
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
                $"Release {Roster.Release} cannot read the stored design. Submit the job again. {exception.Message}",
                exception
            );
        }
    }

    public async Task<bool> ReportAsync(JobProgress progress, CancellationToken cancellation) =>
        (bool)await StepAsync("report", [JobJson.Write(progress)], cancellation);

    public async Task FinishAsync(MineLayout layout, JobProgress progress, CancellationToken cancellation)
    {
        Dictionary<string, ReadOnlyMemory<byte>> chunks = [];
        var parcel = BlobManifest.Cut(JobJson.Write(layout), chunks);
        do
        {
            await BlobManifest.EachAsync(
                chunks,
                (chunk, stop) =>
                    store.PatientlyAsync(
                        () => store.Chunks.PutAsync(chunk.Key, BlobManifest.Compress(chunk.Value.Span), limited: false),
                        stop,
                        job
                    ),
                cancellation
            );
        } while (
            !(bool)
                await StepAsync(
                    "finish",
                    [JobJson.Write(progress), JobJson.Write(parcel), string.Join(' ', chunks.Keys)],
                    cancellation
                )
        );
    }

    public Task FailAsync(Exception exception, JobProgress progress, CancellationToken cancellation)
    {
        var reason = exception is InputException or RunException or RefusedException
            ? exception.Message
            : $"{exception.GetType().Name}: {exception.Message}";
        return StepAsync("fail", [JobJson.Write(progress), reason, exception is InputException], cancellation);
    }

    /// <summary>One try: the job is taken over whether or not this gets through.</summary>
    public async Task ReleaseAsync() =>
        await ((Task)store.Redis.StepAsync("release", job, owner)).ConfigureAwait(
            ConfigureAwaitOptions.SuppressThrowing
        );

    public bool Has(string key) => _saved.Contains(key);

    public async Task<byte[]?> FindAsync(string key, byte[] order, CancellationToken cancellation)
    {
        await Reads.WaitAsync(cancellation);
        try
        {
            byte[]? saved = await store.PatientlyAsync(
                () => store.Redis.HashGetAsync($"stopegrid:pieces:{job}", key),
                cancellation
            );
            var fingerprint = Fingerprint(order);
            if (saved is null || !saved.AsSpan().StartsWith(fingerprint))
                return null;
            using var gzip = new GZipStream(
                new MemoryStream(saved, fingerprint.Length, saved.Length - fingerprint.Length),
                CompressionMode.Decompress
            );
            using var outcome = new MemoryStream();
            gzip.CopyTo(outcome);
            return outcome.ToArray();
        }
        finally
        {
            Reads.Release();
        }
    }

    public Task SaveAsync(string key, byte[] order, byte[] outcome, CancellationToken cancellation) =>
        StepAsync("save", [key, (byte[])[.. Fingerprint(order), .. BlobManifest.Compress(outcome)]], cancellation);

    /// <summary>Another release may answer the same order differently, and a layout must not mix the two.</summary>
    private static byte[] Fingerprint(byte[] order) => HMACSHA256.HashData(Release, order);

    private Task<RedisResult> StepAsync(string step, RedisValue[] arguments, CancellationToken cancellation) =>
        store.PatientlyAsync(() => store.Redis.StepAsync(step, [job, owner, .. arguments]), cancellation, job);
}
