namespace StopeGrid.Mining.Geometry;

/// <summary>
/// Triangles in world coordinates. A solid's mesh is closed, and wound anticlockwise as seen from outside.
/// </summary>
/// <param name="Corners">Three indices into <paramref name="Vertices"/> for each triangle.</param>
public sealed record Mesh(Point3[] Vertices, int[] Corners)
{
    internal int TriangleCount => Corners.Length / 3;

    internal (Point3 A, Point3 B, Point3 C) Triangle(int index) =>
        (Vertices[Corners[3 * index]], Vertices[Corners[3 * index + 1]], Vertices[Corners[3 * index + 2]]);

    internal IEnumerable<(Point3 A, Point3 B, Point3 C)> Triangles() =>
        Enumerable.Range(0, TriangleCount).Select(Triangle);

    internal Bounds Extent() => Bounds.Of(Vertices);

    /// <summary>The enclosed volume in m³, negative for a solid that faces inward.</summary>
    internal double Volume()
    {
        // The tetrahedra meet at a vertex of the mesh. Meeting at the world's origin would lose precision, because
        // coordinates are in the millions.
        var sum = 0.0;
        for (var triangle = 0; triangle < TriangleCount; triangle++)
        {
            var (a, b, c) = Triangle(triangle);
            var apex = Vertices[0];
            sum += (a - apex).Dot((b - apex).Cross(c - apex));
        }
        return sum / 6;
    }

    internal static double AreaOf((Point3 A, Point3 B, Point3 C) triangle) =>
        (triangle.B - triangle.A).Cross(triangle.C - triangle.A).Length / 2;

    /// <summary>A mesh of these triangles, each with three vertices of its own.</summary>
    internal static Mesh Of(IEnumerable<(Point3 A, Point3 B, Point3 C)> triangles)
    {
        Point3[] vertices = [.. triangles.SelectMany(triangle => (Point3[])[triangle.A, triangle.B, triangle.C])];
        return new Mesh(vertices, [.. Enumerable.Range(0, vertices.Length)]);
    }

    /// <summary>A box as a solid of twelve triangles.</summary>
    internal static Mesh Box(Bounds box) =>
        new(
            [.. Enumerable.Range(0, 8).Select(box.Corner)],
            [0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 1, 3, 7, 1, 7, 5, 3, 2, 6, 3, 6, 7, 2, 0, 4, 2, 4, 6]
        );
}
