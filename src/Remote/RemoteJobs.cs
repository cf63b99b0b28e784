using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Remote;

/// <summary>A job to submit.</summary>
/// <param name="Notes">Kept with the job, for whoever fetches it.</param>
internal sealed record NewJob(string Id, string Name, BlockModel Model, Design Design, byte[]? Notes = null);

/// <summary>A cluster, as its clients use it, by either way in.</summary>
/// <param name="note">Takes news of the connection, for the user.</param>
internal sealed class RemoteJobs(ITransport way, Action<string> note) : IJobRunner
{
    /// <summary>Leaves room in the cluster's queue for other people, however large a study is.</summary>
    private const int MaxAtOnce = 32;

    private const int LongestName = 100;

    /// <summary>One for the design, one for the rest, and some to spare for chunks that expire meanwhile.</summary>
    private const int MaxUploadRounds = 6;

    private static readonly TimeSpan PollPeriod = TimeSpan.FromMilliseconds(200);

    /// <summary>Ctrl+C ends a command within a second, whether or not the cluster has heard.</summary>
    private static readonly TimeSpan CancelPatience = TimeSpan.FromMilliseconds(600);

    private readonly Caller _caller = new(way, note);
    private readonly ConditionalWeakTable<BlockModel, EncodedModel> _encoded = [];
    private readonly SemaphoreSlim _submitting = new(1);
    private readonly SemaphoreSlim _turns = new(MaxAtOnce);

    public async Task<MineLayout> SolveAsync(
        string name,
        BlockModel model,
        Design design,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        await _turns.WaitAsync(cancellation);
        try
        {
            return await SolveAsync(new NewJob(JobId.New(), name, model, design), () => { }, progress, cancellation);
        }
        finally
        {
            _turns.Release();
        }
    }

