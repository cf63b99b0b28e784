using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability;

namespace StopeGrid.Layouts.Figures;

/// <summary>
/// The figures of a group of stopes: one stope, a level or the mine. Result files hold these sums to the last bit, so
/// the order of each sum must not change.
/// </summary>
internal class GroupFigures
{
    /// <param name="driftCost">The cost of the drifts that are charged to these stopes.</param>
    public GroupFigures(IReadOnlyList<Stope> stopes, Economics economics, double driftCost = 0)
    {
        StopeCount = stopes.Count;
        StopeCosts = [.. economics.StopeCosts.Select(cost => SumCost(stopes, cost))];
        DriftCost = driftCost;

        var cost = stopes.Sum(stope => stope.Cost) + driftCost;
        Designed = new RockFigures(Contents.Sum(stopes.Select(stope => stope.Contents)), economics.Metals, cost)
        {
            // The stopes' net values are summed, so that this is exactly the value that the search maximised.
            Value = stopes.Sum(stope => stope.Value) - driftCost,
        };
        if (Stope.DilutedTotal(stopes) is { } diluted)
            Diluted = new RockFigures(diluted, economics.Metals, cost);

        WorstGap = stopes.Select(stope => stope.Gap).DefaultIfEmpty().Max();
        Stability = StabilityFigures.Of([.. stopes.Select(stope => stope.Stability).OfType<StopeStability>()]);
    }

    public int StopeCount { get; }

    /// <summary>The rock inside the solids.</summary>
    public RockFigures Designed { get; }

    /// <summary>
    /// The rock after overbreak and mining recovery; null where the design has neither, or there are no stopes.
    /// </summary>
    public RockFigures? Diluted { get; }

    /// <summary>The rock that reaches the mill: the diluted rock where there is any, or else the designed.</summary>
    public RockFigures Milled => Diluted ?? Designed;

    /// <summary>One for each of the design's stope costs, in their order.</summary>
    public IReadOnlyList<CostFigures> StopeCosts { get; }

    /// <summary>The cost of drifts that has been taken from the values.</summary>
    public double DriftCost { get; }

    /// <summary>The largest proven gap of any stope. It is 0 for no stopes, and NaN where none has a proof.</summary>
    public double WorstGap { get; }

    public StabilityFigures Stability { get; }

    private static CostFigures SumCost(IReadOnlyList<Stope> stopes, StopeCost cost) =>
        new(cost.Name, cost.Label, stopes.Sum(stope => stope.ChargeFor(cost)));
}

/// <summary>The figures of one stope. Its values are before drifts.</summary>
internal sealed class StopeFigures(Stope stope, Economics economics) : GroupFigures([stope], economics)
{
    public Stope Stope { get; } = stope;
}

/// <summary>The figures of the stopes that share a floor. Its values are before drifts.</summary>
internal sealed class LevelFigures(IReadOnlyList<Stope> stopes, Economics economics) : GroupFigures(stopes, economics)
{
    /// <summary>The elevation of the floor, in metres.</summary>
    public double Elevation { get; } = stopes[0].Level;
}

/// <summary>What a group of stopes pays for one <see cref="StopeCost"/>.</summary>
/// <param name="Name">The cost's name in result files, such as <c>raise_cost</c>.</param>
/// <param name="Label">What the cost pays for, in lower case, such as "raises".</param>
internal sealed record CostFigures(string Name, string Label, double Amount);
