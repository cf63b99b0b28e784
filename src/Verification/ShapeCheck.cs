using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>Checks one closed, welded solid and its raise against the rules of a stope's shape.</summary>
internal sealed class ShapeCheck
{
    private readonly Mesh _solid;
    private readonly Raise _raise;
    private readonly bool _hasRaise;
    private readonly StopeRules _rules;
    private readonly IShapeCheck _familyCheck;
    private readonly double _floor;
    private readonly double _roof;

    /// <param name="familyCheck">Checks the rules that only the design's shape family has.</param>
    public ShapeCheck(DrawnStope stope, StopeRules rules, IShapeCheck familyCheck)
    {
        _familyCheck = familyCheck;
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

    /// <summary>The faces of a solid that are neither its floor nor its roof.</summary>
    public static IEnumerable<Face> Walls(Mesh solid)
    {
        var extent = solid.Extent();
        var aboveFloor = extent.Min.Z + Tolerances.Length;
        var belowRoof = extent.Max.Z - Tolerances.Length;
        return Face.All(solid).Where(face => face.Extent.Max.Z >= aboveFloor && face.Extent.Min.Z <= belowRoof);
    }

    public IEnumerable<Violation> Violations()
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
        foreach (var violation in _familyCheck.Check(_solid, _raise))
        {
            if (_hasRaise || !_familyCheck.RulesNeedingRaise.Contains(violation.Rule))
                yield return violation;
        }
    }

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
}
