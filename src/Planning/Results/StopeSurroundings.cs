using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Exclusions;
using StopeGrid.Planning.Territories;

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
        _upright = Footprint.Of([.. stope.Solid.Vertices.Select(corner => Upright(corner, corner.Z).At(corner.Z))]);
        _inside = new(() => new(stope.Solid));
        Extent = stope.Solid.Extent();
    }

    public Bounds Extent { get; }

    public bool Contains(Point3 point) => Extent.Overlaps(new(point, point)) && _inside.Value.Contains(point);

    /// <summary>
    /// How far a point lies, level and vertically, outside the least convex prism that holds the stope and leans with
    /// its raise. Both are negative inside that prism.
    /// </summary>
    public (double Plan, double Height) GapsTo(Point3 point)
    {
        var nearestElevation = Math.Clamp(point.Z, _upright.Floor, _upright.Roof);
        var plan = _upright.SeenFrom(Upright(point, nearestElevation)).Gap;
        return (plan, Math.Max(_upright.Floor - point.Z, point.Z - _upright.Roof));
    }

    /// <summary>The point's place in plan, less the raise's lean up to an elevation.</summary>
    private Point2 Upright(Point3 point, double elevation) => point.Plan - _lean * elevation;
}
