using StopeGrid.Layouts.Limits;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Layouts;

/// <summary>
/// What a stope is worth, and whether it qualifies for a layout. Every stage asks this, whatever the stope's shape. A
/// stope is worth the value of its rock less its costs. It qualifies where that is positive and it meets every limit.
/// </summary>
internal sealed class StopeObjective
{
    private readonly Tonnage _tonnage;
    private readonly Economics _economics;

    public StopeObjective(Tonnage tonnage, Economics economics, StopeRules rules)
    {
        _tonnage = tonnage;
        _economics = economics;
        Limits = [.. LimitsOf(economics, rules)];
        MinTonnes = rules.MinTonnes;
        CostPerStope = TotalRate(CostBasis.Stope);
        CostPerRaiseMetre = TotalRate(CostBasis.RaiseMetre);
        CostPerCubicMetre = TotalRate(CostBasis.CubicMetre);
    }

    /// <summary>The limits that the design sets on the rock in a stope.</summary>
    public IReadOnlyList<StopeLimit> Limits { get; }

    /// <summary>The least tonnage that the limits allow; 0 where they set none.</summary>
    public double MinTonnes { get; }

    /// <summary>The sum of the costs that are charged once for each stope.</summary>
    public double CostPerStope { get; }

    public double CostPerRaiseMetre { get; }

    public double CostPerCubicMetre { get; }

    /// <summary>
    /// The design without its limits or stope costs. It shows whether those are why no stope qualifies.
    /// </summary>
    public static Design Relax(Design design)
    {
        var rules = design.Stope with { MinGrades = new Dictionary<string, double>(), MaxWaste = 1, MinTonnes = 0 };
        StopeCost[] freeCosts = [.. design.Economics.StopeCosts.Select(cost => cost with { Rate = 0 })];
        return design with { Stope = rules, Economics = design.Economics with { StopeCosts = freeCosts } };
    }

    /// <summary>
    /// Makes a stope of a solid whose rock has been evaluated, and charges its costs. It has no id yet.
    /// </summary>
    public Stope Appraise(Raise raise, Mesh solid, Contents rock)
    {
        Charge[] charges =
        [
            .. _economics.StopeCosts.Select(cost => new Charge(
                cost.Name,
                cost.Rate * Quantity(cost.Basis, raise, rock)
            )),
        ];
        return new Stope(Id: "", raise, solid, rock, charges);
    }

    public bool Qualifies(Stope stope) => stope.Pays && Limits.All(limit => limit.IsMetBy(stope.Contents));

    /// <summary>
    /// The value that each block adds to a stope that takes it, which is net of the costs per cubic metre. A search
    /// estimates a stope's value as the sum of these less <see cref="FixedCost"/>. No reported figure uses them.
    /// </summary>
    public EconomicBlockModel MarginalValues(BlockModel model) =>
        new(model, _tonnage, _economics) { CostPerCubicMetre = CostPerCubicMetre };

    /// <summary>The costs of a stope that do not depend on how much rock it takes.</summary>
    /// <param name="raiseLength">Metres.</param>
    public double FixedCost(double raiseLength) => CostPerStope + CostPerRaiseMetre * raiseLength;

    private static double Quantity(CostBasis basis, Raise raise, Contents rock) =>
        basis switch
        {
            CostBasis.Stope => 1,
            CostBasis.RaiseMetre => raise.Length,
            CostBasis.CubicMetre => rock.Volume,
            _ => throw new ArgumentOutOfRangeException(nameof(basis)),
        };

    private static IEnumerable<StopeLimit> LimitsOf(Economics economics, StopeRules rules)
    {
        foreach (var (index, metal) in economics.Metals.Index())
        {
            var minGrade = rules.MinGradeOf(metal);
            if (minGrade > 0)
                yield return new MinGradeLimit(metal, index, minGrade);
        }
        if (rules.MaxWaste < 1)
            yield return new MaxWasteLimit(rules.MaxWaste);
        if (rules.MinTonnes > 0)
            yield return new MinTonnesLimit(rules.MinTonnes);
    }

    private double TotalRate(CostBasis basis) =>
        _economics.StopeCosts.Where(cost => cost.Basis == basis).Sum(cost => cost.Rate);
}
