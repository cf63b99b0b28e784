namespace StopeGrid.Mining.Geometry;

/// <summary>
/// Clips a convex polygon against a plane that is normal to one axis (the Sutherland-Hodgman algorithm). The axis is 0,
/// 1 or 2 for X, Y or Z. The result is written to the buffer <c>room</c>, which must hold one more corner than the
/// polygon has.
/// </summary>
internal static class Clipping
{
    /// <summary>The part whose coordinate on the axis is at least <paramref name="plane"/>.</summary>
    public static Span<Point3> Above(ReadOnlySpan<Point3> polygon, int axis, double plane, Span<Point3> buffer) =>
        Clip(polygon, axis, plane, side: 1, buffer);

    /// <summary>The part whose coordinate on the axis is at most <paramref name="plane"/>.</summary>
    public static Span<Point3> Below(ReadOnlySpan<Point3> polygon, int axis, double plane, Span<Point3> buffer) =>
        Clip(polygon, axis, plane, side: -1, buffer);

    private static Span<Point3> Clip(
        ReadOnlySpan<Point3> polygon,
        int axis,
        double plane,
        double side,
        Span<Point3> buffer
    )
    {
        var count = 0;
        for (var n = 0; n < polygon.Length; n++)
        {
            var from = polygon[n];
            var to = polygon[n + 1 == polygon.Length ? 0 : n + 1];

            // Signed distances from the plane, positive on the side that is kept.
            var fromDistance = side * (from.Coordinate(axis) - plane);
            var toDistance = side * (to.Coordinate(axis) - plane);
            if (fromDistance >= 0)
                buffer[count++] = from;
            if (fromDistance * toDistance < 0)
                buffer[count++] = from + (to - from) * (fromDistance / (fromDistance - toDistance));
        }
        return buffer[..count];
    }
}
