namespace StopeGrid.Mining.Geometry;

/// <summary>
/// A range of elevations. It is empty where <paramref name="Low"/> is not below <paramref name="High"/>.
/// </summary>
internal readonly record struct Heights(double Low, double High)
{
    public static readonly Heights Empty = new(double.PositiveInfinity, double.NegativeInfinity);

    public Heights With(double low, double high) => new(Math.Min(Low, low), Math.Max(High, high));
}

/// <summary>Where a vertical line passes near a triangle.</summary>
internal static class Standoff
{
    /// <summary>The elevations at which the line through a place is within a distance of the triangle.</summary>
    public static Heights Within(Point2 place, Point3 a, Point3 b, Point3 c, double distance)
    {
        var foot = place.At(0);
        a = a - foot;
        b = b - foot;
        c = c - foot;
        var heights = NearEdge(NearEdge(NearEdge(Heights.Empty, a, b, distance), b, c, distance), c, a, distance);
        var normal = (b - a).Cross(c - a);
        if (Math.Abs(normal.Z) <= 1e-12 * normal.Length)
            return heights;
        var lift = normal * (distance / normal.Length);
        foreach (var side in (ReadOnlySpan<Point3>)[lift, lift * -1])
        {
            if (Crossing(default, a + side, b + side, c + side) is { } z)
                heights = heights.With(z, z);
        }
        return heights;
    }

    /// <summary>The elevation at which the line through a place passes through the triangle, if it does.</summary>
    public static double? Crossing(Point2 place, Point3 a, Point3 b, Point3 c)
    {
        var p = a.Plan - place;
        var q = b.Plan - place;
        var r = c.Plan - place;
        var u = q.Cross(r);
        var v = r.Cross(p);
        var w = p.Cross(q);
        return (u > 0 && v > 0 && w > 0) || (u < 0 && v < 0 && w < 0)
            ? (u * a.Z + v * b.Z + w * c.Z) / (u + v + w)
            : null;
    }

    /// <summary>
    /// Adds the ball round the edge's start and the cylinder round the edge, for the line through the origin.
    /// </summary>
    private static Heights NearEdge(Heights heights, Point3 from, Point3 to, double distance)
    {
        var ball = distance * distance - from.Plan.Dot(from.Plan);
        if (ball > 0)
            heights = heights.With(from.Z - Math.Sqrt(ball), from.Z + Math.Sqrt(ball));
        var edge = to - from;
        var run = edge.Plan.Length;
        if (run < 1e-9)
            return heights;
        var across = from.Plan.Cross(edge.Plan) / run;
        var along = -from.Plan.Dot(edge.Plan) / run;
        if (Math.Abs(across) >= distance)
            return heights;
        var half = Math.Sqrt(distance * distance - across * across) * edge.Length / run;
        foreach (var rise in (ReadOnlySpan<double>)[along * edge.Z / run - half, along * edge.Z / run + half])
        {
            if ((along * run + rise * edge.Z) / edge.Dot(edge) is >= 0 and <= 1)
                heights = heights.With(from.Z + rise, from.Z + rise);
        }
        return heights;
    }
}
