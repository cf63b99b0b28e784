using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;
using static System.FormattableString;

namespace StopeGrid.Layouts.Limits;

/// <summary>A stope holds at least a given tonnage.</summary>
internal sealed class MinTonnesLimit(double minTonnes) : StopeLimit
{
    public override string Key => "stope.min_tonnes";

    public override bool IsRatio => false;

    public override string FailureLabel => Invariant($"below {Key} of {minTonnes:N0}");

    public override double UnlistedSurplus => 1;

    public override bool IsMetBy(Contents rock, double tolerance = 0) => rock.Tonnes >= minTonnes * (1 - tolerance);

    public override double Surplus(EconomicBlockModel model, int block) =>
        model.Density(block) / model.Tonnage.WasteDensity;

    public override double RequiredSurplus(Tonnage tonnage) => minTonnes / tonnage.WasteDensity;

    public override Violation ViolationBy(Contents rock) =>
        Violation.Of(Rule.Tonnes, $"holds {rock.Tonnes:N0} t; the least is {minTonnes:N0} t");

    public override string DescribeNearestMiss(IEnumerable<Contents> stopes)
    {
        var largest = stopes.Max(rock => rock.Tonnes);
        return Invariant($"the largest holds {largest:N0} t, and {Key} is {minTonnes:N0}");
    }
}
