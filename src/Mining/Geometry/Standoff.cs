namespace StopeGrid.Mining.Geometry;

/// <summary>
/// A range of elevations. It is empty where <paramref name="Low"/> is not below <paramref name="High"/>.
/// </summary>
internal readonly record struct ElevationRange(double Low, double High)
{
    public static readonly ElevationRange Empty = new(double.PositiveInfinity, double.NegativeInfinity);

    /// <summary>The smallest range that contains this one and another.</summary>
    public ElevationRange Union(double low, double high) => new(Math.Min(Low, low), Math.Max(High, high));
}

/// <summary>Intersects a vertical line with a triangle, or with the region within a distance of a triangle.</summary>
internal static class Standoff
{
    /// <summary>
    /// A triangle is vertical if the Z of its unit normal is no more than this, which is rounding error.
    /// </summary>
    private const double VerticalNormalTolerance = 1e-12;

    /// <summary>An edge is vertical if it is shorter than this many metres in plan, which is rounding error.</summary>
    private const double VerticalEdgeTolerance = 1e-9;

    /// <summary>The elevations at which the vertical line through a point is within a distance of a triangle.</summary>
    /// <remarks>
    /// The region within the distance is convex. Its surface is made of a sphere round each corner, a cylinder round
    /// each edge, and a copy of the triangle offset to each side.
    /// </remarks>
    public static ElevationRange ElevationsWithin(Point2 place, Point3 a, Point3 b, Point3 c, double distance)
    {
        // Translate the triangle so that the line is the Z axis.
        var origin = place.AtElevation(0);
        a -= origin;
        b -= origin;
        c -= origin;
        var heights = IncludeEdge(ElevationRange.Empty, a, b, distance);
        heights = IncludeEdge(heights, b, c, distance);
        heights = IncludeEdge(heights, c, a, distance);

        var normal = (b - a).Cross(c - a);
        if (Math.Abs(normal.Z) <= VerticalNormalTolerance * normal.Length)
            return heights;
        var frontOffset = normal * (distance / normal.Length);
        foreach (var offset in (ReadOnlySpan<Point3>)[frontOffset, frontOffset * -1])
        {
            if (CrossingElevation(default, a + offset, b + offset, c + offset) is { } z)
                heights = heights.Union(z, z);
        }
        return heights;
    }

    /// <summary>
    /// The elevation at which the vertical line through a point crosses a triangle. Null if it misses the triangle, or
    /// only touches an edge.
    /// </summary>
    public static double? CrossingElevation(Point2 place, Point3 a, Point3 b, Point3 c)
    {
        var toA = a.Plan - place;
        var toB = b.Plan - place;
        var toC = c.Plan - place;

        // The point's barycentric coordinates in plan, not normalised.
        var weightA = toB.Cross(toC);
        var weightB = toC.Cross(toA);
        var weightC = toA.Cross(toB);
        var isInside = (weightA > 0 && weightB > 0 && weightC > 0) || (weightA < 0 && weightB < 0 && weightC < 0);
        if (!isInside)
            return null;
        return (weightA * a.Z + weightB * b.Z + weightC * c.Z) / (weightA + weightB + weightC);
    }

    /// <summary>
    /// Extends a range to where the Z axis meets the sphere round an edge's start and the cylinder round the edge.
    /// </summary>
    private static ElevationRange IncludeEdge(ElevationRange heights, Point3 from, Point3 to, double radius)
    {
        var halfChordSquared = radius * radius - from.Plan.Dot(from.Plan);
        if (halfChordSquared > 0)
            heights = heights.Union(from.Z - Math.Sqrt(halfChordSquared), from.Z + Math.Sqrt(halfChordSquared));

        var edge = to - from;
        var run = edge.Plan.Length;
        if (run < VerticalEdgeTolerance)
            return heights;

        // The position of the Z axis in plan, across and along the edge from its start.
        var across = from.Plan.Cross(edge.Plan) / run;
        var along = -from.Plan.Dot(edge.Plan) / run;
        if (Math.Abs(across) >= radius)
            return heights;

        // The Z axis meets the infinite cylinder at two heights above the edge's start. Each counts only if it
        // projects between the edge's ends.
        var middleRise = along * edge.Z / run;
        var halfChord = Math.Sqrt(radius * radius - across * across) * edge.Length / run;
        foreach (var rise in (ReadOnlySpan<double>)[middleRise - halfChord, middleRise + halfChord])
        {
            var fractionOfEdge = (along * run + rise * edge.Z) / edge.Dot(edge);
            if (fractionOfEdge is >= 0 and <= 1)
                heights = heights.Union(from.Z + rise, from.Z + rise);
        }
        return heights;
    }
}
