using System.Security.Cryptography;
using System.Text.Json;
using StopeGrid.Application.Solving;
using StopeGrid.Application.Verifying;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;
using StopeGrid.Remote;
using StopeGrid.Report;
using StopeGrid.Report.Studies;

namespace StopeGrid.Application.Studies;

/// <summary>
/// Solves the cases of a study as jobs. Each case is written whole as it ends, and a case that its folder already holds
/// is not solved again.
/// </summary>
/// <param name="verifier">Rechecks the cases that release 1.0 solved.</param>
internal sealed class CaseSolver(StudyFolder study, IJobRunner runner, LayoutVerifier verifier, IRunObserver observer)
{
    private const string Stage = "Solving cases";

    /// <summary>
    /// A second case keeps the workers busy while the first is written. More would be lost to Ctrl+C.
    /// </summary>
    private const int ConcurrentCasesInProcess = 2;

    /// <summary>A cluster has more workers to keep busy. The number is a judgement, and was not measured.</summary>
    private const int ConcurrentCasesOnCluster = 8;

    /// <summary>
    /// How many hexadecimal digits of a hash go into a job's id: 64 bits, too many to repeat by chance.
    /// </summary>
    private const int JobIdDigits = 16;

    /// <summary>Returns the finished cases, in the order given.</summary>
    public async Task<StudyCase[]> SolveAllAsync(IReadOnlyList<LoadedCase> cases, CancellationToken cancellation)
    {
        var records = new CaseRecord?[cases.Count];
        foreach (var (index, loadedCase) in cases.Index())
            records[index] = await FindSolvedAsync(loadedCase, cancellation);

        int[] unsolved = [.. Enumerable.Range(0, cases.Count).Where(index => records[index] is null)];
        var doneCount = cases.Count - unsolved.Length;
        if (doneCount > 0)
            observer.Note($"Kept {doneCount} of {cases.Count} cases from an earlier run on the same inputs.");
        observer.Report(new PlanProgress(Stage, doneCount, cases.Count));

        async ValueTask SolveAndReportAsync(int index, CancellationToken caseCancellation)
        {
            records[index] = await SolveAsync(cases[index], caseCancellation);
            observer.Note($"Solved {cases[index].Plan.Name}");
            var done = Interlocked.Increment(ref doneCount);
            observer.Report(new PlanProgress(Stage, done, cases.Count));
        }

        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = ChooseConcurrency(cases),
            CancellationToken = cancellation,
        };
        await Parallel.ForEachAsync(unsolved, options, SolveAndReportAsync);

        var plans = cases.Select(loadedCase => loadedCase.Plan);
        return [.. plans.Zip(records, (plan, record) => new StudyCase(plan.Name, plan.Values, record!))];
    }

    private int ChooseConcurrency(IReadOnlyList<LoadedCase> cases)
    {
        // A case with a time limit needs all the workers, or it would get less done than when it is solved alone.
        if (cases.Any(loadedCase => loadedCase.Mine.Input.Design.Search.TimeLimit is not null))
            return 1;
        return runner is RemoteJobs ? ConcurrentCasesOnCluster : ConcurrentCasesInProcess;
    }

    private async Task<CaseRecord?> FindSolvedAsync(LoadedCase loadedCase, CancellationToken cancellation)
    {
        var folder = study.FolderOf(loadedCase.Plan).Path;
        return CaseRecord.Find(folder, loadedCase.Fingerprint, loadedCase.Mine.Input.Model.Count)
            ?? await EarlierCase.FindAsync(folder, loadedCase, verifier, cancellation);
    }

    private async Task<CaseRecord> SolveAsync(LoadedCase loadedCase, CancellationToken cancellation)
    {
        var (plan, mine) = loadedCase;
        var input = mine.Input;
        var folder = study.FolderOf(plan);
        try
        {
            using var claim = folder.Claim();
            var layout = runner is RemoteJobs cluster
                ? await SolveOnClusterAsync(cluster, loadedCase, cancellation)
                : await runner.SolveAsync(mine.JobName, input.Model, input.Design, progress: null, cancellation);

            var result = input.CreateResult(layout);
            var minedShares = LayoutReport.ComputeMinedShares(input.Model, layout);
            var record = CaseRecord.Of(result, minedShares, loadedCase.Fingerprint);
            var report = LayoutReport.File(result, mine.Provenance, minedShares);
            folder.Write(result, [report, record.ToFile()], cancellation);
            return record;
        }
        catch (InputException exception)
        {
            throw new InputException($"Case {plan.Name}: {exception.Message} Finished cases are kept.", exception);
        }
    }

    /// <summary>Waits for the job that an earlier run of the study left for this case, or else for a new one.</summary>
    private async Task<MineLayout> SolveOnClusterAsync(
        RemoteJobs cluster,
        LoadedCase loadedCase,
        CancellationToken cancellation
    )
    {
        var job = CreateJob(loadedCase);
        try
        {
            var earlier = await cluster.GetStatusAsync(job.Id, cancellation);
            if (earlier.State is JobState.Failed or JobState.Cancelled)
                await cluster.DeleteAsync(job.Id, cancellation);
            else
                observer.Note($"Taking up job {job.Id} for {loadedCase.Plan.Name}");
        }
        catch (InputException exception)
            when (exception.InnerException is RefusedException { Refusal: Refusal.NotFound })
        {
            // No earlier run reached this case.
        }
        return await cluster.SolveAsync(job, () => { }, progress: null, cancellation);
    }

    /// <summary>
    /// Makes a job whose id is a hash of the case and of where it is written. So a study whose client was killed finds
    /// its jobs again, and two people's studies never share a job that either might cancel.
    /// </summary>
    private NewJob CreateJob(LoadedCase loadedCase)
    {
        var job = MineSolver.CreateJob(jobId: "", loadedCase.Mine);
        var identity = new Dictionary<string, object?>
        {
            ["Fingerprint"] = loadedCase.Fingerprint,
            ["notes"] = job.Notes,
            ["MachineName"] = Environment.MachineName,
            ["Folder"] = Path.GetFullPath(study.FolderOf(loadedCase.Plan).Path),
        };
        var hash = Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(identity)));
        return job with { Id = $"case-{hash[..JobIdDigits]}" };
    }
}
