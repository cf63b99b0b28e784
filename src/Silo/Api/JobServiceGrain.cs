using System.Buffers;
using System.Diagnostics;
using Orleans.Concurrency;
using StopeGrid.Grains.Jobs;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Layouts.Work;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Api;

/// <summary>
/// Answers clients' calls, over either transport. It keeps no state outside Redis, so any silo can answer for any job.
/// </summary>
[GrainType("stopegrid.desk"), StatelessWorker, Reentrant]
internal sealed partial class JobServiceGrain(
    JobTable jobs,
    ChunkTable chunks,
    ClusterLimits limits,
    RedisHealth health,
    ILogger<JobServiceGrain> log
) : Grain, IJobServiceGrain, IIncomingGrainCallFilter
{
    public async Task<Receipt> SubmitAsync(string id, Submission submission, CancellationToken cancellation)
    {
        RequireValidId(id);
        Admission.CheckSubmission(submission, limits);
        var result = await jobs.CheckSubmissionAsync(id, submission);
        if (result == SubmitResult.Incomplete)
        {
            var missing = await FindChunksToUploadAsync(submission, cancellation);
            if (missing.Length > 0)
                return new Receipt(Job: null, missing);
            result = await StoreAsync(id, submission);
        }
        switch (result)
        {
            case SubmitResult.Stored:
                return new Receipt(await StatusAsync(id, cancellation), Missing: []);
            case SubmitResult.Incomplete:
                return new Receipt(Job: null, await chunks.FindMissingAsync(submission.Chunks()));
            case SubmitResult.Conflict:
                throw new RefusedException(
                    Refusal.Conflict,
                    $"A different job has the id {id}. Choose another id, or delete that job."
                );
            default:
                throw new RefusedException(
                    Refusal.Full,
                    $"The cluster's queue is full, at {limits.MaxOpenJobs:N0} unfinished. "
                        + "Try again later, or raise STOPEGRID_MAX_JOBS on the silos."
                );
        }
    }

    public async Task PutChunkAsync(string hash, byte[] compressed, CancellationToken cancellation)
    {
        RequireValidHash(hash);
        if (compressed.Length > BlobManifest.MaxCompressedBytes)
            throw new RefusedException(Refusal.TooLarge, $"A chunk holds at most {BlobManifest.ChunkBytes:N0} bytes.");
        // The chunk is decompressed only to check its length and its hash.
        using (var buffer = MemoryPool<byte>.Shared.Rent(BlobManifest.ChunkBytes))
            BlobManifest.Decompress(hash, compressed, buffer.Memory.Span[..BlobManifest.ChunkBytes]);
        if (!await chunks.PutAsync(hash, compressed, limited: true))
        {
            throw new RefusedException(
                Refusal.Full,
                $"The cluster's store is full, at {limits.MaxStoreBytes / ClusterLimits.Megabyte:N0} MB. "
                    + "Delete old jobs, or raise STOPEGRID_MAX_STORE_MB on the silos."
            );
        }
    }

    public Task<byte[]> GetChunkAsync(string hash, CancellationToken cancellation)
    {
        RequireValidHash(hash);
        return chunks.GetAsync(hash);
    }

    public async Task<JobStatus[]> ListAsync(int limit, CancellationToken cancellation)
    {
        Admission.Require(
            limit is >= 1 and <= IJobService.MaxListed,
            $"A list holds from 1 to {IJobService.MaxListed} jobs."
        );
        return await AddRefusalsAsync(await jobs.ListAsync(limit));
    }

    public async Task<JobStatus> StatusAsync(string id, CancellationToken cancellation)
    {
        RequireValidId(id);
        if (await jobs.FindAsync(id) is not { } status)
        {
            throw new RefusedException(
                Refusal.NotFound,
                $"The cluster has no job {id}. It may have expired or been deleted: see \"stopegrid jobs list\"."
            );
        }
        var statuses = await AddRefusalsAsync([status]);
        return statuses[0];
    }

    public async Task<JobResult> ResultAsync(string id, CancellationToken cancellation)
    {
        var status = await StatusAsync(id, cancellation);
        if (await jobs.FindResultAsync(id) is { } result)
            return result;
        var state = status.State.ToString().ToLowerInvariant();
        throw new RefusedException(Refusal.Conflict, $"Job {id} has no layout: its state is {state}.");
    }

    public async Task<JobStatus> CancelAsync(string id, CancellationToken cancellation)
    {
        RequireValidId(id);
        await jobs.CancelAsync(id);
        return await StatusAsync(id, cancellation);
    }

    public async Task DeleteAsync(string id, CancellationToken cancellation)
    {
        RequireValidId(id);
        if (!await jobs.DeleteAsync(id))
            throw new RefusedException(Refusal.Conflict, $"Job {id} has not ended. Cancel it first.");
    }

    /// <summary>Runs around every call, and turns its errors into refusals, which every client can read.</summary>
    public async Task Invoke(IIncomingGrainCallContext context)
    {
        if (health.ConnectionRefusal is { } connectionRefusal)
            throw new RefusedException(Refusal.StoreRefuses, connectionRefusal.Message);
        try
        {
            await context.Invoke();
        }
        catch (InvalidDataException exception)
        {
            throw new RefusedException(Refusal.Invalid, $"The upload is not sound. {exception.Message}");
        }
        catch (Exception exception) when (RedisConnection.IsRedisError(exception))
        {
            if (health.Report(exception) is not { } refusal)
                throw new RefusedException(Refusal.Unavailable, "The silo cannot use its Redis.");
            var reason = refusal.Kind == RefusalKind.Memory ? Refusal.Full : Refusal.StoreRefuses;
            throw new RefusedException(reason, refusal.Message);
        }
    }

    private static void RequireValidId(string id) => Admission.Require(JobId.IsValid(id), JobId.Rule);

    private static void RequireValidHash(string hash) =>
        Admission.Require(
            BlobManifest.IsHash(hash),
            "A chunk's name is the SHA-256 of its content, in lower-case hexadecimal."
        );

    /// <summary>
    /// Asks for the design's chunks first, and checks the design before it asks for the rest. So no model is uploaded
    /// for a job that will be refused.
    /// </summary>
    private async Task<string[]> FindChunksToUploadAsync(Submission submission, CancellationToken cancellation)
    {
        var missingFromDesign = await chunks.FindMissingAsync(submission.Design.Chunks.Distinct());
        if (missingFromDesign.Length > 0)
            return missingFromDesign;
        var design = await submission.Design.JoinAsync((hash, _) => chunks.GetAsync(hash), cancellation);
        Admission.CheckDesign(design, limits);
        return await chunks.FindMissingAsync(submission.Chunks());
    }

    /// <summary>
    /// Gives each unfinished job the refusal that blocks it, if any. Redis may answer reads while it refuses writes,
    /// and a job would then only seem slow.
    /// </summary>
    private async Task<JobStatus[]> AddRefusalsAsync(JobStatus[] statuses)
    {
        if (statuses.All(status => status.HasEnded))
            return statuses;
        var generalRefusal = await health.FindRefusalAsync();
        return await Task.WhenAll(statuses.Select(status => AddRefusalAsync(status, generalRefusal)));
    }

    private async Task<JobStatus> AddRefusalAsync(JobStatus status, RedisRefusal? generalRefusal)
    {
        if (status.HasEnded)
            return status;
        return status with { Error = generalRefusal?.Message ?? await jobs.FindRefusalAsync(status.Id) };
    }

    private async Task<SubmitResult> StoreAsync(string id, Submission submission)
    {
        // Even where the client traces nothing, this span gives all the job's coordinators one trace.
        Activity.Current = null;
        using var span = Tracing.Source.StartActivity("accept", ActivityKind.Server, submission.TraceParent);
        span?.SetTag("stopegrid.job", id);
        var result = await jobs.SubmitAsync(id, submission with { TraceParent = span?.Id ?? submission.TraceParent });
        if (result == SubmitResult.Stored)
        {
            LogAccepted(id);
            // If this call is lost, the job supervisor wakes the coordinator.
            GrainFactory.GetGrain<ICoordinatorGrain>(id).WakeAsync().Ignore();
        }
        return result;
    }

    [LoggerMessage(LogLevel.Information, "Job {Job} is accepted.")]
    private partial void LogAccepted(string job);
}