    /// <summary>Submits a job and waits for its layout. Cancelling the wait cancels the job.</summary>
    /// <param name="accepted">Called once the job would outlive this process.</param>
    public async Task<MineLayout> SolveAsync(
        NewJob job,
        Action accepted,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        try
        {
            var submitted = await SubmitAsync(job, cancellation);
            accepted();
            await FollowAsync(submitted, progress, cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            using var brief = new CancellationTokenSource(CancelPatience);
            await ((Task)CancelAsync(job.Id, brief.Token)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }
        return await LayoutAsync(job.Id, cancellation);
    }

    /// <summary>Uploads only the chunks that the cluster lacks.</summary>
    public async Task<JobStatus> SubmitAsync(NewJob job, CancellationToken cancellation)
    {
        var parent = Activity.Current?.Id;
        using var span = Tracing.Source.StartActivity("submit", ActivityKind.Client)?.SetTag("stopegrid.job", job.Id);
        // One at a time, so that jobs on the same model do not all upload it.
        await _submitting.WaitAsync(cancellation);
        try
        {
            var model = _encoded.GetValue(job.Model, blocks => new EncodedModel(blocks));
            var chunks = new Dictionary<string, ReadOnlyMemory<byte>>(model.Chunks);
            var submission = new Submission
            {
                Format = Submission.CurrentFormat,
                Name = string.Concat(
                    job.Name.EnumerateRunes().Where(letter => !Rune.IsControl(letter)).Take(LongestName)
                ),
                Model = model.Parcel,
                Design = BlobManifest.Cut(JobJson.Write(job.Design), chunks),
                Notes = job.Notes is null ? null : BlobManifest.Cut(job.Notes, chunks),
                TraceParent = parent,
            };
            for (var (round, uploaded) = (0, 0); round < MaxUploadRounds; round++)
            {
                var receipt = await _caller.CallAsync(
                    (desk, stop) => desk.SubmitAsync(job.Id, submission, stop),
                    cancellation
                );
                if (receipt.Job is { } status)
                    return status;
                await BlobManifest.EachAsync(
                    receipt.Missing,
                    (hash, stop) => UploadAsync(hash, BlobManifest.Compress(chunks[hash].Span), stop),
                    cancellation
                );
                uploaded += receipt.Missing.Length;
                span?.SetTag("stopegrid.chunks.uploaded", uploaded);
            }
            throw new RunException("The cluster keeps losing what is uploaded. Check that its Redis evicts nothing.");
        }
        finally
        {
            _submitting.Release();
        }
    }

    /// <summary>Waits until the job is done, and throws its reason where it ends otherwise.</summary>
    public async Task<JobStatus> WaitAsync(
        string id,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    ) => await FollowAsync(await StatusAsync(id, cancellation), progress, cancellation);

    public Task<JobStatus[]> ListAsync(int most, CancellationToken cancellation) =>
        _caller.CallAsync((desk, stop) => desk.ListAsync(most, stop), cancellation);

    public Task<JobStatus> StatusAsync(string id, CancellationToken cancellation) =>
        _caller.CallAsync((desk, stop) => desk.StatusAsync(id, stop), cancellation);

    public Task<JobStatus> CancelAsync(string id, CancellationToken cancellation) =>
        _caller.CallAsync((desk, stop) => desk.CancelAsync(id, stop), cancellation);

    public Task DeleteAsync(string id, CancellationToken cancellation) =>
        _caller.CallAsync((desk, stop) => desk.DeleteAsync(id, stop), cancellation);

    /// <summary>For a job that was seen to finish.</summary>
    public Task<MineLayout> LayoutAsync(string id, CancellationToken cancellation) =>
        OfKnownJobAsync(id, async () =>
            JobJson.Read<MineLayout>(await DownloadAsync((await ResultAsync(id, cancellation)).Layout, cancellation))
        );

    /// <summary>A job that was seen to finish, as it was submitted, with its layout.</summary>
    public Task<(NewJob Job, MineLayout Layout)> FetchAsync(string id, CancellationToken cancellation) =>
        OfKnownJobAsync(id, () => DownloadJobAsync(id, cancellation));

    public async ValueTask DisposeAsync()
    {
        await way.DisposeAsync();
        _submitting.Dispose();
        _turns.Dispose();
    }

    /// <summary>
    /// Runs calls about a job that the cluster has held, so that its absence is a loss and no mistyped id.
    /// </summary>
    private async Task<T> OfKnownJobAsync<T>(string id, Func<Task<T>> calls)
    {
        try
        {
            return await _caller.WhileAwaitingJobAsync(calls);
        }
        catch (InputException exception)
            when (exception.InnerException is RefusedException { Refusal: Refusal.NotFound })
        {
            throw new RunException(
                $"Job {id} is lost: the cluster's Redis has lost its data, or the job was deleted. Submit it again.",
                exception
            );
        }
    }

    private async Task<JobStatus> FollowAsync(
        JobStatus first,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        var id = first.Id;
        var status = await OfKnownJobAsync(id, () => PollAsync(first, progress, cancellation));
        return status switch
        {
            { State: JobState.Done } => status,
            { State: JobState.Cancelled } => throw new RunException($"Job {id} was cancelled."),
            { BadInput: true } => throw new InputException(status.Error!),
            _ => throw new RunException($"Job {id} failed. {status.Error}"),
        };
    }

    private async Task<JobStatus> PollAsync(
        JobStatus status,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        var holdUp = new HoldUp(note, TimeProvider.System);
        for (; !status.HasEnded; status = await StatusAsync(status.Id, cancellation))
        {
            holdUp.Observe(status);
            progress?.Report(
                status is { State: JobState.Running, Progress: { Stage: not "" } now }
                    ? new PlanProgress(now.Stage, now.Done, now.Total)
                    : new PlanProgress("Queued", 0, 0)
            );
            await Task.Delay(PollPeriod, cancellation);
        }
        return status;
    }

    private async Task<(NewJob Job, MineLayout Layout)> DownloadJobAsync(string id, CancellationToken cancellation)
    {
        var (submission, layout) = await ResultAsync(id, cancellation);
        if (submission.Format > Submission.CurrentFormat)
        {
            throw new InputException(
                $"Job {id} is in format {submission.Format}, and this release reads format {Submission.CurrentFormat}. Use a newer one."
            );
        }
        var job = new NewJob(
            id,
            submission.Name,
            ModelCodec.Decode(await DownloadAsync(submission.Model, cancellation)),
            JobJson.Read<Design>(await DownloadAsync(submission.Design, cancellation)),
            submission.Notes is { } notes ? await DownloadAsync(notes, cancellation) : null
        );
        return (job, JobJson.Read<MineLayout>(await DownloadAsync(layout, cancellation)));
    }

    private Task<JobResult> ResultAsync(string id, CancellationToken cancellation) =>
        _caller.CallAsync((desk, stop) => desk.ResultAsync(id, stop), cancellation);

    private Task UploadAsync(string hash, byte[] compressed, CancellationToken cancellation) =>
        _caller.CallAsync((desk, stop) => desk.PutChunkAsync(hash, compressed, stop), cancellation);

    private Task<byte[]> DownloadAsync(BlobManifest parcel, CancellationToken cancellation) =>
        parcel.JoinAsync(
            (hash, each) => _caller.CallAsync((desk, stop) => desk.GetChunkAsync(hash, stop), each),
            cancellation
        );

    private sealed class EncodedModel
    {
        public EncodedModel(BlockModel model)
        {
            if (ModelCodec.SizeOf(model) > 2000L << 20)
            {
                throw new InputException(
                    "The block model takes over 2,000 MB, which no cluster accepts. Cut it to the ground of interest."
                );
            }
            Parcel = BlobManifest.Cut(ModelCodec.Encode(model), Chunks);
        }

        public Dictionary<string, ReadOnlyMemory<byte>> Chunks { get; } = [];

        public BlobManifest Parcel { get; }
    }
}
