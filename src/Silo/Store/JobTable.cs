using System.Text;
using StackExchange.Redis;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;

namespace StopeGrid.Silo.Store;

/// <summary>What became of a submission, or would.</summary>
internal enum Entry
{
    Stored,

    /// <summary>There is room for it, once all its chunks are in the store.</summary>
    Incomplete,

    /// <summary>Another job has its id.</summary>
    Conflict,
    Full,
}

/// <summary>The jobs in Redis, as clients see them. No call here waits out an outage.</summary>
internal sealed class JobTable(IDatabase redis, Limits limits)
{
    private static readonly RedisValue[] StatusFields =
    [
        "name",
        "state",
        "submitted",
        "started",
        "ended",
        "progress",
        "takeovers",
        "error",
        "bad_input",
    ];

    public static RedisKey KeyOf(string id) => $"stopegrid:job:{id}";

    public static RedisKey RefusalKeyOf(string id) => $"stopegrid:refused:{id}";

    /// <summary>Changes nothing.</summary>
    public async Task<Entry> TryAsync(string id, Submission submission) =>
        Enum.Parse<Entry>((string)(await redis.StepAsync("admit", id, Digest(submission), limits.OpenJobs))!);

    public async Task<Entry> SubmitAsync(string id, Submission submission) =>
        Enum.Parse<Entry>(
            (string)
                (
                    await redis.StepAsync(
                        "submit",
                        id,
                        Digest(submission),
                        limits.OpenJobs,
                        string.Join(' ', submission.Chunks()),
                        submission.Format,
                        Roster.Release,
                        submission.Name,
                        JobJson.Write(submission)
                    )
                )!
        );

    public async Task<JobStatus?> FindAsync(string id)
    {
        if (
            await redis.HashGetAsync(KeyOf(id), StatusFields)
            is not [
                { IsNull: false } name,
                var state,
                var submitted,
                var started,
                var ended,
                var progress,
                var takeovers,
                var error,
                var badInput,
            ]
        )
        {
            return null;
        }
        var reported = progress.IsNull ? new JobProgress() : JobJson.Read<JobProgress>((byte[])progress!);
        return new JobStatus()
        {
            Id = id,
            Name = name!,
            State = Enum.Parse<JobState>((string)state!),
            Submitted = Time(submitted)!.Value,
            Started = Time(started),
            Ended = Time(ended),
            Expires = Time(ended) + limits.Retention,
            Progress = state == nameof(JobState.Running) ? reported : reported with { Running = 0 },
            Takeovers = (int)takeovers,
            Error = error,
            BadInput = (bool)badInput,
        };
    }

    public async Task<JobStatus[]> ListAsync(int most)
    {
        var ids = await redis.SortedSetRangeByRankAsync("stopegrid:jobs", 0, most - 1, Order.Descending);
        return [.. (await Task.WhenAll(ids.Select(id => FindAsync(id!)))).OfType<JobStatus>()];
    }

    /// <summary>The jobs that have not ended, the oldest first.</summary>
    public async Task<string[]> OpenAsync() => (string[])(await redis.StepAsync("open"))!;

    /// <summary>The refusal that the job's coordinator has just met, if it could record that.</summary>
    public async Task<string?> RefusalAsync(string id) => await redis.StringGetAsync(RefusalKeyOf(id));

    /// <summary>Null unless the job is done.</summary>
    public async Task<JobResult?> ResultAsync(string id) =>
        await redis.HashGetAsync(KeyOf(id), ["submission", "layout"]) is [var submission, { IsNull: false } layout]
            ? new JobResult(JobJson.Read<Submission>((byte[])submission!), JobJson.Read<BlobManifest>((byte[])layout!))
            : null;

    public Task CancelAsync(string id) => redis.StepAsync("cancel", id);

    /// <summary>The chunks that no other job uses go at once, since deleting is the remedy for a full store.</summary>
    /// <returns>False where the job has not ended.</returns>
    public async Task<bool> DeleteAsync(string id) => (bool)await redis.StepAsync("delete", id, 0);

    public Task ExpireAsync() =>
        redis.StepAsync("expire", (long)limits.Retention.TotalMilliseconds, limits.GraceMilliseconds);

    /// <summary>Of the content alone, and not by way of JSON, so that every release agrees on it.</summary>
    private static string Digest(Submission submission) =>
        BlobManifest.HashOf(
            Encoding.ASCII.GetBytes(
                string.Join(
                    '/',
                    new[] { submission.Model, submission.Design, submission.Notes }.Select(parcel =>
                        string.Concat(parcel?.Chunks ?? [])
                    )
                )
            )
        );

    private static DateTimeOffset? Time(RedisValue milliseconds) =>
        milliseconds.IsNull ? null : DateTimeOffset.FromUnixTimeMilliseconds((long)milliseconds);
}
