using StopeGrid.Application.Projects;
using StopeGrid.Application.Results;
using StopeGrid.Formats.Projects;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Remote;
using StopeGrid.Report;

namespace StopeGrid.Application.Solving;

/// <summary>The use case of laying out one mine, in this process or on a cluster.</summary>
/// <param name="runner">Where the job runs. See <see cref="JobRunners"/>.</param>
internal sealed class MineSolver(IJobRunner runner, IRunObserver observer)
{
    private const string SubmittingStage = "Submitting the job";

    /// <summary>
    /// Reads a project, lays out its mine and writes the results. A folder that cannot be written is refused before
    /// the model is read.
    /// </summary>
    public async Task<WrittenLayout> SolveToFolderAsync(
        ProjectSource source,
        string folderPath,
        CancellationToken cancellation
    )
    {
        var project = source.Read();
        var folder = ResultFolder.For(project, folderPath);
        using var reservations = new FolderReservations();
        reservations.Reserve(folder, LayoutReport.Name);

        var mine = OpenedMine.Open(source, Load(project, cancellation));
        var solved = await SolveAsync(mine, cancellation);
        var result = mine.Input.CreateResult(solved.Layout);
        return WrittenLayout.Write(folder, result, mine.Provenance, observer, cancellation);
    }

    /// <summary>Lays out a mine, and writes nothing. Cancelling also cancels a cluster's job.</summary>
    public async Task<SolvedMine> SolveAsync(OpenedMine mine, CancellationToken cancellation)
    {
        var input = mine.Input;
        var layout = runner is RemoteJobs cluster
            ? await SolveOnClusterAsync(cluster, mine, cancellation)
            : await runner.SolveAsync(mine.JobName, input.Model, input.Design, observer, cancellation);
        return new SolvedMine(mine, layout);
    }

    /// <summary>
    /// Reads a project and leaves its job with the cluster, for <see cref="ClusterJobs.FetchAsync"/>. Submitting an id
    /// again makes no second job.
    /// </summary>
    /// <exception cref="InvalidOperationException">The runner is not a cluster.</exception>
    public async Task SubmitAsync(ProjectSource source, string jobId, CancellationToken cancellation)
    {
        if (runner is not RemoteJobs cluster)
            throw new InvalidOperationException("Only a cluster can keep a job.");

        var mine = OpenedMine.Open(source, Load(source.Read(), cancellation));
        var job = CreateJob(jobId, mine);
        observer.BeginStage(SubmittingStage);
        await cluster.SubmitAsync(job, cancellation);
    }

    /// <summary>Makes a cluster's job, with the notes that let anyone who fetches it write the same files.</summary>
    public static NewJob CreateJob(string jobId, OpenedMine mine) =>
        new(jobId, mine.JobName, mine.Input.Model, mine.Input.Design, JobNotes.Of(mine).Serialise());

    private Task<MineLayout> SolveOnClusterAsync(RemoteJobs cluster, OpenedMine mine, CancellationToken cancellation)
    {
        var job = CreateJob(JobId.New(), mine);
        observer.BeginStage(SubmittingStage);
        void NoteAcceptance() => observer.Note($"Job {job.Id} is with the cluster.");
        return cluster.SolveAsync(job, NoteAcceptance, observer, cancellation);
    }

    private LoadedProject Load(Project project, CancellationToken cancellation)
    {
        using var span = Tracing.Source.StartActivity("read model");
        observer.BeginInputStage(LoadedProject.LoadingStage);
        var input = LoadedProject.Load(project, cancellation);
        span?.SetTag("stopegrid.blocks", input.Model.Count);
        observer.WarnAll(input.Warnings);
        observer.BeginStage($"Read {input.Model.Count:N0} blocks");
        return input;
    }
}
