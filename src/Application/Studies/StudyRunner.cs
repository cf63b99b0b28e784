using StopeGrid.Application.Projects;
using StopeGrid.Application.Results;
using StopeGrid.Application.Verifying;
using StopeGrid.Formats.Results;
using StopeGrid.Jobs;
using StopeGrid.Report;
using StopeGrid.Report.Data;
using StopeGrid.Report.Studies;

namespace StopeGrid.Application.Studies;

/// <summary>A study whose files are in its folder.</summary>
/// <param name="Warnings">About the results. The observer has already had those about the input.</param>
/// <param name="FileNames">The study's own files. Each case has a folder beside them.</param>
internal sealed record WrittenStudy(Study Study, IReadOnlyList<string> Warnings, IReadOnlyList<string> FileNames);

/// <summary>
/// The use case of a study: a layout for every combination of some settings, and files that compare them. Running it
/// again on the same folder resumes it.
/// </summary>
/// <param name="runner">Where the cases are solved.</param>
/// <param name="threads">How many cores to use in rechecking the cases of an earlier release.</param>
internal sealed class StudyRunner(IJobRunner runner, int threads, IRunObserver observer)
{
    public async Task<WrittenStudy> RunAsync(
        ProjectSource source,
        IReadOnlyList<Variation> variations,
        string folderPath,
        CancellationToken cancellation
    )
    {
        var plans = CasePlan.PlanAll(variations, source.Read);
        string[] inputs = [.. plans.SelectMany(plan => plan.Project.Inputs).Distinct()];
        var folder = new StudyFolder(folderPath, inputs);
        using var reservations = new FolderReservations();
        reservations.Reserve(folder.Path, StudyFiles.Names, folder.Inputs);
        foreach (var plan in plans)
            reservations.Reserve(folder.FolderOf(plan), LayoutReport.Name, CaseRecord.Name);

        observer.BeginInputStage(LoadedProject.LoadingStage);
        var loader = new CaseLoader(source);
        LoadedCase[] cases = [.. plans.Select(plan => loader.Load(plan, cancellation))];
        string[] inputWarnings = [.. cases.SelectMany(loadedCase => loadedCase.Mine.Input.Warnings).Distinct()];
        observer.WarnAll(inputWarnings);

        var solver = new CaseSolver(folder, runner, new LayoutVerifier(threads), observer);
        var solvedCases = await solver.SolveAllAsync(cases, cancellation);

        observer.BeginStage("Writing the study");
        string[] keys = [.. variations.Select(variation => variation.Key)];
        string[] keyWarnings = [.. IneffectiveKeys.FindWarnings(keys, solvedCases)];
        var firstInput = cases[0].Mine.Input;
        var study = new Study(
            firstInput.Model,
            firstInput.Design,
            keys,
            solvedCases,
            [.. inputWarnings, .. keyWarnings]
        );
        var provenance = AddVariations(loader.GetBaseProvenance(firstInput.Project), variations);
        OutputFolder.Write(folder.Path, StudyFiles.Of(study, provenance), folder.Inputs, stale: [], cancellation);
        return new WrittenStudy(study, [.. study.CaseWarnings(), .. keyWarnings], StudyFiles.Names);
    }

    private static Provenance AddVariations(Provenance provenance, IEnumerable<Variation> variations)
    {
        var facts = variations.Select(variation => new Fact(Variation.Option, variation.Text));
        return provenance with { Facts = [.. provenance.Facts, .. facts] };
    }
}
