using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using StopeGrid.Verification;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Raises.Checking;

/// <summary>
/// Checks a solid against the rules that only a radial stope has. It shares no geometry with the search.
/// Most rules are measured on the upright solid, which is sheared so that its raise is the Z axis.
/// </summary>
internal sealed class RadialShapeCheck(RadialRules rules) : IShapeCheck
{
    public IReadOnlyList<Rule> RulesNeedingRaise { get; } = [.. ListRulesNeedingRaise(rules)];

    private double CoreRadius => rules.MinWidth / 2;

    public IEnumerable<Violation> Check(Mesh solid, Raise raise)
    {
        var upright = Solids.ShearUpright(solid, raise);
        Violation?[] results =
        [
            CheckLean(raise),
            CheckRadius(upright),
            CheckCore(upright),
            CheckFunnel(upright),
            CheckConvexity(upright),
            CheckRingConvexity(upright),
        ];
        return results.OfType<Violation>();
    }

    private static IEnumerable<Rule> ListRulesNeedingRaise(RadialRules rules)
    {
        yield return Rule.Lean;
        yield return Rule.Radius;
        yield return Rule.Core;
        if (rules.Floor == FloorShape.Funnel)
            yield return Rule.Funnel;

        // With vertical raises and no rho, convexity is measured on all vertical lines, wherever the raise is.
        if (rules.Convexity != Convexity.None && (rules.MaxLean > 0 || rules.Rho > 0))
            yield return Rule.Convexity;
        if (rules.Convexity == Convexity.Rings)
            yield return Rule.RingConvexity;
    }

    private static bool HasRoofOverRaise(Mesh upright)
    {
        var extent = upright.Extent();
        var middleOfRaise = new Point3(0, 0, (extent.Min.Z + extent.Max.Z) / 2);
        var roofFaces = Face.All(upright).Where(face => face.Extent.Min.Z > extent.Max.Z - Tolerances.Length);
        return roofFaces.Any(face => face.ContainsProjectionOf(middleOfRaise));
    }

    private Violation? CheckLean(Raise raise)
    {
        var lean = double.RadiansToDegrees(Math.Atan(raise.Lean.Length));
        if (lean > rules.MaxLean + Tolerances.Lean)
            return Violation.Of(Rule.Lean, $"has a raise that leans {lean:0.0}°; the limit is {rules.MaxLean}°");
        return null;
    }

    private Violation? CheckRadius(Mesh upright)
    {
        var reach = upright.Vertices.Max(vertex => vertex.Plan.Length);
        if (reach > rules.MaxRadius + Tolerances.Length)
        {
            return Violation.Of(
                Rule.Radius,
                $"reaches {reach:0.00} m from its raise; the limit is {rules.MaxRadius} m"
            );
        }
        return null;
    }

    /// <summary>The core is the cylinder of the minimum width round the raise. All of it must be mined.</summary>
    private Violation? CheckCore(Mesh upright)
    {
        var minReach = Solids
            .Walls(upright)
            .Select(face => Distances.FromOriginToHull([face.A.Plan, face.B.Plan, face.C.Plan]))
            .DefaultIfEmpty()
            .Min();
        var tolerance = Math.Min(Tolerances.Core, Tolerances.CoreFraction * rules.MinWidth);
        if (minReach < CoreRadius - tolerance)
        {
            return Violation.Of(
                Rule.Core,
                $"has a wall {minReach:0.00} m from its raise, inside the core of {rules.MinWidth} m"
            );
        }

        // No wall crosses the core, so the core is wholly inside the solid or wholly outside it.
        return HasRoofOverRaise(upright) ? null : new Violation(Rule.Core, "does not hold its raise");
    }

    private Violation? CheckFunnel(Mesh upright)
    {
        if (rules.Floor != FloorShape.Funnel)
            return null;
        var maxFloorZ = upright.Extent().Min.Z + Tolerances.Length;
        var floorReach = upright.Vertices.Where(vertex => vertex.Z < maxFloorZ).Max(vertex => vertex.Plan.Length);
        if (floorReach > Tolerances.FunnelFloor * CoreRadius + Tolerances.Length)
        {
            return Violation.Of(
                Rule.Funnel,
                $"has a floor that reaches {floorReach:0.00} m from its raise; a funnel narrows to {CoreRadius} m"
            );
        }
        return null;
    }

    private Violation? CheckConvexity(Mesh upright)
    {
        if (rules.Convexity == Convexity.None)
            return null;
        var fraction = Hollows.MeasureAlongRaise(upright, rules.Rho, rules.MinWidth);
        if (fraction > Tolerances.Hollows)
        {
            return Violation.Of(
                Rule.Convexity,
                $"is not convex along its raise: hollows are {fraction:0.00%} of its volume"
            );
        }
        return null;
    }

    private Violation? CheckRingConvexity(Mesh upright)
    {
        if (rules.Convexity != Convexity.Rings)
            return null;
        var fraction = Hollows.MeasureRoundRings(upright, rules.Rho);
        if (fraction > Tolerances.RingHollows)
        {
            return Violation.Of(
                Rule.RingConvexity,
                $"is not convex round its rings: hollows are {fraction:0.0%} of its volume"
            );
        }
        return null;
    }
}
