using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Planning.Drifts;
using StopeGrid.Planning.Exclusions;

namespace StopeGrid.Planning.Results;

/// <summary>Sets the chosen stopes against all the ore in the model.</summary>
internal static class OreAccount
{
    /// <summary>
    /// The layout of these stopes and drifts, with the value of the ore: in all, excluded, and in pillars.
    /// </summary>
    public static MineLayout Layout(
        EconomicBlockModel economicModel,
        Design design,
        ExcludedGround excluded,
        DriftPlan plan,
        CancellationToken cancellation
    )
    {
        var ore = new OreBlocks(economicModel);
        var layout = new MineLayout(plan.Stopes, OreValue: ore.Values.Sum(), PillarOreValue: 0)
        {
            ExcludedOreValue = excluded.ValueOf(ore, cancellation),
            Drifts = plan.Drifts,
            DriftCost = plan.Cost,
        };
        var unmined = new UnminedOre(economicModel, design, layout, ore, excluded);
        return layout with { PillarOreValue = unmined.ValueOf(UnminedReason.Pillar) };
    }
}
