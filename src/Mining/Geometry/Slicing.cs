namespace StopeGrid.Mining.Geometry;

/// <summary>A plane with coordinates of its own: an origin, and two unit axes at right angles.</summary>
internal readonly record struct SlicePlane(Point3 Origin, Point3 Across, Point3 Up)
{
    /// <summary>A level plane, whose coordinates are east and north of <paramref name="origin"/>.</summary>
    public static SlicePlane Level(Point3 origin) => new(origin, new Point3(1, 0, 0), new Point3(0, 1, 0));

    /// <summary>
    /// A vertical plane, whose coordinates are along the unit vector <paramref name="heading"/> and up.
    /// </summary>
    public static SlicePlane Vertical(Point3 origin, Point2 heading) => new(origin, heading.At(0), new Point3(0, 0, 1));

    public Point3 ToWorld(Point2 point) => Origin + Across * point.X + Up * point.Y;

    public Point2 Project(Point3 world) => new((world - Origin).Dot(Across), (world - Origin).Dot(Up));
}

/// <summary>
/// One line where a plane meets a mesh, in the plane's coordinates. A closed one does not repeat its first point.
/// </summary>
internal sealed record Trace(Point2[] Points, bool Closed);

/// <summary>Cuts a mesh with a plane.</summary>
internal static class Slicing
{
    /// <summary>The outlines of a solid: anticlockwise round what is inside it, and clockwise round a hole.</summary>
    public static Point2[][] Outlines(Mesh solid, SlicePlane plane) =>
        [
            .. Traces(solid, plane)
                .Where(trace => trace.Closed && trace.Points.Length >= 3)
                .Select(trace => trace.Points),
        ];

    /// <summary>
    /// Every line along which the plane cuts a mesh, which may be open, like a ground surface. Triangles join where
    /// their corners coincide. The cut is made a hair behind the plane, so a level plane at a flat roof gives its
    /// outline, and one at a floor nothing.
    /// </summary>
    public static List<Trace> Traces(Mesh mesh, SlicePlane plane)
    {
        var segments = Segments(mesh, plane);
        var starting = Enumerable.Range(0, segments.Count).ToLookup(segment => segments[segment].From);
        var ends = segments.Select(segment => segment.To).ToHashSet();
        var used = new bool[segments.Count];
        var traces = new List<Trace>();

        // Open lines go first, so that none is picked up in its middle.
        foreach (
            var first in Enumerable.Range(0, segments.Count).OrderBy(segment => ends.Contains(segments[segment].From))
        )
        {
            if (used[first])
                continue;
            List<Point2> points = [segments[first].From];
            for (var next = first; next >= 0; next = starting[points[^1]].FirstOrDefault(segment => !used[segment], -1))
            {
                used[next] = true;
                points.Add(segments[next].To);
                if (points[^1] == points[0])
                    break;
            }
            traces.Add(
                points[^1] == points[0]
                    ? new Trace([.. points[..^1]], Closed: true)
                    : new Trace([.. points], Closed: false)
            );
        }
        return traces;
    }

    private static List<(Point2 From, Point2 To)> Segments(Mesh mesh, SlicePlane plane)
    {
        var normal = plane.Across.Cross(plane.Up);
        var heights = Array.ConvertAll(mesh.Vertices, vertex => (vertex - plane.Origin).Dot(normal));

        // Always worked out from the same end, so that both triangles at an edge get the very same point.
        Point2 Crossing(int front, int behind)
        {
            var start = plane.Project(mesh.Vertices[front]);
            return start
                + (plane.Project(mesh.Vertices[behind]) - start)
                    * (heights[front] / (heights[front] - heights[behind]));
        }

        var segments = new List<(Point2, Point2)>();
        for (var first = 0; first < mesh.Corners.Length; first += 3)
        {
            Point2 from = default;
            Point2 to = default;
            for (var side = 0; side < 3; side++)
            {
                var a = mesh.Corners[first + side];
                var b = mesh.Corners[first + (side + 1) % 3];
                if (heights[a] >= 0 && heights[b] < 0)
                    from = Crossing(a, b);
                else if (heights[a] < 0 && heights[b] >= 0)
                    to = Crossing(b, a);
            }
            if (from != to)
                segments.Add((from, to));
        }
        return segments;
    }
}
