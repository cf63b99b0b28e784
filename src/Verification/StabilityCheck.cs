using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability;

namespace StopeGrid.Verification;

/// <summary>Runs the stability analysis on solids, and checks the limits that the design enforces.</summary>
internal sealed class StabilityCheck
{
    private readonly GroundModel _ground;

    /// <exception cref="Mining.InputException">The rules do not fit the model.</exception>
    public StabilityCheck(GroundRules rules, BlockModel model)
    {
        GroundModel.Check(rules, model);
        _ground = new GroundModel(rules, model);
    }

    /// <summary>One violation for each kind of limit that is exceeded, which describes the worst case.</summary>
    /// <param name="solid">Closed, outward-facing, in one piece, and not crossing itself.</param>
    public IEnumerable<Violation> Check(Mesh solid)
    {
        var exceeded = _ground.MeasureLimits(solid).Where(use => !IsWithinLimit(use));
        foreach (var usesOfOneLimit in exceeded.GroupBy(use => use.Limit))
            yield return Describe(usesOfOneLimit.MaxBy(use => use.Utilisation));
    }

    /// <summary>False where the utilisation is NaN.</summary>
    private static bool IsWithinLimit(LimitMeasurement use) => use.Utilisation <= 1 + Tolerances.Limit;

    private static Violation Describe(LimitMeasurement use)
    {
        var measure = use.Limit switch
        {
            StabilityLimit.FailedDepth => "rock failing to a depth",
            StabilityLimit.Roof => "a roof with a hydraulic radius",
            _ => "a wall with a hydraulic radius",
        };
        return Violation.Of(
            Rule.Stability,
            $"has {measure} of {use.Measured:0.00#} m; the limit is {use.Allowed:0.00#} m"
        );
    }
}
