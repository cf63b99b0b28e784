using System.Security.Cryptography;
using System.Text.Json;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Results;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Remote;
using StopeGrid.Report;
using StopeGrid.Report.Studies;

namespace StopeGrid.Client.Studies;

/// <summary>A case with all that it is solved from.</summary>
/// <param name="Warnings">From reading its project and model.</param>
internal sealed record LoadedCase(
    CasePlan Plan,
    BlockModel Model,
    IReadOnlyList<string> Warnings,
    Provenance Provenance
)
{
    /// <summary>Changes with the release, any byte of any input file, and any replaced key.</summary>
    public string Fingerprint => FingerprintIn(LayoutJson.ProgramVersion);

    public string FingerprintIn(string release) =>
        Convert.ToHexStringLower(
            SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(new { ProgramVersion = release, Provenance.Facts }))
        );
}

/// <summary>
/// Solves a study's cases as jobs. Each is written whole as it ends, and one that its folder already holds is not
/// solved again.
/// </summary>
/// <param name="inputs">Files that must not be replaced.</param>
internal sealed class Sweep(string folder, IReadOnlyList<string> inputs, IJobRunner jobs, ProgressDisplay progress)
{
    private const string Stage = "Solving cases";

    public async Task<StudyCase[]> RunAsync(IReadOnlyList<LoadedCase> cases, CancellationToken cancellation)
    {
        var records = cases.Select(one => FindSolved(one, cancellation)).ToArray();
        int[] waiting = [.. Enumerable.Range(0, cases.Count).Where(n => records[n] is null)];
        var done = cases.Count - waiting.Length;
        if (done > 0)
            progress.Note($"Kept {done} of {cases.Count} cases from an earlier run on the same inputs.");
        progress.Report(new PlanProgress(Stage, done, cases.Count));

        // A few at once keep the workers busy, and leave little to lose at an interruption. A case against the clock
        // has them to itself.
        var atOnce =
            cases.Any(one => one.Plan.Project.Design.Search.TimeLimit is not null) ? 1
            : jobs is RemoteJobs ? 8
            : 2;
        var options = new ParallelOptions { MaxDegreeOfParallelism = atOnce, CancellationToken = cancellation };
        await Parallel.ForEachAsync(waiting, options, async (n, stop) =>
        {
            records[n] = await SolveAsync(cases[n], stop);
            progress.Note($"Solved {cases[n].Plan.Name}");
            progress.Report(new PlanProgress(Stage, Interlocked.Increment(ref done), cases.Count));
        });
        return [.. cases.Zip(records, (one, record) => new StudyCase(one.Plan.Name, one.Plan.Settings, record!))];
    }

    private string FolderOf(LoadedCase one) => Path.Combine(folder, one.Plan.Name);

    private CaseRecord? FindSolved(LoadedCase one, CancellationToken cancellation) =>
        CaseRecord.Find(FolderOf(one), one.Fingerprint, one.Model.Count)
        ?? EarlierCase.Find(FolderOf(one), one, cancellation);

    private async Task<CaseRecord> SolveAsync(LoadedCase one, CancellationToken cancellation)
    {
        var (plan, model, warnings, provenance) = one;
        try
        {
            using var claim = OutputFolder.Claim(FolderOf(one));
            var layout = jobs is RemoteJobs cluster
                ? await SolveOnAsync(cluster, one, cancellation)
                : await jobs.SolveAsync(provenance.Title, model, plan.Project.Design, progress: null, cancellation);
            var result = new MineResult(model, plan.Project.Design, layout) { InputWarnings = warnings };
            var mined = LayoutReport.MinedShares(model, layout);
            var record = CaseRecord.Of(result, mined, one.Fingerprint);
            ResultWriter.Write(
                FolderOf(one),
                result,
                plan.Project.Output,
                inputs,
                [LayoutReport.File(result, provenance, mined), record.ToFile()],
                cancellation
            );
            return record;
        }
        catch (InputException exception)
        {
            throw new InputException($"Case {plan.Name}: {exception.Message} Finished cases are kept.", exception);
        }
    }

    /// <summary>
    /// The job's id follows from the case and from where it is written. So a study whose client was killed takes its
    /// jobs up again, and two people's studies never share a job that either might cancel.
    /// </summary>
    private async Task<MineLayout> SolveOnAsync(RemoteJobs cluster, LoadedCase one, CancellationToken cancellation)
    {
        var notes = JobNotes.Of(one.Plan.Project, one.Provenance, one.Warnings).Pack();
        var identity = JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                one.Fingerprint,
                notes,
                Environment.MachineName,
                Folder = Path.GetFullPath(FolderOf(one)),
            }
        );
        var job = new NewJob(
            $"case-{Convert.ToHexStringLower(SHA256.HashData(identity))[..16]}",
            one.Provenance.Title,
            one.Model,
            one.Plan.Project.Design,
            notes
        );
        try
        {
            if (await cluster.StatusAsync(job.Id, cancellation) is { State: JobState.Failed or JobState.Cancelled })
                await cluster.DeleteAsync(job.Id, cancellation);
            else
                progress.Note($"Taking up job {job.Id} for {one.Plan.Name}");
        }
        catch (InputException exception)
            when (exception.InnerException is RefusedException { Refusal: Refusal.NotFound })
        {
            // No earlier run reached this case.
        }
        return await cluster.SolveAsync(job, () => { }, progress: null, cancellation);
    }
}
