using StopeGrid.Client.Shell;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts.Work;
using StopeGrid.Report;

namespace StopeGrid.Client.Running;

/// <summary>Where a layout is delivered, by <c>solve</c> or by <c>jobs fetch</c>.</summary>
/// <param name="Inputs">Files that must not be replaced.</param>
internal sealed record ResultFolder(string Path, OutputSettings Settings, IReadOnlyList<string> Inputs)
{
    /// <summary>Refuses, before a long run, a folder that could not be written after it, and reserves it.</summary>
    public void Check() => ResultWriter.Check(Path, Settings, Inputs, LayoutReport.Name);

    /// <summary>Writes the files, ends the progress display, and prints the summary.</summary>
    /// <param name="time">Asked once the files are written.</param>
    public void Deliver(
        MineResult result,
        Provenance provenance,
        ProgressDisplay progress,
        Func<TimeSpan> time,
        CancellationToken cancellation
    )
    {
        progress.Begin("Writing the results");
        IReadOnlyList<string> names;
        using (Tracing.Source.StartActivity("write results"))
        {
            names = ResultWriter.Write(
                Path,
                result,
                Settings,
                Inputs,
                [LayoutReport.File(result, provenance)],
                cancellation
            );
        }
        progress.Dispose();
        foreach (var warning in result.Layout.Warnings)
            Terminal.Warn(warning);
        Summary.Write(Console.Out, result.Design, result.Layout, time());
        Terminal.Note($"Wrote {string.Join(", ", names)} in {Path}");
    }
}
