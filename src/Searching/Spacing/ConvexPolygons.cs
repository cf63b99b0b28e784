using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Spacing;

/// <summary>
/// Convex polygons in plan. Their corners run anticlockwise, from the one that is least in x and then in y.
/// </summary>
internal static class ConvexPolygons
{
    /// <summary>A point that is no further than this outside an edge, in metres, counts as on it.</summary>
    private const double OnEdge = 1e-9;

    /// <summary>The convex hull, by Andrew's monotone chain.</summary>
    public static Point2[] Hull(IEnumerable<Point2> points)
    {
        var sorted = points.Distinct().ToArray();
        Array.Sort(sorted, (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        List<Point2> hull = [];
        AddChain(hull, sorted);
        Array.Reverse(sorted);
        AddChain(hull, sorted);
        return [.. hull];
    }

    /// <summary>The Minkowski difference: every point of the first polygon less every point of the second.</summary>
    public static Point2[] Difference(Point2[] first, Point2[] second)
    {
        // Negated, the second polygon begins at its greatest corner. The edges of the two are then merged by direction.
        var secondStart = Array.IndexOf(second, second.MaxBy(corner => (corner.X, corner.Y)));
        Point2 FirstAt(int index) => first[index % first.Length];
        Point2 SecondAt(int index) => second[(secondStart + index) % second.Length];

        var corners = new List<Point2>(first.Length + second.Length);
        var i = 0;
        var j = 0;
        while (i < first.Length || j < second.Length)
        {
            corners.Add(FirstAt(i) - SecondAt(j));
            var turn = (FirstAt(i + 1) - FirstAt(i)).Cross(SecondAt(j) - SecondAt(j + 1));
            var firstEdgeIsNext = j == second.Length || (i < first.Length && turn >= 0);
            if (firstEdgeIsNext)
                i++;
            else
                j++;
        }
        return [.. corners];
    }

    /// <summary>
    /// The direction from a point to the nearest of a polygon, and the distance. Inside the polygon the distance is
    /// negative, and the direction is the inward normal of the nearest edge.
    /// </summary>
    public static (Point2 Normal, double Gap) SignedDistance(Point2[] polygon, Point2 point)
    {
        (Point2 Normal, double Gap) furthestEdgeLine = (default, double.MinValue);
        var toNearest = polygon[0] - point;
        for (var corner = 0; corner < polygon.Length; corner++)
        {
            var next = corner + 1 == polygon.Length ? 0 : corner + 1;
            var toCorner = polygon[corner] - point;
            var edge = polygon[next] - polygon[corner];
            var inward = new Point2(-edge.Y, edge.X) * (1 / edge.Length);
            if (inward.Dot(toCorner) > furthestEdgeLine.Gap)
                furthestEdgeLine = (inward, inward.Dot(toCorner));

            var toEdge = toCorner + edge * Math.Clamp(-toCorner.Dot(edge) / edge.Dot(edge), 0, 1);
            if (toEdge.Dot(toEdge) < toNearest.Dot(toNearest))
                toNearest = toEdge;
        }
        if (furthestEdgeLine.Gap <= OnEdge)
            return furthestEdgeLine;
        return (toNearest * (1 / toNearest.Length), toNearest.Length);
    }

    /// <summary>
    /// Adds the half of the hull that runs from the first of the points to the last, without the last.
    /// </summary>
    private static void AddChain(List<Point2> hull, Point2[] sorted)
    {
        var start = hull.Count;
        foreach (var point in sorted)
        {
            while (hull.Count >= start + 2 && (hull[^1] - hull[^2]).Cross(point - hull[^1]) <= 0)
                hull.RemoveAt(hull.Count - 1);
            hull.Add(point);
        }
        hull.RemoveAt(hull.Count - 1);
    }
}
