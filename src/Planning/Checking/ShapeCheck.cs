using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Checking.Geometry;
using StopeGrid.Solver;

namespace StopeGrid.Planning.Checking;

/// <summary>Checks one closed, welded solid and its raise against the rules of a stope's shape.</summary>
internal sealed class ShapeCheck
{
    private readonly Mesh _solid;
    private readonly Raise _raise;
    private readonly bool _hasRaise;
    private readonly StopeRules _rules;
    private readonly double _floor;
    private readonly double _roof;

    public ShapeCheck(DrawnStope stope, StopeRules rules)
    {
        var solid = stope.Solid;
        _solid = solid;
        _raise = stope.Raise;
        _hasRaise = stope.HasRaise;
        _rules = rules;
        _floor = solid.Extent().Min.Z;
        _roof = solid.Extent().Max.Z;
        ThinShare = Slivers.ThinShare(solid, rules.MinWidth);
    }

    public double ThinShare { get; }

    /// <summary>The rules in force that cannot be measured on a solid with no raise.</summary>
    public static IEnumerable<Rule> NeedingRaise(StopeRules rules)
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

    public IEnumerable<Violation> Faults() =>
        _hasRaise ? AllFaults() : AllFaults().Where(fault => !NeedingRaise(_rules).Contains(fault.Rule));

    private IEnumerable<Violation> AllFaults()
    {
        var height = _roof - _floor;
        if (height < _rules.MinHeight - Tolerances.Length || height > _rules.MaxHeight + Tolerances.Length)
        {
            yield return Violation.Of(
                Rule.Height,
                $"is {height:0.00} m high; the limits are {_rules.MinHeight} m and {_rules.MaxHeight} m"
            );
        }
        if (ThinShare > Tolerances.Thin)
        {
            yield return Violation.Of(
                Rule.Thin,
                $"has {ThinShare:0.0%} of its volume in parts thinner than {_rules.MinWidth} m"
            );
        }
        foreach (var fault in Angles())
            yield return fault;

        var rises = _raise.Height > Tolerances.Length && double.IsFinite(_raise.Length);
        if (!rises || Math.Max(Math.Abs(_raise.Bottom.Z - _floor), Math.Abs(_raise.Top.Z - _roof)) > Tolerances.Length)
        {
            yield return Violation.Of(
                Rule.Raise,
                $"has a raise that does not run from its floor at {_floor:0.00} to its roof at {_roof:0.00}"
            );
        }
        if (!rises)
            yield break;
        var lean = double.RadiansToDegrees(Math.Atan(_raise.Lean.Length));
        if (lean > _rules.MaxLean + Tolerances.Lean)
            yield return Violation.Of(Rule.Lean, $"has a raise that leans {lean:0.0}°; the limit is {_rules.MaxLean}°");
        var upright = Solids.Upright(_solid, _raise);
        foreach (var fault in Reach(upright).Concat(Hollowness(upright)))
            yield return fault;
    }

    private IEnumerable<Face> Walls(Mesh solid) =>
        Face.All(solid)
            .Where(face =>
                face.Extent.Max.Z >= _floor + Tolerances.Length && face.Extent.Min.Z <= _roof - Tolerances.Length
            );

    private IEnumerable<Violation> Angles()
    {
        var walls = Walls(_solid)
            .Select(face => face.Normal)
            .Select(n =>
                (
                    IsFootwall: n.Z < 0,
                    Area: n.Length,
                    Dip: double.RadiansToDegrees(Math.Atan2(n.Plan.Length, Math.Abs(n.Z)))
                )
            )
            .ToList();
        double Limit(bool footwall) => footwall ? _rules.FootwallAngle : _rules.HangingwallAngle;
        var flat = walls.FindAll(wall => wall.Area > 0 && wall.Dip < Limit(wall.IsFootwall) - Tolerances.Dip);
        var area = walls.Sum(wall => wall.Area);
        if (flat.Sum(wall => wall.Area) <= Tolerances.FlatWalls * area)
            return [];
        return from side in flat.GroupBy(wall => wall.IsFootwall)
            let share = side.Sum(wall => wall.Area) / area
            let name = side.Key ? "footwall" : "hangingwall"
            select Violation.Of(
                side.Key ? Rule.Footwall : Rule.Hangingwall,
                $"has a {name} as flat as {side.Min(wall => wall.Dip):0.0}°; {share:0.0%} of its walls are under {Limit(side.Key)}°"
            );
    }

    private IEnumerable<Violation> Reach(Mesh upright)
    {
        var radius = upright.Vertices.Max(vertex => vertex.Plan.Length);
        if (radius > _rules.MaxRadius + Tolerances.Length)
        {
            yield return Violation.Of(
                Rule.Radius,
                $"reaches {radius:0.00} m from its raise; the limit is {_rules.MaxRadius} m"
            );
        }

        // With no wall near the raise, the core is all inside or all outside, and the roof over it tells which.
        var core = _rules.MinWidth / 2;
        var clear = Walls(upright)
            .Select(face => Distances.FromOrigin([face.A.Plan, face.B.Plan, face.C.Plan]))
            .DefaultIfEmpty()
            .Min();
        var middle = new Point3(0, 0, (_floor + _roof) / 2);
        if (clear < core - Math.Min(Tolerances.Core, 0.02 * _rules.MinWidth))
        {
            yield return Violation.Of(
                Rule.Core,
                $"has a wall {clear:0.00} m from its raise, inside the core of {_rules.MinWidth} m"
            );
        }
        else if (!Face.All(upright).Any(face => face.Shades(middle) && face.Extent.Min.Z > _roof - Tolerances.Length))
        {
            yield return new Violation(Rule.Core, "does not hold its raise");
        }

        var floor = upright
            .Vertices.Where(vertex => vertex.Z < _floor + Tolerances.Length)
            .Max(vertex => vertex.Plan.Length);
        if (_rules.Floor == FloorShape.Funnel && floor > Tolerances.FunnelFloor * core + Tolerances.Length)
        {
            yield return Violation.Of(
                Rule.Funnel,
                $"has a floor that reaches {floor:0.00} m from its raise; a funnel narrows to {core} m"
            );
        }
    }

    private IEnumerable<Violation> Hollowness(Mesh upright)
    {
        if (_rules.Convexity == Convexity.None)
            yield break;
        if (Hollows.AlongRaise(upright, _rules.Rho, _rules.MinWidth) is > Tolerances.Hollows and var along)
        {
            yield return Violation.Of(
                Rule.Convexity,
                $"is not convex along its raise: hollows are {along:0.00%} of its volume"
            );
        }
        if (
            _rules.Convexity == Convexity.Rings
            && Hollows.RoundRings(upright, _rules.Rho) is > Tolerances.RingHollows and var round
        )
        {
            yield return Violation.Of(
                Rule.RingConvexity,
                $"is not convex round its rings: hollows are {round:0.0%} of its volume"
            );
        }
    }
}
