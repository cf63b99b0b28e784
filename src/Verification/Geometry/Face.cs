using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification.Geometry;

/// <summary>
/// A triangle, whose corners run anticlockwise as seen from outside. A segment or a point is represented as a face with
/// repeated corners.
/// </summary>
internal readonly record struct Face(Point3 A, Point3 B, Point3 C)
{
    /// <summary>How far below zero a barycentric coordinate may be for a point that is on an edge.</summary>
    private const double BarycentricTolerance = 1e-10;

    /// <summary>The outward normal. Its length is twice the area.</summary>
    public Point3 Normal => (B - A).Cross(C - A);

    /// <summary>The outward normal with a length of 1; zero for a face with no area.</summary>
    public Point3 UnitNormal
    {
        get
        {
            var normal = Normal;
            return normal.Length > 0 ? normal * (1 / normal.Length) : normal;
        }
    }

    public Bounds Extent => new(Point3.Min(A, Point3.Min(B, C)), Point3.Max(A, Point3.Max(B, C)));

    /// <summary>A corner, by its index modulo 3.</summary>
    public Point3 this[int corner] =>
        (corner % 3) switch
        {
            0 => A,
            1 => B,
            _ => C,
        };

    public static Face Segment(Point3 from, Point3 to) => new(from, to, to);

    public static Face Point(Point3 point) => new(point, point, point);

    public static Face Of(Mesh mesh, int triangle)
    {
        var (a, b, c) = mesh.Triangle(triangle);
        return new Face(a, b, c);
    }

    public static IEnumerable<Face> All(Mesh mesh) =>
        Enumerable.Range(0, mesh.TriangleCount).Select(triangle => Of(mesh, triangle));

    /// <summary>The elevation of the face's plane at a position in plan. The face must not be vertical.</summary>
    public double ElevationAt(Point2 position)
    {
        var normal = Normal;
        return A.Z - normal.Plan.Dot(position - A.Plan) / normal.Z;
    }

    /// <summary>
    /// True where the perpendicular projection of a point onto the face's plane lies in the face or on its edges. It is
    /// false for a face with no area.
    /// </summary>
    public bool ContainsProjectionOf(Point3 point)
    {
        // Each triple product is a barycentric coordinate times the squared length of the normal.
        var normal = Normal;
        var threshold = -BarycentricTolerance * normal.Dot(normal);
        var hasArea = threshold < 0;
        return hasArea
            && (B - A).Cross(point - A).Dot(normal) >= threshold
            && (C - B).Cross(point - B).Dot(normal) >= threshold
            && (A - C).Cross(point - C).Dot(normal) >= threshold;
    }

    /// <summary>
    /// True where a segment passes through the face, and both its ends are more than <paramref name="minDepth"/> from
    /// the face's plane.
    /// </summary>
    public bool IsPiercedBy(Point3 from, Point3 to, double minDepth)
    {
        // The offsets are signed distances from the plane, times the length of the normal.
        var normal = Normal;
        var fromOffset = normal.Dot(from - A);
        var toOffset = normal.Dot(to - A);
        var crossesPlane =
            fromOffset * toOffset < 0 && Math.Min(Math.Abs(fromOffset), Math.Abs(toOffset)) > minDepth * normal.Length;
        if (!crossesPlane)
            return false;
        var crossing = from + (to - from) * (fromOffset / (fromOffset - toOffset));
        return ContainsProjectionOf(crossing);
    }
}
