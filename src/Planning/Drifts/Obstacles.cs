using Clipper2Lib;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Drifts;

/// <summary>Polygons in plan, and the shortest ways round them.</summary>
internal sealed class Obstacles
{
    private const double PerMetre = 1000;

    private readonly (Point2 From, Point2 To)[] _walls;

    /// <summary>
    /// Where a detour may bend: the outward corners of the polygons, a clearance away, each with its two neighbours.
    /// </summary>
    private readonly (Point2 Before, Point2 At, Point2 After)[] _corners;

    private readonly Dictionary<Point2, int[]> _inSight = [];

    /// <param name="polygons">Made by <see cref="Path"/>, in metres from <paramref name="origin"/>.</param>
    /// <param name="clearance">Metres. Detours bend this far out, and no way comes much closer than half of it.</param>
    public Obstacles(Paths64 polygons, Point2 origin, double clearance)
    {
        IEnumerable<(Point2 Before, Point2 At, Point2 After)> Grown(double metres) =>
            from path in Clipper.SimplifyPaths(
                Clipper.InflatePaths(polygons, metres * PerMetre, JoinType.Square, EndType.Polygon),
                clearance / 10 * PerMetre
            )
            let points = path.ConvertAll(point => origin + new Point2(point.X, point.Y) * (1 / PerMetre))
            from n in Enumerable.Range(0, points.Count)
            select (points[n], points[(n + 1) % points.Count], points[(n + 2) % points.Count]);
        _walls = [.. Grown(clearance / 2).Select(corner => (corner.At, corner.After))];
        _corners =
        [
            .. Grown(clearance).Where(corner => (corner.At - corner.Before).Cross(corner.After - corner.At) > 0),
        ];
    }

    public static Path64 Path(IEnumerable<Point2> points) =>
        [.. points.Select(point => new Point64(point.X * PerMetre, point.Y * PerMetre))];

    public bool IsClear(Point2 from, Point2 to) => !Crosses(from, to) && !Covers(from);

    /// <summary>
    /// The shortest way that bends at least once, by A* over the corners, with both its ends; empty where there is
    /// none.
    /// </summary>
    public List<Point2> Detour(Point2 from, Point2 to)
    {
        if (Covers(from) || Covers(to))
            return [];
        var last = InSight(to).ToHashSet();
        var cameFrom = new Dictionary<int, int>();
        var waiting = new PriorityQueue<(int Corner, int Before, double Length), double>();
        void Offer(Point2 place, int before, double length)
        {
            foreach (var next in InSight(place).Where(next => !cameFrom.ContainsKey(next)))
            {
                var reached = length + (_corners[next].At - place).Length;
                waiting.Enqueue((next, before, reached), reached + (to - _corners[next].At).Length);
            }
        }

        Offer(from, -1, 0);
        while (waiting.TryDequeue(out var step, out _))
        {
            if (!cameFrom.TryAdd(step.Corner, step.Before))
                continue;
            if (last.Contains(step.Corner))
            {
                List<Point2> way = [from, to];
                for (var corner = step.Corner; corner >= 0; corner = cameFrom[corner])
                    way.Insert(1, _corners[corner].At);
                return way;
            }
            Offer(_corners[step.Corner].At, step.Corner, step.Length);
        }
        return [];
    }

    /// <summary>
    /// The corners that a straight line from a place grazes, since a shortest way bends at no others.
    /// </summary>
    private int[] InSight(Point2 place)
    {
        // The sine of the angle by which a line may miss grazing, as one from inside the clearance does.
        const double Slack = 0.5;
        bool Grazes((Point2 Before, Point2 At, Point2 After) corner)
        {
            var line = corner.At - place;
            var back = corner.Before - corner.At;
            var on = corner.After - corner.At;
            var left = line.Cross(back) / (line.Length * back.Length);
            var right = line.Cross(on) / (line.Length * on.Length);
            return left * right >= 0 || Math.Min(Math.Abs(left), Math.Abs(right)) < Slack;
        }

        if (!_inSight.TryGetValue(place, out var seen))
        {
            _inSight[place] = seen = [
                .. Enumerable
                    .Range(0, _corners.Length)
                    .Where(n => Grazes(_corners[n]) && !Crosses(place, _corners[n].At)),
            ];
        }
        return seen;
    }

    private bool Crosses(Point2 from, Point2 to)
    {
        var line = to - from;
        foreach (var (a, b) in _walls)
        {
            if (
                line.Cross(a - from) > 0 != line.Cross(b - from) > 0
                && (b - a).Cross(from - a) > 0 != (b - a).Cross(to - a) > 0
            )
            {
                return true;
            }
        }
        return false;
    }

    private bool Covers(Point2 place) =>
        _walls.Count(wall =>
            wall.From.Y > place.Y != wall.To.Y > place.Y
            && (wall.To - wall.From).Cross(place - wall.From) > 0 == wall.To.Y > place.Y
        ) % 2
        == 1;
}
