using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>
/// Triangulates a polygon by ear clipping, in projection along its mean normal. Every corner is used and every side is
/// kept, so a closed mesh stays closed.
/// </summary>
internal sealed class PolygonTriangulator
{
    /// <summary>Ear clipping takes quadratic time: about a second for this many corners.</summary>
    public const int MaxCorners = 10_000;

    /// <summary>
    /// A corner within this many metres of a line counts as on it. Coordinates in the millions have rounding errors of
    /// about 1e-9.
    /// </summary>
    private const double CollinearTolerance = 1e-7;

    private readonly Point2[] _corners;

    // The corners that have not been clipped, as a circular, doubly linked list.
    private readonly int[] _next;
    private readonly int[] _previous;

    private PolygonTriangulator(Point2[] corners)
    {
        _corners = corners;
        _next = [.. Enumerable.Range(1, corners.Length - 1), 0];
        _previous = [corners.Length - 1, .. Enumerable.Range(0, corners.Length - 1)];
    }

    /// <summary>
    /// Returns three indices into <paramref name="corners"/> for each triangle, wound as the polygon is.
    /// </summary>
    /// <param name="isExact">
    /// False if some triangles overlap. That happens when the polygon intersects itself, or is concave and has more
    /// than <see cref="MaxCorners"/> corners.
    /// </param>
    public static List<int> Triangulate(IReadOnlyList<Point3> corners, out bool isExact)
    {
        var polygon = new PolygonTriangulator(ProjectToPlane(corners));
        List<int> indices = [];
        var apex = 0;
        if (corners.Count <= MaxCorners && !polygon.IsFanValid(apex))
            apex = polygon.ClipEars(indices);

        isExact = true;
        foreach (var (a, b, c) in polygon.FanFrom(apex))
        {
            isExact &= polygon.Orientation(a, b, c) >= 0;
            indices.AddRange(a, b, c);
        }
        return indices;
    }

    /// <summary>Returns the corners in the polygon's own plane, where they run anticlockwise.</summary>
    private static Point2[] ProjectToPlane(IReadOnlyList<Point3> corners)
    {
        Point3[] offsets = [.. corners.Select(corner => corner - corners[0])];
        Point3[] fanNormals = [.. offsets.Zip(offsets.Skip(1), (offset, next) => offset.Cross(next))];
        var normal = fanNormals.Aggregate((sum, fanNormal) => sum + fanNormal);

        // The normals of the two halves of a self-intersecting polygon may cancel.
        if (normal.Length < CollinearTolerance)
            normal = fanNormals.MaxBy(fanNormal => fanNormal.Length);
        if (normal.Length == 0)
            return new Point2[corners.Count];

        var xAxis = offsets.Select(normal.Cross).MaxBy(direction => direction.Length);
        var yAxis = normal.Cross(xAxis);
        Point2 Project(Point3 offset) => new(offset.Dot(xAxis) / xAxis.Length, offset.Dot(yAxis) / yAxis.Length);
        return Array.ConvertAll(offsets, Project);
    }

    /// <summary>The triangle fan that joins one corner to each side of the remaining polygon.</summary>
    private IEnumerable<Triangle> FanFrom(int apex)
    {
        for (var corner = _next[apex]; _next[corner] != apex; corner = _next[corner])
            yield return new Triangle(apex, corner, _next[corner]);
    }

    /// <summary>True if every triangle of the fan is anticlockwise, so that no ears need clipping.</summary>
    private bool IsFanValid(int apex) =>
        FanFrom(apex).All(triangle => Orientation(triangle.A, triangle.B, triangle.C) > 0);

    /// <summary>Clips ears until one triangle remains or no corner is an ear, and returns a remaining corner.</summary>
    /// <param name="indices">Receives the three corners of each ear.</param>
    private int ClipEars(List<int> indices)
    {
        bool[] cachedIsEar = [.. Enumerable.Range(0, _corners.Length).Select(IsEar)];
        var corner = 0;
        var remaining = _corners.Length;
        var skipped = 0;
        while (remaining > 3 && skipped < 2 * remaining)
        {
            // Clipping an ear can make a distant corner an ear. So when a whole lap finds no ear in the cache, a second
            // lap tests each corner again.
            var isEar = skipped < remaining ? cachedIsEar[corner] : IsEar(corner);
            if (!isEar)
            {
                skipped++;
                corner = _next[corner];
                continue;
            }

            var previous = _previous[corner];
            var next = _next[corner];
            indices.AddRange(previous, corner, next);
            _next[previous] = next;
            _previous[next] = previous;
            cachedIsEar[previous] = IsEar(previous);
            cachedIsEar[next] = IsEar(next);
            remaining--;
            skipped = 0;
            corner = _next[next];
        }
        return corner;
    }

    /// <summary>An ear is a convex corner whose triangle with its two neighbours contains no other corner.</summary>
    private bool IsEar(int corner)
    {
        var previous = _previous[corner];
        var next = _next[corner];
        if (Orientation(previous, corner, next) <= 0)
            return false;
        for (var other = _next[next]; other != previous; other = _next[other])
        {
            // A polygon with a hole visits both ends of the bridge to that hole twice.
            var position = _corners[other];
            if (position == _corners[previous] || position == _corners[corner] || position == _corners[next])
                continue;
            var isInside =
                Orientation(next, previous, other) >= 0
                && Orientation(previous, corner, other) >= 0
                && Orientation(corner, next, other) >= 0;
            if (isInside)
                return false;
        }
        return true;
    }

    /// <summary>1 if corner c is left of the line from a to b, -1 if it is right of it, and 0 if it is on it.</summary>
    private int Orientation(int a, int b, int c)
    {
        var line = _corners[b] - _corners[a];
        var cross = line.Cross(_corners[c] - _corners[a]);
        var isCollinear = cross * cross <= CollinearTolerance * CollinearTolerance * line.Dot(line);
        return isCollinear ? 0 : Math.Sign(cross);
    }
}
