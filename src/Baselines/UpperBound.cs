using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>A value that no layout under the design can exceed, whatever the shape of its stopes.</summary>
/// <remarks>
/// The bound takes no waste, and rests on four facts.
/// <list type="number">
/// <item>A cubic metre bears at least its share of the raise of a stope with the maximum radius.</item>
/// <item>Rock between the highest roof of one level and the floor of the next is not mined.</item>
/// <item>On a horizontal line, a stope spans at most twice the maximum radius, and a pillar follows it.</item>
/// <item>On a vertical line, a stope spans at most the maximum height, and a sill pillar follows it.</item>
/// </list>
/// </remarks>
internal static class UpperBound
{
    /// <summary>A model is level where its third axis is vertical to within this rounding error.</summary>
    private const double LevelTolerance = 1e-12;

    public static double Compute(EconomicBlockModel economicModel, Design design, CancellationToken cancellation)
    {
        var ore = FindOre(economicModel, design);
        var frame = economicModel.Model.Frame;

        // The axes of a tilted model are neither horizontal nor vertical, so only the first fact is used.
        var isTilted = frame.W.Z < 1 - LevelTolerance;
        if (ore.Length == 0 || isTilted)
            return ore.Sum(block => block.Value * block.Bounds.Volume);

        var rules = design.Radial;
        var pillars = new PillarBound(ore, cancellation);
        var horizontal = new RunLimits(MaxLength: 2 * rules.MaxRadius, MinGap: design.Layout.Pillar);
        var vertical = new RunLimits(MaxLength: rules.MaxHeight, MinGap: design.Layout.SillPillar);

        // Each horizontal slice is bounded along both axes of the model, and the lower of the two bounds holds.
        var slicesAlongX = pillars.BoundSlices(LineAxes.AlongX, horizontal);
        var slicesAlongY = pillars.BoundSlices(LineAxes.AlongY, horizontal);
        double[] sliceValues = [.. slicesAlongX.Zip(slicesAlongY, Math.Min)];
        double[] sliceElevations = [.. pillars.HorizontalPlanes.Select(z => z + frame.Origin.Z)];
        var horizontalBound = new LevelBound(sliceElevations, sliceValues, rules.MaxHeight).Compute(design.Layout);
        var verticalBound = pillars.BoundSlices(LineAxes.AlongZ, vertical).Sum();
        return Math.Min(horizontalBound, verticalBound);
    }

    /// <summary>The blocks that still have a positive value after the smallest possible share of a raise.</summary>
    private static ValuedBlock[] FindOre(EconomicBlockModel economicModel, Design design)
    {
        var model = economicModel.Model;
        var maxRadius = design.Radial.MaxRadius;
        var raiseCostPerCubicMetre = design.CreateObjective().CostPerRaiseMetre / (Math.PI * maxRadius * maxRadius);
        var blocks = Enumerable
            .Range(0, model.Count)
            .Select(block => new ValuedBlock(model.BoxOf(block), economicModel.Value(block) - raiseCostPerCubicMetre));
        return [.. blocks.Where(block => block.Value > 0)];
    }
}
