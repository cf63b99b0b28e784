using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification.Geometry;

/// <summary>A mesh with a spatial index, for queries of distance and, where it is closed, of containment.</summary>
internal sealed class Shell(Mesh mesh)
{
    private readonly BoxTree _tree = new([.. Face.All(mesh).Select(face => face.Extent)]);

    public Mesh Mesh => mesh;

    public Bounds Extent => _tree.Extent;

    /// <summary>A point on the surface.</summary>
    public Point3 AnyVertex => mesh.Vertices[mesh.Corners[0]];

    public Face this[int triangle] => Face.Of(mesh, triangle);

    /// <summary>The indices of the triangles whose bounding boxes pass a test.</summary>
    /// <param name="isNear">If it passes a box, it must also pass every box that contains that one.</param>
    public List<int> Find(Func<Bounds, bool> isNear) => _tree.Find(isNear);

    /// <summary>As <see cref="Find"/>, but returns the faces themselves.</summary>
    public List<Face> FindFaces(Func<Bounds, bool> isNear) => Find(isNear).ConvertAll(triangle => this[triangle]);

    /// <summary>
    /// True where a point is inside the closed mesh, by the non-zero winding rule. A mesh of several overlapping solids
    /// therefore contains their union.
    /// </summary>
    public bool Contains(Point3 point)
    {
        // Count the exits less the entries along a ray that goes vertically up from the point.
        var ray = new Bounds(point, point with { Z = double.MaxValue });
        var windingNumber = 0;
        foreach (var triangle in Find(ray.Overlaps))
        {
            var face = this[triangle];
            var a = face.A - point;
            var b = face.B - point;
            var c = face.C - point;
            var isLeft = IsOriginLeftOf(a, b);
            var isInsideInPlan = isLeft == IsOriginLeftOf(b, c) && isLeft == IsOriginLeftOf(c, a);
            if (isInsideInPlan && face.ElevationAt(point.Plan) > point.Z)
                windingNumber += isLeft ? 1 : -1;
        }
        return windingNumber != 0;
    }

    /// <summary>The minimum distance between two surfaces, or <paramref name="limit"/> if that is less.</summary>
    public double DistanceTo(Shell other, double limit) =>
        MinDistance(other, limit, lowerBound: gap => gap.Length, Distances.Between);

    /// <summary>
    /// As <see cref="DistanceTo"/>, but in plan, and only between points whose elevations differ by at most
    /// <paramref name="maxHeightGap"/>.
    /// </summary>
    public double PlanDistanceTo(Shell other, double maxHeightGap, double limit) =>
        MinDistance(
            other,
            limit,
            lowerBound: gap => gap.Z <= maxHeightGap ? gap.Plan.Length : double.PositiveInfinity,
            faceDistance: (a, b) => Distances.InPlan(a, b, maxHeightGap)
        );

    /// <summary>
    /// True where the origin is to the left of an edge in plan. An origin on the edge's line is treated as if it were
    /// moved slightly east, and by much less north, so that a ray through an edge or a vertex is counted once.
    /// </summary>
    private static bool IsOriginLeftOf(Point3 from, Point3 to)
    {
        var cross = from.Plan.Cross(to.Plan);
        if (cross != 0)
            return cross > 0;
        if (from.Y != to.Y)
            return from.Y > to.Y;
        return to.X > from.X;
    }

    /// <param name="lowerBound">A lower bound on the distance, from the gap between two boxes along each axis.</param>
    private double MinDistance(
        Shell other,
        double limit,
        Func<Point3, double> lowerBound,
        Func<Face, Face, double> faceDistance
    )
    {
        var min = limit;
        foreach (var triangle in Find(box => lowerBound(BoxTree.Separation(box, other.Extent)) < limit))
        {
            var face = this[triangle];
            var faceBounds = face.Extent;
            foreach (var otherTriangle in other.Find(box => lowerBound(BoxTree.Separation(box, faceBounds)) < min))
                min = Math.Min(min, faceDistance(face, other[otherTriangle]));
        }
        return min;
    }
}
