using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Searching.Spacing;

/// <summary>
/// The least upright convex prism that holds a stope. Stopes whose footprints are a pillar apart are too.
/// </summary>
/// <param name="Hull">Anticlockwise, from the corner that is least in x and then in y.</param>
internal sealed record Footprint(Point2[] Hull, double Floor, double Roof)
{
    internal Bounds Extent { get; } = Bounds.Of(Hull.Select(corner => corner.At(Floor)).Append(Hull[0].At(Roof)));

    public static Footprint Of(IReadOnlyList<Point3> points)
    {
        var sorted = points.Select(point => point.Plan).Distinct().ToArray();
        Array.Sort(sorted, (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        var hull = new List<Point2>();
        for (var side = 0; side < 2; side++)
        {
            var start = hull.Count;
            foreach (var point in sorted)
            {
                while (hull.Count >= start + 2 && (hull[^1] - hull[^2]).Cross(point - hull[^1]) <= 0)
                    hull.RemoveAt(hull.Count - 1);
                hull.Add(point);
            }
            hull.RemoveAt(hull.Count - 1);
            Array.Reverse(sorted);
        }
        return new Footprint([.. hull], points.Min(point => point.Z), points.Max(point => point.Z));
    }

    /// <summary>True where less than a sill pillar separates this from a range of elevations.</summary>
    public bool IsBeside(double floor, double roof, LayoutRules rules) =>
        Math.Max(Floor - roof, floor - Roof) < rules.SillPillar - GeometryPrecision.ElevationTolerance;

    /// <summary>
    /// The direction in which the other lies furthest beyond this, and how far: negative where they overlap in plan.
    /// </summary>
    public (Point2 Normal, double Gap) Separation(Footprint other)
    {
        // The other less this, as a Minkowski sum: the origin's distance from it is the gap.
        var mine = Hull;
        var theirs = other.Hull;
        var turn = Array.IndexOf(mine, mine.MaxBy(corner => (corner.X, corner.Y)));
        var difference = new List<Point2>(mine.Length + theirs.Length);
        for (int m = 0, t = 0; m < mine.Length || t < theirs.Length; )
        {
            var here = mine[(turn + m) % mine.Length];
            var there = theirs[t % theirs.Length];
            difference.Add(there - here);
            var order = (theirs[(t + 1) % theirs.Length] - there).Cross(here - mine[(turn + m + 1) % mine.Length]);
            if (m == mine.Length || (t < theirs.Length && order >= 0))
                t++;
            else
                m++;
        }
        return Seen([.. difference], default);
    }

    /// <summary>
    /// The direction from a place to the nearest of this footprint, and the distance: negative inside.
    /// </summary>
    public (Point2 Normal, double Gap) SeenFrom(Point2 place) => Seen(Hull, place);

    /// <summary>The fence that keeps a stope a pillar short of this footprint, going in a direction.</summary>
    public HalfSpace FenceFacing(Point2 normal, double pillar) => new(normal, Hull.Min(normal.Dot) - pillar);

    private static (Point2 Normal, double Gap) Seen(Point2[] polygon, Point2 place)
    {
        (Point2 Normal, double Gap) side = (default, double.MinValue);
        var nearest = polygon[0] - place;
        for (var n = 0; n < polygon.Length; n++)
        {
            var from = polygon[n] - place;
            var edge = polygon[n + 1 == polygon.Length ? 0 : n + 1] - polygon[n];
            var inward = new Point2(-edge.Y, edge.X) * (1 / edge.Length);
            if (inward.Dot(from) > side.Gap)
                side = (inward, inward.Dot(from));
            var foot = from + edge * Math.Clamp(-from.Dot(edge) / edge.Dot(edge), 0, 1);
            if (foot.Dot(foot) < nearest.Dot(nearest))
                nearest = foot;
        }
        return side.Gap <= 1e-9 ? side : (nearest * (1 / nearest.Length), nearest.Length);
    }
}
