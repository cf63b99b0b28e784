using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Exclusions;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Planning.Results;

/// <summary>Says where a point lies relative to one stope.</summary>
internal sealed class StopeSurroundings
{
    private readonly Point2 _lean;
    private readonly Footprint _upright;
    private readonly Lazy<MeshRegion> _inside;

    public StopeSurroundings(Stope stope)
    {
        _lean = stope.Raise.Lean;
        _upright = Footprint.Of([
            .. stope.Solid.Vertices.Select(corner => Upright(corner, corner.Z).AtElevation(corner.Z)),
        ]);
        _inside = new(() => new MeshRegion(stope.Solid));
        Extent = stope.Solid.Extent();
    }

    public Bounds Extent { get; }

    public bool Contains(Point3 point) => Extent.Overlaps(new Bounds(point, point)) && _inside.Value.Contains(point);

    /// <summary>
    /// How far a point lies, in plan and in height, outside the least convex prism that holds the stope and leans with
    /// its raise. As in the rule for pillars, the plan distance is to any part within a sill pillar in height.
    /// </summary>
    public (double Plan, double Height) GapsTo(Point3 point, double sillPillar)
    {
        double GapAt(double z) =>
            _upright.SignedDistanceFrom(Upright(point, Math.Clamp(z, _upright.Floor, _upright.Roof))).Gap;
        var plan = Math.Min(GapAt(point.Z), Math.Min(GapAt(point.Z - sillPillar), GapAt(point.Z + sillPillar)));
        return (plan, Math.Max(_upright.Floor - point.Z, point.Z - _upright.Roof));
    }

    /// <summary>The point's place in plan, less the raise's lean up to an elevation.</summary>
    private Point2 Upright(Point3 point, double elevation) => point.Plan - _lean * elevation;
}
