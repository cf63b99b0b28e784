using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Remote;

/// <summary>Submits jobs to a cluster, follows them and fetches their results, over either transport.</summary>
internal sealed class RemoteJobs : IJobRunner
{
    /// <summary>Leaves room in the cluster's queue for other people, however large a study is.</summary>
    private const int MaxConcurrentJobs = 32;

    /// <summary>In Unicode characters. Each may take two of the 200 UTF-16 units that a silo allows.</summary>
    private const int MaxNameLength = 100;

    /// <summary>One for the design, one for the rest, and some to spare for chunks that expire meanwhile.</summary>
    private const int MaxUploadRounds = 6;

    /// <summary>A coordinator reports its progress this often, so to ask more often would show nothing new.</summary>
    private static readonly TimeSpan PollPeriod = TimeSpan.FromMilliseconds(200);

    /// <summary>Ctrl+C ends a command within a second, whether or not the cluster has received the request.</summary>
    private static readonly TimeSpan CancelTimeout = TimeSpan.FromMilliseconds(600);

    private readonly ITransport _transport;
    private readonly Action<string> _note;
    private readonly TimeProvider _time;
    private readonly JobServiceClient _client;
    private readonly ConditionalWeakTable<BlockModel, EncodedModel> _encodedModels = [];
    private readonly SemaphoreSlim _submitLock = new(1);
    private readonly SemaphoreSlim _jobSlots = new(MaxConcurrentJobs);

    /// <param name="transport">Disposed of with this object.</param>
    /// <param name="note">Receives lines for the user about the connection and about blocked jobs.</param>
    public RemoteJobs(ITransport transport, Action<string> note, TimeProvider? time = null)
    {
        _transport = transport;
        _note = note;
        _time = time ?? TimeProvider.System;
        _client = new JobServiceClient(transport, note, _time);
    }

    public async Task<MineLayout> SolveAsync(
        string name,
        BlockModel model,
        Design design,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        await _jobSlots.WaitAsync(cancellation);
        try
        {
            var job = new NewJob(JobId.New(), name, model, design);
            return await SolveAsync(job, accepted: () => { }, progress, cancellation);
        }
        finally
        {
            _jobSlots.Release();
        }
    }

