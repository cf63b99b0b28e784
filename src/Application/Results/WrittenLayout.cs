using StopeGrid.Formats.Results;
using StopeGrid.Layouts.Work;
using StopeGrid.Report;

namespace StopeGrid.Application.Results;

/// <summary>A layout whose result files and report are in a folder.</summary>
internal sealed record WrittenLayout(MineResult Result, string Folder, IReadOnlyList<string> FileNames)
{
    /// <summary>Writes the files as the last stage of a run, in a span of its own.</summary>
    public static WrittenLayout Write(
        ResultFolder folder,
        MineResult result,
        Provenance provenance,
        IRunObserver observer,
        CancellationToken cancellation
    )
    {
        observer.BeginStage("Writing the results");
        using var span = Tracing.Source.StartActivity("write results");
        var fileNames = folder.WriteWithReport(result, provenance, cancellation);
        return new WrittenLayout(result, folder.Path, fileNames);
    }
}
