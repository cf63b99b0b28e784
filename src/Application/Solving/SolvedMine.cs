using StopeGrid.Application.Projects;
using StopeGrid.Application.Results;
using StopeGrid.Application.Verifying;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Layouts.Figures;

namespace StopeGrid.Application.Solving;

/// <summary>A mine with its layout in memory, and the use cases that follow from there.</summary>
internal sealed record SolvedMine(OpenedMine Mine, MineLayout Layout)
{
    public LayoutFigures ComputeFigures() => new(Layout, Mine.Input.Design);

    /// <summary>Rechecks the layout from its solids, and returns the rules that it breaks.</summary>
    public IReadOnlyList<Violation> FindViolations(int threads, CancellationToken cancellation) =>
        new LayoutVerifier(threads).Check(Mine.Input, Layout, cancellation).Violations;

    /// <summary>Writes the result files and the report, all or none, and returns their names.</summary>
    /// <exception cref="Mining.InputException">
    /// The folder cannot be written, another run is using it, or a result would replace an input.
    /// </exception>
    public IReadOnlyList<string> Write(string folderPath, CancellationToken cancellation)
    {
        var folder = ResultFolder.For(Mine.Input.Project, folderPath);
        using var claim = folder.Claim();
        return folder.WriteWithReport(Mine.Input.CreateResult(Layout), Mine.Provenance, cancellation);
    }
}
