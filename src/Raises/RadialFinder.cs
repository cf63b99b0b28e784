using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Raises.Choosing;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Levels;
using StopeGrid.Solver;

namespace StopeGrid.Raises;

/// <summary>
/// Holds what all the searches of one job share: the given raises' territories, the levels and the exclusions.
/// </summary>
internal sealed class RadialFinder : IStopeFinder
{
    private readonly Territory[] _given;
    private readonly RadialDispatcher _dispatcher;
    private readonly CancellationToken _jobCancellation;

    /// <summary>Null where only given raises are used.</summary>
    private readonly LevelPlan? _levels;

    /// <exception cref="InputException">No stope can meet the rules, or they do not fit the model.</exception>
    public RadialFinder(BlockModel model, Design design, WorkDispatcher dispatcher, CancellationToken jobCancellation)
    {
        RefuseCoreBeyondRadius(design);
        _given = GivenRaises.Territories(design);
        _jobCancellation = jobCancellation;
        var rasteriser = new ExclusionRasteriser(model, model.Extent(), design);
        _dispatcher = new RadialDispatcher(dispatcher, rasteriser);
        if (design.UsesOnlyGivenRaises)
            return;

        using var stage = dispatcher.BeginStage("Choosing levels");
        var ore = new OreMap(design.CreateObjective().MarginalValues(model), design, rasteriser, jobCancellation);
        _levels = new LevelPlan(ore, design, jobCancellation);
    }

    public bool UsesEffort => _levels is not null;

    /// <summary>The design as its engine will solve it. The flow engine cannot keep convexity.</summary>
    public static Design AsSolved(Design design) =>
        design.Radial.Solver.Engine == Engine.Flow
            ? design.WithRadial(rules => rules with { Convexity = Convexity.None })
            : design;

    public IStopeSearch CreateSearch(string keyPrefix, Design design) =>
        new RaiseLayoutSearch(keyPrefix, AsSolved(design), _given, _levels, _dispatcher, _jobCancellation);

    private static void RefuseCoreBeyondRadius(Design design)
    {
        var coreRadius = RadialGeometry.CoreClearance(design);
        if (coreRadius <= design.Radial.MaxRadius)
            return;
        var neededRadius = Math.Ceiling(100 * coreRadius) / 100;
        throw new InputException(
            "The core is a polygon round stope.min_width, and its corners pass stope.max_radius. "
                + FormattableString.Invariant($"Lower the width, or raise the radius to {neededRadius} m.")
        );
    }
}
