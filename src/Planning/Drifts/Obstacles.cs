using Clipper2Lib;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Drifts;

/// <summary>Polygons in plan, and the shortest routes round them, which are found on their visibility graph.</summary>
internal sealed class Obstacles
{
    /// <summary>Clipper works in integers, so outlines are held in millimetres.</summary>
    private const double UnitsPerMetre = 1000;

    /// <summary>
    /// Outlines are simplified to within the clearance divided by this, which leaves far fewer corners.
    /// </summary>
    private const double SimplificationDivisor = 10;

    /// <summary>
    /// The sine of the angle by which a line may miss being tangent at a corner. A line from a point inside the
    /// clearance is not quite tangent.
    /// </summary>
    private const double TangentTolerance = 0.5;

    /// <summary>Stands for the start of a route, in place of a corner's number.</summary>
    private const int Start = -1;

    /// <summary>What no route may cross: the polygons, grown by half the clearance.</summary>
    private readonly (Point2 From, Point2 To)[] _edges;

    /// <summary>Where a route may bend: the convex corners of the polygons, grown by the whole clearance.</summary>
    private readonly Corner[] _corners;

    private readonly Dictionary<Point2, int[]> _visibleCorners = [];

    /// <param name="polygons">Made by <see cref="Path"/>, in metres from <paramref name="origin"/>.</param>
    /// <param name="clearance">
    /// Metres. Detours bend this far out, and no route comes much closer than half of it.
    /// </param>
    public Obstacles(Paths64 polygons, Point2 origin, double clearance)
    {
        IEnumerable<Corner> CornersGrownBy(double metres)
        {
            var grown = Clipper.InflatePaths(polygons, metres * UnitsPerMetre, JoinType.Square, EndType.Polygon);
            var simplified = Clipper.SimplifyPaths(grown, clearance / SimplificationDivisor * UnitsPerMetre);
            return simplified.SelectMany(path => CornersOf(path, origin));
        }

        _edges = [.. CornersGrownBy(clearance / 2).Select(corner => (corner.At, corner.Next))];
        _corners = [.. CornersGrownBy(clearance).Where(corner => corner.IsConvex)];
    }

    public static Path64 Path(IEnumerable<Point2> points) =>
        [.. points.Select(point => new Point64(point.X * UnitsPerMetre, point.Y * UnitsPerMetre))];

    public bool IsClear(Point2 from, Point2 to) => !CrossesEdge(from, to) && !Contains(from);

    /// <summary>
    /// The shortest route that bends at least once, by A*, with both its ends; empty where there is none.
    /// </summary>
    public List<Point2> FindDetour(Point2 from, Point2 to)
    {
        if (Contains(from) || Contains(to))
            return [];

        var lastCorners = CornersVisibleFrom(to).ToHashSet();
        var predecessors = new Dictionary<int, int>();
        var open = new PriorityQueue<(int Corner, int Predecessor, double Length), double>();
        void Expand(Point2 point, int corner, double length)
        {
            foreach (var next in CornersVisibleFrom(point).Where(next => !predecessors.ContainsKey(next)))
            {
                var lengthToNext = length + (_corners[next].At - point).Length;
                open.Enqueue((next, corner, lengthToNext), lengthToNext + (to - _corners[next].At).Length);
            }
        }

        Expand(from, Start, length: 0);
        while (open.TryDequeue(out var step, out _))
        {
            if (!predecessors.TryAdd(step.Corner, step.Predecessor))
                continue;
            if (lastCorners.Contains(step.Corner))
            {
                List<Point2> route = [from, to];
                for (var corner = step.Corner; corner != Start; corner = predecessors[corner])
                    route.Insert(1, _corners[corner].At);
                return route;
            }
            Expand(_corners[step.Corner].At, step.Corner, step.Length);
        }
        return [];
    }

    private static IEnumerable<Corner> CornersOf(Path64 path, Point2 origin)
    {
        var points = path.ConvertAll(point => origin + new Point2(point.X, point.Y) * (1 / UnitsPerMetre));
        return points.Select(
            (point, index) => new Corner(point, points[(index + 1) % points.Count], points[(index + 2) % points.Count])
        );
    }

    /// <summary>True where two points lie on opposite sides of a line.</summary>
    private static bool Separates(Point2 lineStart, Point2 lineEnd, Point2 first, Point2 second)
    {
        var line = lineEnd - lineStart;
        var firstIsLeft = line.Cross(first - lineStart) > 0;
        var secondIsLeft = line.Cross(second - lineStart) > 0;
        return firstIsLeft != secondIsLeft;
    }

    /// <summary>
    /// The corners at which a clear line from a point is tangent, since a shortest route bends at no others.
    /// </summary>
    private int[] CornersVisibleFrom(Point2 point)
    {
        if (_visibleCorners.TryGetValue(point, out var known))
            return known;
        bool IsVisible(int corner) => _corners[corner].IsTangentFrom(point) && !CrossesEdge(point, _corners[corner].At);
        int[] visible = [.. Enumerable.Range(0, _corners.Length).Where(IsVisible)];
        _visibleCorners[point] = visible;
        return visible;
    }

    private bool CrossesEdge(Point2 from, Point2 to)
    {
        foreach (var edge in _edges)
        {
            if (Separates(from, to, edge.From, edge.To) && Separates(edge.From, edge.To, from, to))
                return true;
        }
        return false;
    }

    /// <summary>A point is inside where a line from it to the east crosses an odd number of edges.</summary>
    private bool Contains(Point2 point)
    {
        var isInside = false;
        foreach (var (from, to) in _edges)
        {
            var startsNorth = from.Y > point.Y;
            var endsNorth = to.Y > point.Y;
            var pointIsLeft = (to - from).Cross(point - from) > 0;
            if (startsNorth != endsNorth && pointIsLeft == endsNorth)
                isInside = !isInside;
        }
        return isInside;
    }

    /// <summary>A corner of an anticlockwise outline, with its two neighbours.</summary>
    private readonly record struct Corner(Point2 Previous, Point2 At, Point2 Next)
    {
        public bool IsConvex => (At - Previous).Cross(Next - At) > 0;

        /// <summary>
        /// True where both neighbours lie on one side of the line from a point to the corner, or nearly so.
        /// </summary>
        public bool IsTangentFrom(Point2 point)
        {
            var line = At - point;
            double SineTo(Point2 side) => line.Cross(side) / (line.Length * side.Length);
            var toPrevious = SineTo(Previous - At);
            var toNext = SineTo(Next - At);
            return toPrevious * toNext >= 0 || Math.Min(Math.Abs(toPrevious), Math.Abs(toNext)) < TangentTolerance;
        }
    }
}
