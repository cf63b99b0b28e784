namespace StopeGrid.Mining.Geometry;

/// <summary>
/// A polyline along which a plane intersects a mesh, in the plane's coordinates. A closed one does not repeat its first
/// point.
/// </summary>
internal sealed record Trace(Point2[] Points, bool Closed);

/// <summary>Intersects a mesh with a plane.</summary>
internal static class Slicing
{
    private const int NoSegment = -1;

    /// <summary>
    /// The outlines of a solid's cross-section: anticlockwise round the solid, and clockwise round a hole.
    /// </summary>
    public static Point2[][] Outlines(Mesh solid, SlicePlane plane) =>
        [
            .. Traces(solid, plane)
                .Where(trace => trace.Closed && trace.Points.Length >= 3)
                .Select(trace => trace.Points),
        ];

    /// <summary>
    /// The polylines along which the plane intersects a mesh. The mesh may be open, like a ground surface, and its
    /// vertices need not be welded. A vertex that is exactly on the plane counts as in front of it. So a horizontal
    /// plane at a flat roof gives the roof's outline, and one at a flat floor gives nothing.
    /// </summary>
    public static List<Trace> Traces(Mesh mesh, SlicePlane plane)
    {
        var segments = IntersectTriangles(mesh, plane);
        var indices = Enumerable.Range(0, segments.Count);
        var segmentsByStart = indices.ToLookup(segment => segments[segment].From);
        var endPoints = segments.Select(segment => segment.To).ToHashSet();
        var isUsed = new bool[segments.Count];

        Trace FollowFrom(int first)
        {
            List<Point2> points = [segments[first].From];
            var current = first;
            while (current != NoSegment)
            {
                isUsed[current] = true;
                var end = segments[current].To;
                if (end == points[0])
                    return new Trace([.. points], Closed: true);
                points.Add(end);
                current = segmentsByStart[end].FirstOrDefault(segment => !isUsed[segment], NoSegment);
            }
            return new Trace([.. points], Closed: false);
        }

        // Segments that follow no other go first, so that an open polyline is traced from its start.
        var traces = new List<Trace>();
        foreach (var first in indices.OrderBy(segment => endPoints.Contains(segments[segment].From)))
        {
            if (!isUsed[first])
                traces.Add(FollowFrom(first));
        }
        return traces;
    }

    /// <summary>Returns a directed segment for each triangle that crosses the plane.</summary>
    private static List<Segment> IntersectTriangles(Mesh mesh, SlicePlane plane)
    {
        var normal = plane.Across.Cross(plane.Up);
        var distances = Array.ConvertAll(mesh.Vertices, vertex => (vertex - plane.Origin).Dot(normal));

        // Always interpolates from the vertex in front, so that both triangles on an edge get exactly the same point.
        Point2 IntersectEdge(int front, int behind)
        {
            var start = plane.Project(mesh.Vertices[front]);
            var end = plane.Project(mesh.Vertices[behind]);
            var fraction = distances[front] / (distances[front] - distances[behind]);
            return start + (end - start) * fraction;
        }

        var segments = new List<Segment>();
        for (var firstCorner = 0; firstCorner < mesh.Corners.Length; firstCorner += 3)
        {
            Point2 from = default;
            Point2 to = default;
            for (var side = 0; side < 3; side++)
            {
                var a = mesh.Corners[firstCorner + side];
                var b = mesh.Corners[firstCorner + (side + 1) % 3];
                if (distances[a] >= 0 && distances[b] < 0)
                    from = IntersectEdge(a, b);
                else if (distances[a] < 0 && distances[b] >= 0)
                    to = IntersectEdge(b, a);
            }
            if (from != to)
                segments.Add(new Segment(from, to));
        }
        return segments;
    }

    private readonly record struct Segment(Point2 From, Point2 To);
}
