using System.Diagnostics;
using System.Diagnostics.Metrics;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Stability;

namespace StopeGrid.Raises.Shaping;

/// <summary>A request to shape the stope round one raise, inside its territory.</summary>
internal sealed record ShapingRequest(Design Design, Territory Territory) : WorkRequest<ShapingResult>
{
    private static readonly Histogram<double> GapHistogram = Tracing.Meter.CreateHistogram(
        "stopegrid.raise.gap",
        "1",
        "The gap proven for a raise in its territory.",
        tags: null,
        new InstrumentAdvice<double> { HistogramBucketBoundaries = [0, 1e-5, 1e-4, 1e-3, 1e-2, 0.1] }
    );

    /// <summary>The ground within <see cref="BlockWindow"/> that no stope may enter: zones and cover.</summary>
    public ExclusionRaster Exclusions { get; init; } = ExclusionRaster.None;

    internal override string Kind => "raise";

    internal override bool IsShort => true;

    internal override Bounds BlockWindow
    {
        get
        {
            var radius = Math.Max(Design.Radial.MaxRadius, RadialGeometry.CoreClearance(Design));
            var stopeBounds = Bounds.Of([Territory.Raise.Bottom, Territory.Raise.Top]).Expanded(radius, 0);

            // The stability analysis also reads the rock behind the walls.
            var wallRockDepth = Design.Ground is null ? 0 : GroundModel.MaxReadDistance;
            return stopeBounds.Expanded(wallRockDepth, wallRockDepth);
        }
    }

    public override ShapingResult Execute(BlockModel blocks, CancellationToken cancellation)
    {
        var shaper = new StopeShaper(Design, blocks, Exclusions, cancellation);
        if (!Design.EnforcesStability)
            return new ShapingResult(shaper.Shape(Territory));

        var ground = new GroundModel(Design.Ground!, blocks);
        return new ShapingResult(new StableShaper(Design, shaper, ground).Shape(Territory));
    }

    protected override void RecordTelemetry(ShapingResult result, Activity? span)
    {
        if (result.Stope is not { Proof: RadialProof proof } stope)
            return;
        GapHistogram.Record(proof.Gap);
        span?.SetTag("stopegrid.raise.cells", proof.Grid.Cells);
        span?.SetTag("stopegrid.raise.engine", proof.Engine.ToString().ToLowerInvariant());
        span?.SetTag("stopegrid.raise.steps", proof.Steps);
        span?.SetTag("stopegrid.raise.gap", proof.Gap);
        span?.SetTag("stopegrid.raise.value", stope.Value);
    }
}

/// <summary>The best stope round the raise, whether or not it pays; null where none obeys the rules.</summary>
internal sealed record ShapingResult(Stope? Stope);
