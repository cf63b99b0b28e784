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

/// <summary>Find raises and their territories in one panel.</summary>
/// <param name="Moves">The work to do, counted in trial moves.</param>
internal sealed record PanelSearchRequest(Design Design, Panel Panel, long Moves, int Seed)
    : WorkRequest<PanelSearchResult>
{
    private const double PlacingShare = 0.65;

    public ExclusionRaster Exclusions { get; init; } = ExclusionRaster.None;

    /// <summary>
    /// The price on a least grade and a greatest waste, in typical rock values. It draws the raises to rock that meets
    /// them.
    /// </summary>
    public double QuotaPrice { get; init; }

    /// <summary>The <see cref="Estimator.ShortfallPenalty"/> while raises are placed.</summary>
    public float ShortfallPenalty { get; init; }

    /// <summary>Stopes that stay as they are.</summary>
    public IReadOnlyList<Footprint> Neighbours { get; init; } = [];

    /// <summary>Raises to start from. With any, the search stays near them.</summary>
    public IReadOnlyList<Raise> Start { get; init; } = [];

    internal override string Kind => "search";

    internal override Bounds BlockWindow => Panel.Reach(Design.Radial);

    public override PanelSearchResult Execute(BlockModel rock, CancellationToken cancellation)
    {
        var ground = new PanelLattice(this, rock);
        var random = new Random(Seed);
        var placing = new RaiseAnnealer(ground, random, ShortfallPenalty);
        placing.Run(Start, (long)(Moves * PlacingShare), cancellation);
        var fencing = new PillarAnnealer(ground, placing.Posts, random);
        fencing.Run((long)(Moves * (1 - PlacingShare)), cancellation);
        return new PanelSearchResult(fencing.Territories(), fencing.Value);
    }
}

/// <summary>Plots that keep a pillar apart, and the estimate of their value.</summary>
internal sealed record PanelSearchResult(IReadOnlyList<Territory> Territories, double Estimate);
