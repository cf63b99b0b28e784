using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability;

namespace StopeGrid.Verification;

/// <summary>Analyses solids afresh, and holds them to the limits that the design enforces.</summary>
internal sealed class StabilityCheck
{
    private readonly GroundModel _ground;

    /// <exception cref="Mining.InputException">The rules do not fit the model.</exception>
    public StabilityCheck(GroundRules rules, BlockModel model)
    {
        GroundModel.Check(rules, model);
        _ground = new GroundModel(rules, model);
    }

    /// <summary>One fault for each kind of limit that a closed, outward-facing solid breaks.</summary>
    /// <param name="found">
    /// Its other faults. A solid that is in pieces or crosses itself has no section to analyse.
    /// </param>
    public Violation[] Faults(Mesh solid, IEnumerable<Violation> found) =>
        found.Any(fault => fault.Rule is Rule.OneShell or Rule.SelfCrossing)
            ? []
            :
            [
                .. from use in _ground.Limits(solid)
                where !(use.Utilisation <= 1 + Tolerances.Limit)
                group use by use.Limit into kind
                select Describe(kind.MaxBy(use => use.Utilisation)),
            ];

    private static Violation Describe(LimitUse use)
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
