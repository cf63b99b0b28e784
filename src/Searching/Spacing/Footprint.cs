using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Searching.Spacing;

/// <summary>
/// The least upright convex prism that holds a stope. Stopes whose footprints are a pillar apart are too.
/// </summary>
/// <param name="Hull">Anticlockwise, from the corner that is least in x and then in y.</param>
internal sealed record Footprint(Point2[] Hull, double Floor, double Roof)
{
    internal Bounds Extent { get; } =
        Bounds.Of(Hull.Select(corner => corner.AtElevation(Floor)).Append(Hull[0].AtElevation(Roof)));

    public static Footprint Of(IReadOnlyList<Point3> points)
    {
        var hull = ConvexPolygons.Hull(points.Select(point => point.Plan));
        return new Footprint(hull, points.Min(point => point.Z), points.Max(point => point.Z));
    }

    /// <summary>True where less than a sill pillar separates this from a range of elevations.</summary>
    public bool IsBeside(double floor, double roof, LayoutRules rules) =>
        Math.Max(Floor - roof, floor - Roof) < rules.SillPillar - GeometryPrecision.ElevationTolerance;

    /// <summary>
    /// The direction in which the other lies furthest beyond this, and how far: negative where they overlap in plan.
    /// </summary>
    public (Point2 Normal, double Gap) Separation(Footprint other)
    {
        // The distance from the origin to the Minkowski difference of two polygons is the gap between them.
        var difference = ConvexPolygons.Difference(other.Hull, Hull);
        return ConvexPolygons.SignedDistance(difference, point: default);
    }

    /// <summary>
    /// The direction from a point to the nearest of this footprint, and the distance: negative inside.
    /// </summary>
    public (Point2 Normal, double Gap) SignedDistanceFrom(Point2 point) => ConvexPolygons.SignedDistance(Hull, point);

    /// <summary>The half-space that keeps another stope a pillar away from this footprint.</summary>
    /// <param name="normal">A unit vector from the other stope toward this one.</param>
    public HalfSpace HalfSpaceFacing(Point2 normal, double pillar) => new(normal, Hull.Min(normal.Dot) - pillar);
}
