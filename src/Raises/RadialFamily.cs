using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Raises.Checking;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using static System.FormattableString;

namespace StopeGrid.Raises;

/// <summary>
/// The radial shape family: the stope of Nelis et al. (2016), shaped along level rays from its raise.
/// </summary>
internal sealed class RadialFamily : IShapeFamily
{
    /// <summary>Leans, as run over rise, that differ by less than this are equal but for rounding.</summary>
    private const double LeanTolerance = 1e-6;

    public IStopeFinder CreateFinder(
        BlockModel model,
        Design design,
        WorkDispatcher dispatcher,
        CancellationToken jobCancellation
    ) => new RadialFinder(model, design, dispatcher, jobCancellation);

    public IShapeCheck CreateCheck(Design design) => new RadialShapeCheck(design.Radial);

    public Design WithQuickestMethod(Design design) => RadialFinder.AsSolved(design).WithSolver(new SolverSettings());

    public IEnumerable<string> WarningsAbout(Design design)
    {
        var rules = design.Radial;
        var isFlow = rules.Solver.Engine == Engine.Flow;
        if (isFlow && rules.Convexity != Convexity.None)
        {
            yield return "The flow engine ignores convexity, so these stopes may have hollows. "
                + "Set stope.convexity = \"none\" to say that this is meant.";
        }
        else if (rules.Convexity == Convexity.Rings)
        {
            yield return "Convexity round each ring also forbids an oblong stope centred on its raise, "
                + "which can cost much value. stope.rho eases it.";
        }

        var minSectors = RadialGeometry.MinSectors(rules);
        if (!isFlow && rules.Solver.Sectors < minSectors)
        {
            yield return Invariant($"solver.sectors is raised to {minSectors}: ")
                + "with fewer, flat walls break the convexity of the rings.";
        }

        var askedLean = Math.Tan(double.DegreesToRadians(rules.MaxLean));
        if (rules.MaxLeanRun() < askedLean - LeanTolerance)
        {
            var allowedDegrees = double.RadiansToDegrees(Math.Atan(rules.MaxLeanRun()));
            yield return Invariant($"Raises lean at most {allowedDegrees:0.#}°, not stope.max_lean: ")
                + "beyond that, the core's own walls would be flatter than the wall angles allow.";
        }
    }
}
