using System.Buffers;
using System.Diagnostics;
using Orleans.Concurrency;
using StopeGrid.Grains.Jobs;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Layouts.Work;
using StopeGrid.Silo.Store;
using static StopeGrid.Silo.Clustered.Admission;

namespace StopeGrid.Silo.Clustered;

/// <summary>Answers clients, by either way in, from the store alone: so any silo can answer for any job.</summary>
[GrainType("stopegrid.desk"), StatelessWorker, Reentrant]
internal sealed partial class JobServiceGrain(
    JobTable jobs,
    ChunkTable chunks,
    Limits limits,
    RedisHealth health,
    ILogger<JobServiceGrain> log
) : Grain, IJobServiceGrain, IIncomingGrainCallFilter
{
    public async Task<Receipt> SubmitAsync(string id, Submission submission, CancellationToken cancellation)
    {
        Need(JobId.IsValid(id), JobId.Rule);
        Check(submission, limits);
        var entry = await jobs.TryAsync(id, submission);
        if (entry == Entry.Incomplete)
        {
            // The design is asked for first, so that no model is uploaded for a job that will be turned down.
            if (await chunks.MissingAsync(submission.Design.Chunks.Distinct()) is [_, ..] ofDesign)
                return new Receipt(null, ofDesign);
            CheckDesign(await submission.Design.JoinAsync((hash, _) => chunks.GetAsync(hash), cancellation), limits);
            if (await chunks.MissingAsync(submission.Chunks()) is [_, ..] missing)
                return new Receipt(null, missing);
            entry = await StoreAsync(id, submission);
        }
        return entry switch
        {
            Entry.Stored => new Receipt(await StatusAsync(id, cancellation), []),
            Entry.Incomplete => new Receipt(null, await chunks.MissingAsync(submission.Chunks())),
            Entry.Conflict => throw new RefusedException(
                Refusal.Conflict,
                $"A different job has the id {id}. Choose another id, or delete that job."
            ),
            _ => throw new RefusedException(
                Refusal.Full,
                $"The cluster's queue is full, at {limits.OpenJobs:N0} unfinished. "
                    + "Try again later, or raise STOPEGRID_MAX_JOBS on the silos."
            ),
        };
    }

    public async Task PutChunkAsync(string hash, byte[] compressed, CancellationToken cancellation)
    {
        NeedHash(hash);
        if (compressed.Length > BlobManifest.MaxCompressedBytes)
            throw new RefusedException(Refusal.TooLarge, $"A chunk holds at most {BlobManifest.ChunkBytes:N0} bytes.");
        using (var room = MemoryPool<byte>.Shared.Rent(BlobManifest.ChunkBytes))
            BlobManifest.Expand(hash, compressed, room.Memory.Span[..BlobManifest.ChunkBytes]);
        if (!await chunks.PutAsync(hash, compressed, limited: true))
        {
            throw new RefusedException(
                Refusal.Full,
                $"The cluster's store is full, at {limits.StoreBytes / Limits.Megabyte:N0} MB. "
                    + "Delete old jobs, or raise STOPEGRID_MAX_STORE_MB on the silos."
            );
        }
    }

    public Task<byte[]> GetChunkAsync(string hash, CancellationToken cancellation)
    {
        NeedHash(hash);
        return chunks.GetAsync(hash);
    }

    public async Task<JobStatus[]> ListAsync(int most, CancellationToken cancellation)
    {
        Need(most is >= 1 and <= IJobService.MaxListed, $"A list holds from 1 to {IJobService.MaxListed} jobs.");
        return await WithRefusalsAsync(await jobs.ListAsync(most));
    }

    public async Task<JobStatus> StatusAsync(string id, CancellationToken cancellation)
    {
        Need(JobId.IsValid(id), JobId.Rule);
        var status = await jobs.FindAsync(id)
            ?? throw new RefusedException(
                Refusal.NotFound,
                $"The cluster has no job {id}. It may have expired or been deleted: see \"stopegrid jobs list\"."
            );
        var statuses = await WithRefusalsAsync([status]);
        return statuses[0];
    }

    public async Task<JobResult> ResultAsync(string id, CancellationToken cancellation)
    {
        var status = await StatusAsync(id, cancellation);
        return await jobs.ResultAsync(id)
            ?? throw new RefusedException(
                Refusal.Conflict,
                $"Job {id} has no layout: its state is {status.State.ToString().ToLowerInvariant()}."
            );
    }

    public async Task<JobStatus> CancelAsync(string id, CancellationToken cancellation)
    {
        Need(JobId.IsValid(id), JobId.Rule);
        await jobs.CancelAsync(id);
        return await StatusAsync(id, cancellation);
    }

    public async Task DeleteAsync(string id, CancellationToken cancellation)
    {
        Need(JobId.IsValid(id), JobId.Rule);
        if (!await jobs.DeleteAsync(id))
            throw new RefusedException(Refusal.Conflict, $"Job {id} has not ended. Cancel it first.");
    }

    /// <summary>Gives the faults that any call can meet a form that every client knows.</summary>
    public async Task Invoke(IIncomingGrainCallContext context)
    {
        if (health.ConnectionRefusal is { } shutOut)
            throw new RefusedException(Refusal.StoreRefuses, shutOut.Message);
        try
        {
            await context.Invoke();
        }
        catch (InvalidDataException exception)
        {
            throw new RefusedException(Refusal.Invalid, $"The upload is not sound. {exception.Message}");
        }
        catch (Exception exception) when (RedisLink.IsFault(exception))
        {
            throw health.Report(exception) switch
            {
                null => new RefusedException(Refusal.Unavailable, "The silo cannot use its Redis."),
                { Kind: RefusalKind.Memory } full => new RefusedException(Refusal.Full, full.Message),
                var refusal => new RefusedException(Refusal.StoreRefuses, refusal.Message),
            };
        }
    }

    private static void NeedHash(string hash) =>
        Need(BlobManifest.IsHash(hash), "A chunk's name is the SHA-256 of its content, in lower-case hexadecimal.");

    /// <summary>Redis may answer reads while it refuses writes, and then a job would only seem slow.</summary>
    private async Task<JobStatus[]> WithRefusalsAsync(JobStatus[] statuses)
    {
        if (statuses.All(status => status.HasEnded))
            return statuses;
        var general = await health.FindRefusalAsync();
        return await Task.WhenAll(statuses.Select(status => WithRefusalAsync(status, general)));
    }

    private async Task<JobStatus> WithRefusalAsync(JobStatus status, RedisRefusal? general) =>
        status.HasEnded ? status : status with { Error = general?.Message ?? await jobs.RefusalAsync(status.Id) };

    private async Task<Entry> StoreAsync(string id, Submission submission)
    {
        // Even where the client traces nothing, this span gives all the job's coordinators one trace.
        Activity.Current = null;
        using var span = Tracing
            .Source.StartActivity("accept", ActivityKind.Server, submission.TraceParent)
            ?.SetTag("stopegrid.job", id);
        var entry = await jobs.SubmitAsync(id, submission with { TraceParent = span?.Id ?? submission.TraceParent });
        if (entry == Entry.Stored)
        {
            LogAccepted(id);
            // Should this be lost, the keeper wakes the job.
            GrainFactory.GetGrain<ICoordinatorGrain>(id).WakeAsync().Ignore();
        }
        return entry;
    }

    [LoggerMessage(LogLevel.Information, "Job {Job} is accepted.")]
    private partial void LogAccepted(string job);
}
