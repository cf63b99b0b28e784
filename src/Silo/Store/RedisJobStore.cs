using System.Text.Json;
using StackExchange.Redis;
using StopeGrid.Grains.Jobs;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Layouts;

namespace StopeGrid.Silo.Store;

/// <summary>The jobs in Redis, as coordinators see them.</summary>
internal sealed partial class RedisJobStore(
    IDatabase redis,
    ChunkTable chunks,
    RedisHealth health,
    ILogger<RedisJobStore> log
) : IJobStore
{
    /// <summary>A job that brings down its coordinator's silo must not go on to bring down every other.</summary>
    public const int MaxFruitlessClaims = 5;

    private static readonly TimeSpan RetryPeriod = TimeSpan.FromMilliseconds(250);

    /// <summary>
    /// A refusal is recorded anew at each retry, and removed when the call goes through. Should the silo be lost first,
    /// the record lapses after this long.
    /// </summary>
    private const int RefusalMilliseconds = 2000;

    /// <summary>Calls that have failed, and are being repeated.</summary>
    private int _waiting;

    public IDatabase Redis => redis;

    public ChunkTable Chunks => chunks;

    public SharedModels Models { get; } = new();

    public async Task<IClaim?> ClaimAsync(string job, CancellationToken cancellation)
    {
        var stored = await PatientlyAsync(
            () => redis.HashGetAsync(JobTable.KeyOf(job), ["format", "release", "submission", "ended"]),
            cancellation
        );
        if (stored is not [{ IsNull: false } format, var release, var text, { IsNull: true }])
            return null;
        if ((int)format > Submission.CurrentFormat)
            return LeftForNewer(job);
        var submission = JobJson.Read<Submission>((byte[])text!);
        var design = ReadDesignAsync(submission.Design, cancellation);
        await ((Task)design).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        // A newer release may have added a rule. Any other fault is the claim's to report.
        if (design.Exception?.InnerException is JsonException && Number(release!) > Number(Roster.Release))
            return LeftForNewer(job);

        var owner = Guid.NewGuid().ToString("N");
        var reason =
            $"{MaxFruitlessClaims} silos in a row were lost while they coordinated this job. They may need more memory.";
        var claimed = await PatientlyAsync(
            () => redis.StepAsync("claim", job, owner, MaxFruitlessClaims, reason),
            cancellation
        );
        return claimed.IsNull
            ? null
            : new RedisClaim(this, job, owner, submission, design, (string[])claimed[1]!)
            {
                Started = DateTimeOffset.FromUnixTimeMilliseconds((long)claimed[0]),
            };
    }

    public Task<byte[]> ReadAsync(BlobManifest parcel, CancellationToken cancellation) =>
        parcel.JoinAsync((hash, stop) => PatientlyAsync(() => chunks.GetAsync(hash), stop), cancellation);

    /// <summary>Repeats a call until Redis takes it, so that neither an outage nor a refusal fails a job.</summary>
    /// <param name="job">
    /// The job whose clients are told of a refusal. Redis may refuse only a large write, or only one key, and a general
    /// check would not show that.
    /// </param>
    public async Task<T> PatientlyAsync<T>(Func<Task<T>> call, CancellationToken cancellation, string? job = null)
    {
        var hasFailed = false;
        try
        {
            while (true)
            {
                try
                {
                    var answer = await call().WaitAsync(cancellation);
                    if (hasFailed && job is not null)
                        redis.KeyDeleteAsync(JobTable.RefusalKeyOf(job)).Ignore();
                    return answer;
                }
                catch (Exception exception) when (RedisLink.IsFault(exception))
                {
                    if (!hasFailed)
                        Interlocked.Increment(ref _waiting);
                    hasFailed = true;
                    if (health.Report(exception) is { } refusal && job is not null)
                        redis.StepAsync("refused", job, refusal.Message, RefusalMilliseconds).Ignore();
                    await Task.Delay(RetryPeriod, cancellation);
                }
            }
        }
        finally
        {
            if (hasFailed && Interlocked.Decrement(ref _waiting) == 0 && !cancellation.IsCancellationRequested)
                health.ReportRecovery();
        }
    }

    private static Version Number(string release) => Version.Parse(release.Split('-', '+')[0]);

    private async Task<Design> ReadDesignAsync(BlobManifest design, CancellationToken cancellation) =>
        JobJson.Read<Design>(await ReadAsync(design, cancellation), JobJson.Strict);

    private IClaim? LeftForNewer(string job)
    {
        LogLeft(job);
        return null;
    }

    [LoggerMessage(LogLevel.Warning, "Job {Job} is left for a silo of a newer release.")]
    private partial void LogLeft(string job);
}
