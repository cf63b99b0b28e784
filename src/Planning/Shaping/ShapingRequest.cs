using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Rock;
using StopeGrid.Planning.Territories;
using StopeGrid.Planning.Work;
using StopeGrid.Stability;

namespace StopeGrid.Planning.Shaping;

/// <summary>Shape the stope round one raise, inside its territory.</summary>
internal sealed record ShapingRequest(Design Design, Territory Plot) : IWorkRequest<ShapingResult>
{
    public ExclusionRaster Exclusions { get; init; } = ExclusionRaster.None;

    /// <summary>
    /// A stope of the finished layout. Where one is given it is not shaped again: its stability is analysed.
    /// </summary>
    public Stope? Chosen { get; init; }

    /// <summary>All the rock that the order reads.</summary>
    internal Bounds Reach =>
        Bounds
            .Of([Plot.Raise.Bottom, Plot.Raise.Top])
            .Grown(Math.Max(Design.Stope.MaxRadius, Scales.CoreRoom(Design)), 0)
            .Grown(Design.Ground is null ? 0 : GroundModel.Reach, Design.Ground is null ? 0 : GroundModel.Reach);

    public ShapingResult Execute(BlockModel rock, CancellationToken cancellation)
    {
        var ground = Design.Ground is { } rules ? new GroundModel(rules, rock) : null;
        if (Chosen is not null)
            return new ShapingResult(Chosen with { Stability = ground?.Analyse(Chosen.Solid) });
        var shaper = new StopeShaper(Design, rock, Exclusions, cancellation);
        return new ShapingResult(
            ground is not null && Design.EnforcesStability
                ? new StableShaper(Design, shaper, ground).Shape(Plot)
                : shaper.Shape(Plot)
        );
    }
}

/// <summary>The best stope round the raise, whether or not it pays; null where none obeys the rules.</summary>
internal sealed record ShapingResult(Stope? Stope);
