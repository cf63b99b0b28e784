using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Levels;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Search;

/// <summary>
/// A request to find the raises of one panel and their territories. The <see cref="RaiseAnnealer"/> places the raises,
/// and the <see cref="PillarAnnealer"/> then refines the pillars between them.
/// </summary>
/// <param name="Moves">The work to do, counted in moves of the <see cref="RaiseAnnealer"/>.</param>
internal sealed record PanelSearchRequest(Design Design, Panel Panel, long Moves, int Seed)
    : WorkRequest<PanelSearchResult>
{
    /// <summary>The share of the work that goes to placing the raises. A heuristic value.</summary>
    private const double PlacingShare = 0.65;

    public ExclusionRaster Exclusions { get; init; } = ExclusionRaster.None;

    /// <summary>
    /// The price on the limits on grade and waste, as a multiple of <see cref="SearchValues.Typical"/>. It draws the
    /// raises to rock that meets those limits.
    /// </summary>
    public double LimitPrice { get; init; }

    /// <summary>The <see cref="Estimator.ShortfallPenalty"/> while raises are placed.</summary>
    public float ShortfallPenalty { get; init; }

    /// <summary>
    /// The fixed neighbours: stopes that stay as they are, and that new ones must keep a pillar from.
    /// </summary>
    public IReadOnlyList<Footprint> Neighbours { get; init; } = [];

    /// <summary>Raises to start from. With any, the annealing starts cooler, and so stays near them.</summary>
    public IReadOnlyList<Raise> Start { get; init; } = [];

    internal override string Kind => "search";

    internal override Bounds BlockWindow => Panel.StopeBounds(Design.Radial);

    public override PanelSearchResult Execute(BlockModel blocks, CancellationToken cancellation)
    {
        var lattice = new PanelLattice(this, blocks);
        var random = new Random(Seed);

        var raiseAnnealer = new RaiseAnnealer(lattice, random, ShortfallPenalty);
        raiseAnnealer.Run(Start, (long)(Moves * PlacingShare), cancellation);

        var layout = new PillarLayout(lattice, raiseAnnealer.Raises);
        new PillarAnnealer(lattice, layout, random).Run((long)(Moves * (1 - PlacingShare)), cancellation);
        return new PanelSearchResult(layout.ToTerritories(), layout.Value);
    }
}

/// <summary>Territories that are a pillar apart, and the estimated value of their stopes.</summary>
internal sealed record PanelSearchResult(IReadOnlyList<Territory> Territories, double Estimate);
