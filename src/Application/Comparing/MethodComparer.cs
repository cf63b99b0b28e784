using StopeGrid.Application.Projects;
using StopeGrid.Application.Results;
using StopeGrid.Baselines;
using StopeGrid.Formats.Projects;
using StopeGrid.Jobs;
using StopeGrid.Layouts;

namespace StopeGrid.Application.Comparing;

/// <summary>What several methods made of one mine.</summary>
/// <param name="UpperBound">No layout that keeps to the rules is worth more.</param>
internal sealed record ComparedMethods(IReadOnlyList<MethodResult> Results, double UpperBound)
{
    /// <summary>Each warning of the layouts once, after the names of the methods that gave it.</summary>
    public IEnumerable<string> Warnings =>
        from result in Results
        from warning in result.Layout?.Warnings ?? []
        group MethodNames.NameOf(result.Method) by warning into names
        select $"{string.Join(", ", names)}: {names.Key}";
}

/// <summary>
/// The use case of laying out one mine by the classic methods and by StopeGrid, under the same rules.
/// </summary>
/// <param name="runner">Where StopeGrid's own layouts are made.</param>
/// <param name="threads">How many cores the classic methods use. They always run in this process.</param>
internal sealed class MethodComparer(IJobRunner runner, int threads, IRunObserver observer)
{
    /// <param name="folderPath">Gets a folder for each method's layout; null to write nothing.</param>
    public async Task<ComparedMethods> CompareAsync(
        ProjectSource source,
        IReadOnlyList<Method> methods,
        string? folderPath,
        CancellationToken cancellation
    )
    {
        var project = source.Read();
        using var reservations = new FolderReservations();
        if (folderPath is not null)
        {
            foreach (var method in methods)
                reservations.Reserve(FolderOf(method, project, folderPath));
        }

        var input = LoadedProject.Load(project, cancellation);
        observer.WarnAll(input.Warnings);
        var compared = await RunMethodsAsync(input, source.JobName, methods, cancellation);
        if (folderPath is not null)
            WriteLayouts(input, compared.Results, folderPath, cancellation);
        return compared;
    }

    private async Task<ComparedMethods> RunMethodsAsync(
        LoadedProject input,
        string jobName,
        IReadOnlyList<Method> methods,
        CancellationToken cancellation
    )
    {
        Task<MineLayout> PlanAsync(Design design) =>
            runner.SolveAsync(jobName, input.Model, design, progress: null, cancellation);

        var comparison = new Comparison(input.Model, input.Design, threads, cancellation);
        List<MethodResult> results = [];
        foreach (var method in methods)
        {
            observer.BeginStage(MethodNames.TitleOf(method));
            results.Add(await comparison.RunAsync(method, PlanAsync));
        }
        return new ComparedMethods(results, comparison.ComputeUpperBound());
    }

    private static void WriteLayouts(
        LoadedProject input,
        IEnumerable<MethodResult> results,
        string folderPath,
        CancellationToken cancellation
    )
    {
        foreach (var result in results)
        {
            // An envelope is not divided into stopes, and so has no layout.
            if (result.Layout is not { } layout)
                continue;
            var folder = FolderOf(result.Method, input.Project, folderPath);
            folder.Write(input.CreateResult(layout), extraFiles: [], cancellation);
        }
    }

    private static ResultFolder FolderOf(Method method, Project project, string parentPath) =>
        ResultFolder.For(project, Path.Combine(parentPath, MethodNames.NameOf(method)));
}
