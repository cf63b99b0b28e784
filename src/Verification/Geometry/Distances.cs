using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification.Geometry;

/// <summary>Exact least distances between faces, in metres.</summary>
internal static class Distances
{
    /// <summary>The least distance in space.</summary>
    public static double Between(Face a, Face b)
    {
        var least = double.PositiveInfinity;
        for (var i = 0; i < 3; i++)
        {
            if (a.IsPiercedBy(b[i], b[i + 1], 0) || b.IsPiercedBy(a[i], a[i + 1], 0))
                return 0;
            least = Math.Min(least, Math.Min(Squarely(a, b[i]), Squarely(b, a[i])));
            for (var j = 0; j < 3; j++)
                least = Math.Min(least, BetweenSegments(a[i] - b[j], a[i + 1] - a[i], b[j + 1] - b[j]));
        }
        return least;
    }

    /// <summary>
    /// The least distance in plan between points of two faces that are at most <paramref name="window"/> apart in
    /// height, or infinity where none are. The differences between their points form a convex body, each of whose edges
    /// is an edge of one face less a corner of the other; that body is cut to the window and seen from above.
    /// </summary>
    public static double InPlan(Face a, Face b, double window)
    {
        Span<Point2> corners = stackalloc Point2[9 * 5];
        var count = 0;
        for (var i = 0; i < 3; i++)
        {
            for (var j = 0; j < 3; j++)
            {
                var from = a[i] - b[j];
                if (Math.Abs(from.Z) <= window)
                    corners[count++] = from.Plan;
                count += Crossings(from, a[i + 1] - b[j], window, corners[count..]);
                count += Crossings(from, a[i] - b[j + 1], window, corners[count..]);
            }
        }
        return count == 0 ? double.PositiveInfinity : FromOrigin(corners[..count]);
    }

    /// <summary>
    /// The distance from the origin to the convex hull of some points, by the method of Gilbert, Johnson and Keerthi.
    /// </summary>
    public static double FromOrigin(ReadOnlySpan<Point2> points)
    {
        const double Rounding = 1e-9;
        var a = points[0];
        var b = a;
        var nearest = a;
        for (var step = 0; step <= 2 * points.Length; step++)
        {
            var next = a;
            foreach (var point in points)
                next = point.Dot(nearest) < next.Dot(nearest) ? point : next;
            if (nearest.Length < Rounding || nearest.Dot(nearest - next) <= Rounding * nearest.Length)
                break;
            var ab = a.Cross(b);
            var bn = b.Cross(next);
            var na = next.Cross(a);
            if ((ab > 0 && bn > 0 && na > 0) || (ab < 0 && bn < 0 && na < 0))
                return 0;
            var withA = NearestToOrigin(a, next);
            var withB = NearestToOrigin(b, next);
            (a, b, nearest) = withA.Length <= withB.Length ? (a, next, withA) : (b, next, withB);
        }
        return nearest.Length;
    }

    /// <summary>The point of a segment that is nearest to the origin.</summary>
    public static Point2 NearestToOrigin(Point2 from, Point2 to) =>
        from + (to - from) * Share(-from.Dot(to - from), (to - from).Dot(to - from));

    private static int Crossings(Point3 from, Point3 to, double window, Span<Point2> room)
    {
        var count = 0;
        foreach (var z in (ReadOnlySpan<double>)[-window, window])
        {
            if (from.Z < z != to.Z < z)
                room[count++] = from.Plan + (to - from).Plan * ((z - from.Z) / (to.Z - from.Z));
        }
        return count;
    }

    private static double Squarely(Face face, Point3 point) =>
        face.Shades(point) ? Math.Abs(face.Normal.Dot(point - face.A)) / face.Normal.Length : double.PositiveInfinity;

    /// <summary>The least length of offset + s·u − t·v, with s and t from 0 to 1.</summary>
    private static double BetweenSegments(Point3 offset, Point3 u, Point3 v)
    {
        var uu = u.Dot(u);
        var vv = v.Dot(v);
        var uv = u.Dot(v);
        var uo = u.Dot(offset);
        var vo = v.Dot(offset);
        var s = Share(uv * vo - vv * uo, uu * vv - uv * uv);
        var t = Share(s * uv + vo, vv);
        s = Share(t * uv - uo, uu);
        return (offset + u * s - v * t).Length;
    }

    private static double Share(double part, double whole) => whole > 0 ? Math.Clamp(part / whole, 0, 1) : 0;
}
