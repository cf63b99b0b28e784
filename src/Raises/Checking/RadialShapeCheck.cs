using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using StopeGrid.Verification;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Raises.Checking;

/// <summary>
/// Checks a solid against the rules that only a radial stope has. It shares no geometry with the search.
/// </summary>
internal sealed class RadialShapeCheck(RadialRules rules) : IShapeCheck
{
    public IReadOnlyList<Rule> RulesNeedingRaise { get; } = [.. NeedingRaise(rules)];

    public IEnumerable<Violation> Check(Mesh solid, Raise raise)
    {
        var lean = double.RadiansToDegrees(Math.Atan(raise.Lean.Length));
        if (lean > rules.MaxLean + Tolerances.Lean)
            yield return Violation.Of(Rule.Lean, $"has a raise that leans {lean:0.0}°; the limit is {rules.MaxLean}°");
        var upright = Solids.Upright(solid, raise);
        foreach (var violation in Reach(upright).Concat(Hollowness(upright)))
            yield return violation;
    }

    private static IEnumerable<Rule> NeedingRaise(RadialRules rules)
    {
        (Rule Rule, bool Needs)[] all =
        [
            (Rule.Lean, true),
            (Rule.Radius, true),
            (Rule.Core, true),
            (Rule.Funnel, rules.Floor == FloorShape.Funnel),
            (Rule.Convexity, rules.Convexity != Convexity.None && (rules.MaxLean > 0 || rules.Rho > 0)),
            (Rule.RingConvexity, rules.Convexity == Convexity.Rings),
        ];
        return all.Where(rule => rule.Needs).Select(rule => rule.Rule);
    }

    private IEnumerable<Violation> Reach(Mesh upright)
    {
        var extent = upright.Extent();
        var radius = upright.Vertices.Max(vertex => vertex.Plan.Length);
        if (radius > rules.MaxRadius + Tolerances.Length)
        {
            yield return Violation.Of(
                Rule.Radius,
                $"reaches {radius:0.00} m from its raise; the limit is {rules.MaxRadius} m"
            );
        }

        // With no wall near the raise, the core is all inside or all outside, and the roof over it tells which.
        var core = rules.MinWidth / 2;
        var clear = ShapeCheck
            .Walls(upright)
            .Select(face => Distances.FromOrigin([face.A.Plan, face.B.Plan, face.C.Plan]))
            .DefaultIfEmpty()
            .Min();
        var middle = new Point3(0, 0, (extent.Min.Z + extent.Max.Z) / 2);
        if (clear < core - Math.Min(Tolerances.Core, 0.02 * rules.MinWidth))
        {
            yield return Violation.Of(
                Rule.Core,
                $"has a wall {clear:0.00} m from its raise, inside the core of {rules.MinWidth} m"
            );
        }
        else if (
            !Face.All(upright).Any(face => face.Shades(middle) && face.Extent.Min.Z > extent.Max.Z - Tolerances.Length)
        )
        {
            yield return new Violation(Rule.Core, "does not hold its raise");
        }

        var floor = upright
            .Vertices.Where(vertex => vertex.Z < extent.Min.Z + Tolerances.Length)
            .Max(vertex => vertex.Plan.Length);
        if (rules.Floor == FloorShape.Funnel && floor > Tolerances.FunnelFloor * core + Tolerances.Length)
        {
            yield return Violation.Of(
                Rule.Funnel,
                $"has a floor that reaches {floor:0.00} m from its raise; a funnel narrows to {core} m"
            );
        }
    }

    private IEnumerable<Violation> Hollowness(Mesh upright)
    {
        if (rules.Convexity == Convexity.None)
            yield break;
        if (Hollows.AlongRaise(upright, rules.Rho, rules.MinWidth) is > Tolerances.Hollows and var along)
        {
            yield return Violation.Of(
                Rule.Convexity,
                $"is not convex along its raise: hollows are {along:0.00%} of its volume"
            );
        }
        if (
            rules.Convexity == Convexity.Rings
            && Hollows.RoundRings(upright, rules.Rho) is > Tolerances.RingHollows and var round
        )
        {
            yield return Violation.Of(
                Rule.RingConvexity,
                $"is not convex round its rings: hollows are {round:0.0%} of its volume"
            );
        }
    }
}
