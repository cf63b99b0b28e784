namespace StopeGrid.Mining.Geometry;

/// <summary>
/// Cuts a convex polygon at a plane across one axis. The result is written to <c>room</c>, which needs one corner more.
/// </summary>
internal static class Clipping
{
    public static Span<Point3> Above(ReadOnlySpan<Point3> polygon, int axis, double at, Span<Point3> room) =>
        Keep(polygon, axis, at, 1, room);

    public static Span<Point3> Below(ReadOnlySpan<Point3> polygon, int axis, double at, Span<Point3> room) =>
        Keep(polygon, axis, at, -1, room);

    private static Span<Point3> Keep(ReadOnlySpan<Point3> polygon, int axis, double at, double side, Span<Point3> room)
    {
        var kept = 0;
        for (var n = 0; n < polygon.Length; n++)
        {
            var from = polygon[n];
            var to = polygon[n + 1 == polygon.Length ? 0 : n + 1];
            var here = side * (from.Along(axis) - at);
            var there = side * (to.Along(axis) - at);
            if (here >= 0)
                room[kept++] = from;
            if (here * there < 0)
                room[kept++] = from + (to - from) * (here / (here - there));
        }
        return room[..kept];
    }
}
