using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Drifts;

/// <summary>
/// The shortest drift between any two raise feet, or from an access point to one. Its length is infinite where there is
/// none.
/// </summary>
internal sealed class DriftRoutes(Point3[] feet, IReadOnlyList<Point2> access, ZoneProjection obstacles)
{
    /// <summary>Stands for the nearest access point, in place of a stope's number.</summary>
    public const int Access = -1;

    /// <summary>The steepest drift between floors that differ, as rise over run: what loaders commonly climb.</summary>
    public const double Gradient = 1 / 7.0;

    private readonly Dictionary<(int, int), Point3[]> _routes = [];

    public double FromAccess(int stope) => Length(Route(Access, stope));

    /// <param name="enough">Any length from this up may be given as infinite.</param>
    public double Between(int from, int to, double enough)
    {
        var step = feet[to] - feet[from];
        var squared = step.Dot(step);
        if (squared >= enough * enough || Math.Abs(step.Z) > Gradient * step.Plan.Length)
            return double.PositiveInfinity;
        return obstacles.AreNone ? Math.Sqrt(squared) : Length(Route(from, to));
    }

    /// <summary>The corners of the drift, from its start to its end; empty where there is none.</summary>
    public Point3[] Route(int from, int to)
    {
        if (!_routes.TryGetValue((from, to), out var route))
        {
            _routes[(from, to)] = route =
                from == Access
                    ? access.Select(point => Find(point.At(feet[to].Z), feet[to])).MinBy(Length)!
                    : Find(feet[from], feet[to]);
        }
        return route;
    }

    private static double Length(Point3[] route) =>
        route.Length == 0 ? double.PositiveInfinity : route.Zip(route.Skip(1), (a, b) => (b - a).Length).Sum();

    /// <summary>A level drift bends round the zones, and a sloping one is straight.</summary>
    private Point3[] Find(Point3 from, Point3 to) =>
        obstacles.IsClear(from, to) ? [from, to]
        : from.Z == to.Z ? [.. obstacles.At(to.Z).Detour(from.Plan, to.Plan).Select(corner => corner.At(to.Z))]
        : [];
}
