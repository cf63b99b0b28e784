using StopeGrid.Application.Results;
using StopeGrid.Formats.Results;
using StopeGrid.Jobs;
using StopeGrid.Remote;
using StopeGrid.Report;

namespace StopeGrid.Application.Solving;

/// <summary>The results of a cluster's job, written to a folder.</summary>
/// <param name="RunTime">How long the job ran on the cluster.</param>
internal sealed record FetchedJob(WrittenLayout Layout, TimeSpan RunTime);

/// <summary>The use cases for the jobs that a cluster holds.</summary>
internal sealed class ClusterJobs(ClusterAddress address, IRunObserver observer) : IAsyncDisposable
{
    private readonly RemoteJobs _cluster = JobRunners.Connect(address, observer);

    /// <summary>Lists the jobs, the newest first.</summary>
    public Task<JobStatus[]> ListAsync(int limit, CancellationToken cancellation) =>
        _cluster.ListAsync(limit, cancellation);

    public Task<JobStatus> GetStatusAsync(string jobId, CancellationToken cancellation) =>
        _cluster.GetStatusAsync(jobId, cancellation);

    /// <summary>
    /// Waits until a job is done, and throws if it fails or is cancelled. Cancelling the wait leaves the job running.
    /// </summary>
    public Task<JobStatus> WaitAsync(string jobId, CancellationToken cancellation) =>
        _cluster.WaitAsync(jobId, observer, cancellation);

    /// <summary>Waits for a job, and writes the files that solving it directly would have written.</summary>
    public async Task<FetchedJob> FetchAsync(string jobId, string folderPath, CancellationToken cancellation)
    {
        // The job's own output settings are not known until it is fetched, so the default ones are checked now.
        using var reservations = new FolderReservations();
        reservations.Reserve(new ResultFolder(folderPath, new OutputSettings(), Inputs: []), LayoutReport.Name);

        var status = await WaitAsync(jobId, cancellation);
        observer.BeginStage("Fetching the layout");
        var (job, layout) = await _cluster.FetchAsync(jobId, cancellation);

        var notes = job.Notes is null ? JobNotes.CreateDefault(job.Name) : JobNotes.Deserialise(job.Notes);
        var folder = new ResultFolder(folderPath, notes.Output, notes.Inputs);
        var result = new MineResult(job.Model, job.Design, layout) { InputWarnings = notes.Warnings };
        var written = WrittenLayout.Write(folder, result, notes.Provenance, observer, cancellation);
        var runTime = status.Ended - status.Started;
        return new FetchedJob(written, runTime ?? TimeSpan.Zero);
    }

    /// <summary>Stops a job. A job that has already ended keeps its state.</summary>
    public Task<JobStatus> CancelAsync(string jobId, CancellationToken cancellation) =>
        _cluster.CancelAsync(jobId, cancellation);

    /// <summary>Removes a job that has ended.</summary>
    public async Task DeleteAsync(string jobId, CancellationToken cancellation)
    {
        // The cluster accepts the deletion of an unknown job, so that the call is safe to repeat. Asking for the status
        // first makes a mistyped id an error.
        await _cluster.GetStatusAsync(jobId, cancellation);
        await _cluster.DeleteAsync(jobId, cancellation);
    }

    public ValueTask DisposeAsync() => _cluster.DisposeAsync();
}
