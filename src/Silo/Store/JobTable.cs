using System.Text;
using StackExchange.Redis;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;

namespace StopeGrid.Silo.Store;

/// <summary>The result of submitting a job. store.lua returns these names.</summary>
internal enum SubmitResult
{
    Stored,

    /// <summary>There is room for the job, once all its chunks are in the store.</summary>
    Incomplete,

    /// <summary>A different job has its id.</summary>
    Conflict,

    /// <summary>The queue is full.</summary>
    Full,
}

/// <summary>The jobs in Redis, as clients see them. No call here is retried.</summary>
internal sealed class JobTable(IDatabase redis, ClusterLimits limits)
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

    /// <summary>Checks the id and the queue, and changes nothing. It does not look at the chunks.</summary>
    public async Task<SubmitResult> CheckSubmissionAsync(string id, Submission submission)
    {
        var result = await redis.RunScriptAsync("admit", id, DigestOf(submission), limits.MaxOpenJobs);
        return Enum.Parse<SubmitResult>((string)result!);
    }

    public async Task<SubmitResult> SubmitAsync(string id, Submission submission)
    {
        var result = await redis.RunScriptAsync(
            "submit",
            id,
            DigestOf(submission),
            limits.MaxOpenJobs,
            string.Join(' ', submission.Chunks()),
            submission.Format,
            SiloDirectory.Release,
            submission.Name,
            JobJson.Write(submission)
        );
        return Enum.Parse<SubmitResult>((string)result!);
    }

    /// <summary>Null where there is no such job.</summary>
    public async Task<JobStatus?> FindAsync(string id)
    {
        var values = await redis.HashGetAsync(RedisKeys.Job(id), StatusFields);
        var fields = StatusFields.Zip(values).ToDictionary();
        if (fields["name"].IsNull)
            return null;
        var state = Enum.Parse<JobState>((string)fields["state"]!);
        var ended = ToTime(fields["ended"]);
        return new JobStatus
        {
            Id = id,
            Name = fields["name"]!,
            State = state,
            Submitted = ToTime(fields["submitted"])!.Value,
            Started = ToTime(fields["started"]),
            Ended = ended,
            Expires = ended + limits.Retention,
            Progress = ToProgress(fields["progress"], state),
            Takeovers = (int)fields["takeovers"],
            Error = fields["error"],
            BadInput = (bool)fields["bad_input"],
        };
    }

    /// <summary>Lists the newest jobs, the newest first.</summary>
    public async Task<JobStatus[]> ListAsync(int limit)
    {
        var ids = await redis.SortedSetRangeByRankAsync(RedisKeys.Jobs, 0, limit - 1, Order.Descending);
        var statuses = await Task.WhenAll(ids.Select(id => FindAsync(id!)));
        return [.. statuses.OfType<JobStatus>()];
    }

    /// <summary>Lists the ids of the jobs that have not ended, the oldest first.</summary>
    public async Task<string[]> ListOpenAsync() => (string[])(await redis.RunScriptAsync("open"))!;

    /// <summary>The refusal that the job's coordinator has just met, if it could record that.</summary>
    public async Task<string?> FindRefusalAsync(string id) => await redis.StringGetAsync(RedisKeys.Refusal(id));

    /// <summary>Null unless the job is done.</summary>
    public async Task<JobResult?> FindResultAsync(string id)
    {
        var values = await redis.HashGetAsync(RedisKeys.Job(id), ["submission", "layout"]);
        if (values is not [var submission, { IsNull: false } layout])
            return null;
        return new JobResult(
            JobJson.Read<Submission>((byte[])submission!),
            JobJson.Read<BlobManifest>((byte[])layout!)
        );
    }

    public Task CancelAsync(string id) => redis.RunScriptAsync("cancel", id);

    /// <returns>False where the job has not ended.</returns>
    public async Task<bool> DeleteAsync(string id)
    {
        // Chunks that no other job uses are removed at once, since deleting is the remedy for a full store.
        const int GraceMilliseconds = 0;
        return (bool)await redis.RunScriptAsync("delete", id, GraceMilliseconds);
    }

    /// <summary>Deletes jobs that ended longer ago than the retention period.</summary>
    public Task ExpireAsync() =>
        redis.RunScriptAsync("expire", (long)limits.Retention.TotalMilliseconds, limits.GraceMilliseconds);

    /// <summary>A hash of a job's content. It does not go through JSON, so every release agrees on it.</summary>
    private static string DigestOf(Submission submission)
    {
        BlobManifest?[] blobs = [submission.Model, submission.Design, submission.Notes];
        var hashes = string.Join('/', blobs.Select(blob => string.Concat(blob?.Chunks ?? [])));
        return BlobManifest.HashOf(Encoding.ASCII.GetBytes(hashes));
    }

    private static JobProgress ToProgress(RedisValue json, JobState state)
    {
        var progress = json.IsNull ? new JobProgress() : JobJson.Read<JobProgress>((byte[])json!);
        // The last report of a coordinator that has stopped may still count pieces as running.
        return state == JobState.Running ? progress : progress with { Running = 0 };
    }

    private static DateTimeOffset? ToTime(RedisValue milliseconds) =>
        milliseconds.IsNull ? null : DateTimeOffset.FromUnixTimeMilliseconds((long)milliseconds);
}