    /// <summary>Submits a job and waits for its layout. Cancelling the wait cancels the job.</summary>
    /// <param name="accepted">Called once the cluster has stored the job, which then outlives this process.</param>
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
            await WaitUntilDoneAsync(submitted, progress, cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            await TryCancelAsync(job.Id);
            throw;
        }
        return await FetchLayoutAsync(job.Id, cancellation);
    }

    /// <summary>Submits a job. It uploads only the chunks that the cluster lacks.</summary>
    public async Task<JobStatus> SubmitAsync(NewJob job, CancellationToken cancellation)
    {
        var traceParent = Activity.Current?.Id;
        using var span = Tracing.Source.StartActivity("submit", ActivityKind.Client)?.SetTag("stopegrid.job", job.Id);
        // One at a time, so that jobs on the same model do not all upload it.
        await _submitLock.WaitAsync(cancellation);
        try
        {
            var model = _encodedModels.GetValue(job.Model, blocks => new EncodedModel(blocks));
            var chunks = new Dictionary<string, ReadOnlyMemory<byte>>(model.Chunks);
            var submission = new Submission
            {
                Format = DesignFormat.VersionOf(job.Design),
                Name = ToListedName(job.Name),
                Model = model.Manifest,
                Design = BlobManifest.Split(DesignFormat.Write(job.Design), chunks),
                Notes = job.Notes is null ? null : BlobManifest.Split(job.Notes, chunks),
                TraceParent = traceParent,
            };
            return await UploadUntilAcceptedAsync(job.Id, submission, chunks, span, cancellation);
        }
        catch (InputException exception)
            when (exception.InnerException is RefusedException { Refusal: Refusal.Invalid }
                && DesignFormat.VersionOf(job.Design) > 1
            )
        {
            // Release 1.0 can name only the format that it refuses, so the client names what needs that format.
            var features = string.Join(", ", DesignFormat.NewerFeaturesOf(job.Design));
            throw new InputException(
                $"{exception.Message} The job uses {features}, which release 1.0 does not have.",
                exception.InnerException
            );
        }
        finally
        {
            _submitLock.Release();
        }
    }

    /// <summary>Waits until a job is done.</summary>
    /// <exception cref="InputException">The job is unknown, or failed because of what was submitted.</exception>
    /// <exception cref="RunException">The job was cancelled or lost, or failed for another reason.</exception>
    public async Task<JobStatus> WaitAsync(string id, IProgress<PlanProgress>? progress, CancellationToken cancellation)
    {
        var status = await GetStatusAsync(id, cancellation);
        return await WaitUntilDoneAsync(status, progress, cancellation);
    }

    public Task<JobStatus[]> ListAsync(int limit, CancellationToken cancellation) =>
        _client.CallAsync((service, stop) => service.ListAsync(limit, stop), cancellation);

    public Task<JobStatus> GetStatusAsync(string id, CancellationToken cancellation) =>
        _client.CallAsync((service, stop) => service.StatusAsync(id, stop), cancellation);

    public Task<JobStatus> CancelAsync(string id, CancellationToken cancellation) =>
        _client.CallAsync((service, stop) => service.CancelAsync(id, stop), cancellation);

    public Task DeleteAsync(string id, CancellationToken cancellation) =>
        _client.CallAsync((service, stop) => service.DeleteAsync(id, stop), cancellation);

    /// <summary>Downloads the layout of a job that was seen to finish.</summary>
    public Task<MineLayout> FetchLayoutAsync(string id, CancellationToken cancellation) =>
        RunForAcceptedJobAsync(id, () => DownloadLayoutAsync(id, cancellation));

    /// <summary>Downloads a job that was seen to finish, as it was submitted, with its layout.</summary>
    public Task<(NewJob Job, MineLayout Layout)> FetchAsync(string id, CancellationToken cancellation) =>
        RunForAcceptedJobAsync(id, () => DownloadJobAsync(id, cancellation));

    public async ValueTask DisposeAsync()
    {
        await _transport.DisposeAsync();
        _submitLock.Dispose();
        _jobSlots.Dispose();
    }

    /// <summary>Shortens a name and removes its control characters, so that no silo refuses it.</summary>
    private static string ToListedName(string name)
    {
        var printable = name.EnumerateRunes().Where(character => !Rune.IsControl(character));
        return string.Concat(printable.Take(MaxNameLength));
    }

    private static Design ReadDesign(string id, byte[] json)
    {
        try
        {
            return DesignFormat.Read(json);
        }
        catch (JsonException exception)
        {
            throw new InputException(
                $"The design of job {id} cannot be read. {exception.Message} Use a newer release.",
                exception
            );
        }
    }

    /// <summary>Sends the submission, uploads the chunks that the reply lists as missing, and repeats.</summary>
    private async Task<JobStatus> UploadUntilAcceptedAsync(
        string id,
        Submission submission,
        Dictionary<string, ReadOnlyMemory<byte>> chunks,
        Activity? span,
        CancellationToken cancellation
    )
    {
        var uploaded = 0;
        for (var round = 0; round < MaxUploadRounds; round++)
        {
            var receipt = await _client.CallAsync(
                (service, stop) => service.SubmitAsync(id, submission, stop),
                cancellation
            );
            if (receipt.Job is { } status)
                return status;
            await BlobManifest.TransferAsync(
                receipt.Missing,
                (hash, stop) => UploadChunkAsync(hash, chunks[hash], stop),
                cancellation
            );
            uploaded += receipt.Missing.Length;
            span?.SetTag("stopegrid.chunks.uploaded", uploaded);
        }
        throw new RunException("The cluster keeps losing what is uploaded. Check that its Redis evicts nothing.");
    }

    private Task UploadChunkAsync(string hash, ReadOnlyMemory<byte> content, CancellationToken cancellation)
    {
        var compressed = BlobManifest.Compress(content.Span);
        return _client.CallAsync((service, stop) => service.PutChunkAsync(hash, compressed, stop), cancellation);
    }

    /// <summary>Asks the cluster to cancel a job, waits only briefly, and ignores any failure.</summary>
    private async Task TryCancelAsync(string id)
    {
        using var timeout = new CancellationTokenSource(CancelTimeout, _time);
        Task cancelling = CancelAsync(id, timeout.Token);
        await cancelling.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>
    /// Runs calls about a job that the cluster is known to have accepted. If the job is then not found, it is reported
    /// as lost, and not as a mistyped id.
    /// </summary>
    private async Task<T> RunForAcceptedJobAsync<T>(string id, Func<Task<T>> calls)
    {
        try
        {
            return await _client.WhileAwaitingJobAsync(calls);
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

    private async Task<JobStatus> WaitUntilDoneAsync(
        JobStatus lastSeen,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        var id = lastSeen.Id;
        var status = await RunForAcceptedJobAsync(id, () => PollUntilEndedAsync(lastSeen, progress, cancellation));
        if (status.State == JobState.Done)
            return status;
        if (status.State == JobState.Cancelled)
            throw new RunException($"Job {id} was cancelled.");
        if (status.BadInput)
            throw new InputException(status.Error!);
        throw new RunException($"Job {id} failed. {status.Error}");
    }

    private async Task<JobStatus> PollUntilEndedAsync(
        JobStatus status,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        var monitor = new BlockedJobMonitor(_note, _time);
        while (!status.HasEnded)
        {
            monitor.Observe(status);
            progress?.Report(ToPlanProgress(status));
            await Task.Delay(PollPeriod, _time, cancellation);
            status = await GetStatusAsync(status.Id, cancellation);
        }
        return status;
    }

    private static PlanProgress ToPlanProgress(JobStatus status)
    {
        var progress = status.Progress;
        var hasStarted = status.State == JobState.Running && progress.Stage != "";
        return hasStarted
            ? new PlanProgress(progress.Stage, progress.Done, progress.Total)
            : new PlanProgress("Queued", 0, 0);
    }

    private async Task<MineLayout> DownloadLayoutAsync(string id, CancellationToken cancellation)
    {
        var result = await GetResultAsync(id, cancellation);
        return LayoutFormat.Read(await DownloadAsync(result.Layout, cancellation));
    }

    private async Task<(NewJob Job, MineLayout Layout)> DownloadJobAsync(string id, CancellationToken cancellation)
    {
        var result = await GetResultAsync(id, cancellation);
        var submission = result.Submission;
        if (submission.Format > Submission.CurrentFormat)
        {
            throw new InputException(
                $"Job {id} is in format {submission.Format}, and this release reads format "
                    + $"{Submission.CurrentFormat}. Use a newer one."
            );
        }
        var model = ModelCodec.Decode(await DownloadAsync(submission.Model, cancellation));
        var design = ReadDesign(id, await DownloadAsync(submission.Design, cancellation));
        var notes = submission.Notes is null ? null : await DownloadAsync(submission.Notes, cancellation);
        var layout = LayoutFormat.Read(await DownloadAsync(result.Layout, cancellation));
        return (new NewJob(id, submission.Name, model, design, notes), layout);
    }

    private Task<JobResult> GetResultAsync(string id, CancellationToken cancellation) =>
        _client.CallAsync((service, stop) => service.ResultAsync(id, stop), cancellation);

    private Task<byte[]> DownloadAsync(BlobManifest manifest, CancellationToken cancellation) =>
        manifest.JoinAsync(DownloadChunkAsync, cancellation);

    private Task<byte[]> DownloadChunkAsync(string hash, CancellationToken cancellation) =>
        _client.CallAsync((service, stop) => service.GetChunkAsync(hash, stop), cancellation);

    /// <summary>A block model that has been encoded and split into chunks, once for all the jobs that use it.</summary>
    private sealed class EncodedModel
    {
        /// <summary>
        /// The highest STOPEGRID_MAX_MODEL_MB that a silo accepts, since a blob must fit in one array.
        /// </summary>
        private const long MaxBytes = 2000L << 20;

        public EncodedModel(BlockModel model)
        {
            if (ModelCodec.SizeOf(model) > MaxBytes)
            {
                throw new InputException(
                    "The block model takes over 2,000 MB, which no cluster accepts. Cut it to the ground of interest."
                );
            }
            Manifest = BlobManifest.Split(ModelCodec.Encode(model), Chunks);
        }

        public Dictionary<string, ReadOnlyMemory<byte>> Chunks { get; } = [];

        public BlobManifest Manifest { get; }
    }
}
