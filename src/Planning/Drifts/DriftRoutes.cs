using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Drifts;

/// <summary>
/// The shortest drift between the feet of any two raises, or from an access point to one. Stopes are numbered by their
/// place in <paramref name="feet"/>. A length is infinite where there is no route.
/// </summary>
internal sealed class DriftRoutes(Point3[] feet, IReadOnlyList<Point2> accessPoints, ZoneProjection zones)
{
    /// <summary>Stands for the nearest access point, in place of a stope's number.</summary>
    public const int Access = -1;

    /// <summary>The steepest drift between floors that differ, as rise over run: what loaders commonly climb.</summary>
    public const double Gradient = 1 / 7.0;

    private readonly Dictionary<(int From, int To), Point3[]> _routes = [];

    public double FromAccess(int stope) => LengthOf(Route(Access, stope));

    /// <param name="maxLength">A length from this up may be given as infinite, which saves finding the route.</param>
    public double Between(int from, int to, double maxLength)
    {
        var straight = feet[to] - feet[from];
        var squaredLength = straight.Dot(straight);
        if (squaredLength >= maxLength * maxLength || Math.Abs(straight.Z) > Gradient * straight.Plan.Length)
            return double.PositiveInfinity;
        return zones.IsEmpty ? Math.Sqrt(squaredLength) : LengthOf(Route(from, to));
    }

    /// <summary>The corners of the drift, from its start to its end; empty where there is none.</summary>
    public Point3[] Route(int from, int to)
    {
        if (_routes.TryGetValue((from, to), out var known))
            return known;
        var route = from == Access ? FindFromAccess(feet[to]) : Find(feet[from], feet[to]);
        _routes[(from, to)] = route;
        return route;
    }

    private static double LengthOf(Point3[] route) =>
        route.Length == 0
            ? double.PositiveInfinity
            : route.Zip(route.Skip(1), (start, end) => (end - start).Length).Sum();

    private Point3[] FindFromAccess(Point3 foot) =>
        accessPoints.Select(access => Find(access.AtElevation(foot.Z), foot)).MinBy(LengthOf)!;

    /// <summary>A level drift bends round the zones. A sloping one is straight, or there is none.</summary>
    private Point3[] Find(Point3 from, Point3 to)
    {
        if (zones.IsClear(from, to))
            return [from, to];
        if (from.Z != to.Z)
            return [];
        var corners = zones.ObstaclesAt(to.Z).FindDetour(from.Plan, to.Plan);
        return [.. corners.Select(corner => corner.AtElevation(to.Z))];
    }
}
