using StopeGrid.Application.Results;

namespace StopeGrid.Application.Studies;

/// <summary>The folder of a study. It holds the study's own files, and a folder for each case.</summary>
/// <param name="Inputs">The input files of all the cases, which must not be replaced.</param>
internal sealed record StudyFolder(string Path, IReadOnlyList<string> Inputs)
{
    public ResultFolder FolderOf(CasePlan plan) =>
        new(System.IO.Path.Combine(Path, plan.Name), plan.Project.Output, Inputs);
}
