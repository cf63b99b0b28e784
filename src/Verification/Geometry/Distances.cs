using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification.Geometry;

/// <summary>Exact minimum distances between faces, in metres.</summary>
internal static class Distances
{
    /// <summary>The search for the nearest point of a convex hull stops within this many metres of it.</summary>
    private const double HullTolerance = 1e-9;

    /// <summary>
    /// Each of the 9 pairs of corners gives one vertex and two edges, and each edge may cross two planes.
    /// </summary>
    private const int MaxClippedPoints = 9 * (1 + 2 * 2);

    /// <summary>The minimum distance in three dimensions.</summary>
    public static double Between(Face a, Face b)
    {
        // Triangles that do not intersect are nearest either at a corner and a face, or at two edges.
        var min = double.PositiveInfinity;
        for (var i = 0; i < 3; i++)
        {
            if (a.IsPiercedBy(b[i], b[i + 1], minDepth: 0) || b.IsPiercedBy(a[i], a[i + 1], minDepth: 0))
                return 0;
            min = Math.Min(min, Math.Min(Perpendicular(a, b[i]), Perpendicular(b, a[i])));
            for (var j = 0; j < 3; j++)
                min = Math.Min(min, BetweenSegments(a[i] - b[j], a[i + 1] - a[i], b[j + 1] - b[j]));
        }
        return min;
    }

    /// <summary>
    /// The minimum distance in plan between points of two faces whose elevations differ by at most
    /// <paramref name="maxHeightGap"/>; infinity where there are no such points.
    /// </summary>
    /// <remarks>
    /// The Minkowski difference of the faces is convex, and each of its edges is an edge of one face less a corner of
    /// the other. It is clipped to the allowed range of Z and projected into plan. The result is the distance from the
    /// origin to that projection.
    /// </remarks>
    public static double InPlan(Face a, Face b, double maxHeightGap)
    {
        Span<Point2> points = stackalloc Point2[MaxClippedPoints];
        var count = 0;
        for (var i = 0; i < 3; i++)
        {
            for (var j = 0; j < 3; j++)
            {
                var vertex = a[i] - b[j];
                if (Math.Abs(vertex.Z) <= maxHeightGap)
                    points[count++] = vertex.Plan;
                count += WriteCrossings(vertex, a[i + 1] - b[j], maxHeightGap, points[count..]);
                count += WriteCrossings(vertex, a[i] - b[j + 1], maxHeightGap, points[count..]);
            }
        }
        return count == 0 ? double.PositiveInfinity : FromOriginToHull(points[..count]);
    }

    /// <summary>
    /// The distance from the origin to the convex hull of some points, by the method of Gilbert, Johnson and Keerthi.
    /// </summary>
    public static double FromOriginToHull(ReadOnlySpan<Point2> points)
    {
        // The current simplex is the segment from a to b.
        var a = points[0];
        var b = a;
        var nearest = a;
        for (var iteration = 0; iteration <= 2 * points.Length; iteration++)
        {
            // The support point is the one that lies furthest in the direction from the nearest point to the origin.
            var support = a;
            foreach (var point in points)
            {
                if (point.Dot(nearest) < support.Dot(nearest))
                    support = point;
            }
            if (nearest.Length < HullTolerance || nearest.Dot(nearest - support) <= HullTolerance * nearest.Length)
                break;
            if (SurroundOrigin(a, b, support))
                return 0;

            var nearestFromA = NearestToOrigin(a, support);
            var nearestFromB = NearestToOrigin(b, support);
            var keepsA = nearestFromA.Length <= nearestFromB.Length;
            nearest = keepsA ? nearestFromA : nearestFromB;
            a = keepsA ? a : b;
            b = support;
        }
        return nearest.Length;
    }

    /// <summary>The point of a segment that is nearest to the origin.</summary>
    public static Point2 NearestToOrigin(Point2 from, Point2 to)
    {
        var direction = to - from;
        return from + direction * ClampedRatio(-from.Dot(direction), direction.Dot(direction));
    }

    /// <summary>True where the origin is strictly inside the triangle of three points.</summary>
    private static bool SurroundOrigin(Point2 a, Point2 b, Point2 c)
    {
        var ab = a.Cross(b);
        var bc = b.Cross(c);
        var ca = c.Cross(a);
        return (ab > 0 && bc > 0 && ca > 0) || (ab < 0 && bc < 0 && ca < 0);
    }

    /// <summary>Writes the positions in plan where a segment crosses the planes Z = ±<paramref name="maxZ"/>.</summary>
    /// <returns>The number of positions written.</returns>
    private static int WriteCrossings(Point3 from, Point3 to, double maxZ, Span<Point2> destination)
    {
        var count = 0;
        foreach (var z in (ReadOnlySpan<double>)[-maxZ, maxZ])
        {
            var startsBelow = from.Z < z;
            var endsBelow = to.Z < z;
            if (startsBelow != endsBelow)
                destination[count++] = from.Plan + (to - from).Plan * ((z - from.Z) / (to.Z - from.Z));
        }
        return count;
    }

    /// <summary>
    /// The distance from a point to a face's plane; infinity where the perpendicular misses the face.
    /// </summary>
    private static double Perpendicular(Face face, Point3 point)
    {
        if (!face.ContainsProjectionOf(point))
            return double.PositiveInfinity;
        return Math.Abs(face.Normal.Dot(point - face.A)) / face.Normal.Length;
    }

    /// <summary>The minimum length of offset + s·u − t·v, with s and t from 0 to 1.</summary>
    private static double BetweenSegments(Point3 offset, Point3 u, Point3 v)
    {
        var uu = u.Dot(u);
        var vv = v.Dot(v);
        var uv = u.Dot(v);
        var uOffset = u.Dot(offset);
        var vOffset = v.Dot(offset);

        // Take s from the nearest points of the infinite lines, then the best t for that s, then the best s for that t.
        var s = ClampedRatio(uv * vOffset - vv * uOffset, uu * vv - uv * uv);
        var t = ClampedRatio(s * uv + vOffset, vv);
        s = ClampedRatio(t * uv - uOffset, uu);
        return (offset + u * s - v * t).Length;
    }

    /// <summary>A ratio clamped to the range from 0 to 1; 0 where the denominator is not positive.</summary>
    private static double ClampedRatio(double numerator, double denominator) =>
        denominator > 0 ? Math.Clamp(numerator / denominator, 0, 1) : 0;
}
