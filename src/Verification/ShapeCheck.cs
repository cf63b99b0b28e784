using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>Checks the shape of one stope: its height, thin parts, wall dips, raise, and its family's rules.</summary>
internal sealed class ShapeCheck
{
    private readonly DrawnStope _stope;
    private readonly StopeRules _rules;
    private readonly IShapeCheck _familyCheck;
    private readonly double _floor;
    private readonly double _roof;

    /// <param name="stope">Its solid is closed and welded.</param>
    /// <param name="familyCheck">Checks the rules that only the design's shape family has.</param>
    public ShapeCheck(DrawnStope stope, StopeRules rules, IShapeCheck familyCheck)
    {
        _stope = stope;
        _rules = rules;
        _familyCheck = familyCheck;
        var extent = stope.Solid.Extent();
        _floor = extent.Min.Z;
        _roof = extent.Max.Z;
        ThinShare = Slivers.MeasureThinShare(stope.Solid, rules.MinWidth);
    }

    /// <summary>The fraction of the stope's volume that is thinner than the minimum width.</summary>
    public double ThinShare { get; }

    public IEnumerable<Violation> Check() =>
        [.. CheckHeight(), .. CheckThinParts(), .. CheckWallDips(), .. CheckRaiseAndFamilyRules()];

    private IEnumerable<Violation> CheckHeight()
    {
        var height = _roof - _floor;
        if (height < _rules.MinHeight - Tolerances.Length || height > _rules.MaxHeight + Tolerances.Length)
        {
            yield return Violation.Of(
                Rule.Height,
                $"is {height:0.00} m high; the limits are {_rules.MinHeight} m and {_rules.MaxHeight} m"
            );
        }
    }

    private IEnumerable<Violation> CheckThinParts()
    {
        if (ThinShare > Tolerances.Thin)
        {
            yield return Violation.Of(
                Rule.Thin,
                $"has {ThinShare:0.0%} of its volume in parts thinner than {_rules.MinWidth} m"
            );
        }
    }

    private IEnumerable<Violation> CheckWallDips()
    {
        var facets = Solids.Walls(_stope.Solid).Select(WallFacet.Of).ToList();
        var tooFlat = facets.FindAll(facet => facet.Area > 0 && facet.Dip < MinDip(facet.IsFootwall) - Tolerances.Dip);
        var wallArea = facets.Sum(facet => facet.Area);
        if (tooFlat.Sum(facet => facet.Area) <= Tolerances.FlatWalls * wallArea)
            yield break;
        foreach (var side in tooFlat.GroupBy(facet => facet.IsFootwall))
        {
            var isFootwall = side.Key;
            var wall = isFootwall ? "footwall" : "hangingwall";
            var flattest = side.Min(facet => facet.Dip);
            var fraction = side.Sum(facet => facet.Area) / wallArea;
            yield return Violation.Of(
                isFootwall ? Rule.Footwall : Rule.Hangingwall,
                $"has a {wall} as flat as {flattest:0.0}°; {fraction:0.0%} of its walls are under {MinDip(isFootwall)}°"
            );
        }
    }

    private double MinDip(bool isFootwall) => isFootwall ? _rules.FootwallAngle : _rules.HangingwallAngle;

    private IEnumerable<Violation> CheckRaiseAndFamilyRules()
    {
        var raise = _stope.Raise;
        var pointsUpward = raise.Height > Tolerances.Length && double.IsFinite(raise.Length);
        var endOffset = Math.Max(Math.Abs(raise.Bottom.Z - _floor), Math.Abs(raise.Top.Z - _roof));
        if (!pointsUpward || endOffset > Tolerances.Length)
        {
            yield return Violation.Of(
                Rule.Raise,
                $"has a raise that does not run from its floor at {_floor:0.00} to its roof at {_roof:0.00}"
            );
        }
        if (!pointsUpward)
            yield break;
        foreach (var violation in _familyCheck.Check(_stope.Solid, raise))
        {
            if (_stope.HasRaise || !_familyCheck.RulesNeedingRaise.Contains(violation.Rule))
                yield return violation;
        }
    }

    /// <param name="IsFootwall">True where the rock is below the facet.</param>
    /// <param name="Area">Square metres.</param>
    /// <param name="Dip">The true dip, in degrees from the horizontal.</param>
    private readonly record struct WallFacet(bool IsFootwall, double Area, double Dip)
    {
        public static WallFacet Of(Face face)
        {
            var normal = face.Normal;
            var dip = double.RadiansToDegrees(Math.Atan2(normal.Plan.Length, Math.Abs(normal.Z)));
            return new WallFacet(IsFootwall: normal.Z < 0, Area: normal.Length / 2, dip);
        }
    }
}
