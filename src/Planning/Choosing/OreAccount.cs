using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Drifts;
using StopeGrid.Planning.Results;

namespace StopeGrid.Planning.Choosing;

/// <summary>Sets the chosen stopes against all the ore in the model.</summary>
internal static class OreAccount
{
    /// <summary>The layout of these stopes and drifts, with the value of all the ore and of that left in pillars.</summary>
    public static MineLayout Layout(Orebody orebody, DriftPlan plan, LayoutRules rules, CancellationToken cancellation)
    {
        var model = orebody.Model;
        var ore = Enumerable.Range(0, model.Count).Sum(block => Math.Max(0, orebody.Value(block)) * model.VolumeOf(block));
        var pillars = PillarOre.Value(
            orebody, [.. plan.Stopes.Select(stope => new PillarOre.Outline(stope.Solid, stope.Raise.Lean))], rules, cancellation);
        var missed = Math.Max(0, ore - plan.Stopes.Sum(stope => stope.Contents.OreValue));
        return new(plan.Stopes, ore, Math.Min(missed, pillars)) { Drifts = plan.Drifts, DriftCost = plan.Cost };
    }
}
