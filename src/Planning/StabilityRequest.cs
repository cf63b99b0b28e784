using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability;

namespace StopeGrid.Planning;

/// <summary>Analyses the stability of one stope of any shape.</summary>
internal sealed record StabilityRequest(GroundRules Rules, Mesh Solid) : WorkRequest<StopeStability>
{
    internal override string Kind => "stability";

    internal override Bounds BlockWindow =>
        Solid.Extent().Expanded(GroundModel.MaxReadDistance, GroundModel.MaxReadDistance);

    internal override bool IsShort => true;

    public override StopeStability Execute(BlockModel blocks, CancellationToken cancellation) =>
        new GroundModel(Rules, blocks).Analyse(Solid);
}
