using System.Diagnostics;
using StopeGrid.Planning.Shaping;

namespace StopeGrid.Grains.Pieces;

[Alias("stopegrid.raise-grain")]
internal interface IRaiseGrain : IWorkGrain;

/// <summary>Shapes the stope round one raise.</summary>
[GrainType("stopegrid.raise")]
internal sealed class RaiseGrain() : WorkGrain<ShapingRequest, ShapingResult>("raise"), IRaiseGrain
{
    protected override void Describe(ShapingRequest order, ShapingResult outcome, Activity? span)
    {
        // A chosen stope is only analysed. Its proof was recorded by the piece that shaped it.
        if (order.Chosen is not null || outcome.Stope is not { } stope)
            return;
        Meters.Gap.Record(stope.Proof.Gap);
        span?.SetTag("stopegrid.raise.cells", stope.Proof.Grid.Cells)
            .SetTag("stopegrid.raise.engine", stope.Proof.Engine.ToString().ToLowerInvariant())
            .SetTag("stopegrid.raise.steps", stope.Proof.Steps)
            .SetTag("stopegrid.raise.gap", stope.Proof.Gap)
            .SetTag("stopegrid.raise.value", stope.Value);
    }
}
