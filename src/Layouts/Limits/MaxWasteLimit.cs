using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;
using static System.FormattableString;

namespace StopeGrid.Layouts.Limits;

/// <summary>At most a given share of a stope's tonnes is below the cut-off.</summary>
internal sealed class MaxWasteLimit(double maxWaste) : StopeLimit
{
    public override string Key => "stope.max_waste";

    public override bool IsRatio => true;

    public override string FailureLabel => Invariant($"above {Key} of {maxWaste}");

    public override double UnlistedSurplus => maxWaste - 1;

    public override bool IsMetBy(Contents rock, double tolerance = 0) => rock.Dilution <= maxWaste + tolerance;

    public override double Surplus(EconomicBlockModel model, int block)
    {
        var allowedWaste = maxWaste * model.Density(block);
        return (allowedWaste - model.WasteDensity(block)) / model.Tonnage.WasteDensity;
    }

    public override Violation ViolationBy(Contents rock) =>
        Violation.Of(Rule.Waste, $"is {rock.Dilution:0.00%} waste; the limit is {maxWaste:0.##%}");

    public override string DescribeNearestMiss(IEnumerable<Contents> stopes)
    {
        var cleanest = stopes.Min(rock => rock.Dilution);
        return Invariant($"the cleanest is {cleanest:0.0%} waste, and {Key} is {maxWaste}");
    }
}
