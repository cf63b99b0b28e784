using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Report;

namespace StopeGrid.Application.Results;

/// <summary>The folder for one layout's result files. Each write puts all its files there, or none.</summary>
/// <param name="Inputs">Files that must not be replaced.</param>
internal sealed record ResultFolder(string Path, OutputSettings Settings, IReadOnlyList<string> Inputs)
{
    public static ResultFolder For(Project project, string path) => new(path, project.Output, project.Inputs);

    /// <summary>Keeps every other run out of the folder, even one in this process, until disposed.</summary>
    /// <exception cref="Mining.InputException">Another run has the folder, or it cannot be written.</exception>
    public IDisposable Claim() => OutputFolder.Claim(Path);

    /// <summary>Writes the standard files and report.html, and returns their names.</summary>
    public IReadOnlyList<string> WriteWithReport(
        MineResult result,
        Provenance provenance,
        CancellationToken cancellation
    ) => Write(result, [LayoutReport.File(result, provenance)], cancellation);

    /// <summary>Writes the standard files and the caller's own, and returns their names.</summary>
    public IReadOnlyList<string> Write(
        MineResult result,
        IEnumerable<OutputFile> extraFiles,
        CancellationToken cancellation
    ) => ResultWriter.Write(Path, result, Settings, Inputs, extraFiles, cancellation);
}
