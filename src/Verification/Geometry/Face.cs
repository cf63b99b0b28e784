using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification.Geometry;

/// <summary>
/// A triangle, anticlockwise as seen from outside. A segment or a point is a face with corners repeated.
/// </summary>
internal readonly record struct Face(Point3 A, Point3 B, Point3 C)
{
    /// <summary>Points outward; its length is twice the area.</summary>
    public Point3 Normal => (B - A).Cross(C - A);

    public Bounds Extent => new(Point3.Min(A, Point3.Min(B, C)), Point3.Max(A, Point3.Max(B, C)));

    /// <summary>A corner, counting round and round.</summary>
    public Point3 this[int corner] =>
        (corner % 3) switch
        {
            0 => A,
            1 => B,
            _ => C,
        };

    public static Face Of(Mesh mesh, int triangle)
    {
        var (a, b, c) = mesh.Triangle(triangle);
        return new Face(a, b, c);
    }

    public static IEnumerable<Face> All(Mesh mesh) =>
        Enumerable.Range(0, mesh.TriangleCount).Select(triangle => Of(mesh, triangle));

    /// <summary>The elevation of the face's plane over a place. The face must not be vertical.</summary>
    public double HeightAt(Point2 place)
    {
        var normal = Normal;
        return A.Z - normal.Plan.Dot(place - A.Plan) / normal.Z;
    }

    /// <summary>True where a point lies squarely above or below the face or its edges.</summary>
    public bool Shades(Point3 point)
    {
        const double Rounding = 1e-10;
        var normal = Normal;
        var least = -Rounding * normal.Dot(normal);
        return least < 0
            && (B - A).Cross(point - A).Dot(normal) >= least
            && (C - B).Cross(point - B).Dot(normal) >= least
            && (A - C).Cross(point - C).Dot(normal) >= least;
    }

    /// <summary>
    /// True where a segment passes through the face, and ends more than <paramref name="depth"/> from it on each side.
    /// </summary>
    public bool IsPiercedBy(Point3 from, Point3 to, double depth)
    {
        var normal = Normal;
        var here = normal.Dot(from - A);
        var there = normal.Dot(to - A);
        return here * there < 0
            && Math.Min(Math.Abs(here), Math.Abs(there)) > depth * normal.Length
            && Shades(from + (to - from) * (here / (here - there)));
    }
}
