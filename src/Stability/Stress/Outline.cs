using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>The geometry of a closed polygon, whose first point is not repeated.</summary>
internal static class Outline
{
    /// <summary>Stress changes fast near a corner that turns by more than 30°.</summary>
    private const double SharpCosine = 0.866;

    /// <summary>Positive for an anticlockwise outline.</summary>
    public static double Area(Point2[] outline) =>
        Sides(outline).Sum(side => (side.From - outline[0]).Cross(side.To - outline[0])) / 2;

    public static double Perimeter(Point2[] outline) => Sides(outline).Sum(side => (side.To - side.From).Length);

    public static Bounds Extent(Point2[] outline) => Bounds.Of(outline.Select(point => point.At(0)));

    public static double Distance(Point2[] outline, Point2 point) =>
        Sides(outline).Min(side => Distance(side.From, side.To, point));

    public static bool Contains(Point2[] outline, Point2 point) =>
        Crossings(outline, point.Y).Count(x => x < point.X) % 2 == 1;

    /// <summary>
    /// Two sides that cross, touch or double back, each by the number of its first point; null for a simple outline.
    /// </summary>
    public static (int First, int Second)? FindCrossing(Point2[] outline)
    {
        var touching = 1e-9 * Extent(outline).Size.Length;
        for (var i = 0; i < outline.Length; i++)
        {
            var a = outline[i];
            var b = outline[(i + 1) % outline.Length];
            for (var j = i + 1; j < outline.Length; j++)
            {
                var c = outline[j];
                var d = outline[(j + 1) % outline.Length];
                if (
                    Math.Max(c.X, d.X) < Math.Min(a.X, b.X) - touching
                    || Math.Min(c.X, d.X) > Math.Max(a.X, b.X) + touching
                )
                {
                    continue;
                }
                var gap =
                    j == i + 1 ? Math.Min(Distance(a, b, d), Distance(c, d, a))
                    : i == 0 && j == outline.Length - 1 ? Math.Min(Distance(a, b, c), Distance(c, d, b))
                    : Gap(a, b, c, d);
                if (gap <= touching)
                    return (i, j);
            }
        }
        return null;
    }

    /// <summary>A point well inside: the middle of a level chord, as far from the walls as any that is tried.</summary>
    public static Point2 Heart(Point2[] outline)
    {
        const int Chords = 9;
        var box = Extent(outline);
        return Enumerable
            .Range(0, Chords)
            .Select(chord => box.Min.Y + box.Size.Y * (chord + 0.5) / Chords)
            .SelectMany(y => Crossings(outline, y).Order().Chunk(2).Select(ends => new Point2(ends.Average(), y)))
            .MaxBy(point => Distance(outline, point));
    }

    /// <summary>
    /// The ends of about <paramref name="count"/> boundary elements, anticlockwise, shorter toward sharp corners. Every
    /// side gets one at least, so a detailed outline has more; past twice as many, its slightest corners are dropped.
    /// </summary>
    public static Point2[] Divide(Point2[] outline, int count)
    {
        var length = Perimeter(outline) / count;
        var corners = Simplify(Area(outline) > 0 ? outline : [.. outline.Reverse()], 2 * count, 1e-4 * length * length);
        Point2 Side(int n) => corners[(n + 1) % corners.Count] - corners[n % corners.Count];
        bool IsSharp(int n) =>
            Side(n + corners.Count - 1).Dot(Side(n))
            < SharpCosine * Side(n + corners.Count - 1).Length * Side(n).Length;

        var nodes = new List<Point2>();
        for (var n = 0; n < corners.Count; n++)
        {
            var atStart = IsSharp(n);
            var atEnd = IsSharp(n + 1);
            var share = Side(n).Length / length;
            var pieces = Math.Max(
                1,
                (int)Math.Round(share + Math.Min(1, share / 2) * ((atStart ? 1 : 0) + (atEnd ? 1 : 0)))
            );
            for (var piece = 0; piece < pieces; piece++)
            {
                var even = (double)piece / pieces;
                nodes.Add(
                    corners[n]
                        + Side(n)
                            * (
                                (atStart, atEnd) switch
                                {
                                    (true, true) => (1 - double.CosPi(even)) / 2,
                                    (true, false) => 1 - double.CosPi(even / 2),
                                    (false, true) => double.SinPi(even / 2),
                                    _ => even,
                                }
                            )
                );
            }
        }
        return [.. nodes];
    }

    /// <summary>Drops the corner that holds the least area, again and again (Visvalingam's rule).</summary>
    public static List<Point2> Simplify(Point2[] outline, int most, double negligibleArea)
    {
        List<Point2> corners = [.. outline];
        double Held(int n) =>
            Math.Abs(
                (corners[(n + corners.Count - 1) % corners.Count] - corners[n]).Cross(
                    corners[(n + 1) % corners.Count] - corners[n]
                )
            ) / 2;
        List<double> held = [.. corners.Select((_, n) => Held(n))];
        while (corners.Count > 3 && held.Min() is var least && (corners.Count > most || least <= negligibleArea))
        {
            var slightest = held.IndexOf(least);
            corners.RemoveAt(slightest);
            held.RemoveAt(slightest);
            foreach (
                var neighbour in (int[])[slightest % corners.Count, (slightest + corners.Count - 1) % corners.Count]
            )
            {
                held[neighbour] = Held(neighbour);
            }
        }
        return corners;
    }

    private static IEnumerable<(Point2 From, Point2 To)> Sides(Point2[] outline) =>
        outline.Select((from, n) => (from, outline[(n + 1) % outline.Length]));

    private static IEnumerable<double> Crossings(Point2[] outline, double y) =>
        Sides(outline)
            .Where(side => side.From.Y > y != side.To.Y > y)
            .Select(side => double.Lerp(side.From.X, side.To.X, (y - side.From.Y) / (side.To.Y - side.From.Y)));

    private static double Gap(Point2 a, Point2 b, Point2 c, Point2 d)
    {
        var ends = Math.Min(
            Math.Min(Distance(a, b, c), Distance(a, b, d)),
            Math.Min(Distance(c, d, a), Distance(c, d, b))
        );
        // Sides along one line can seem to straddle each other by rounding alone.
        var noise = 1e-9 * (b - a).Length * (d - c).Length;
        bool Straddle(double here, double there) => Math.Min(here, there) < -noise && Math.Max(here, there) > noise;
        return
            Straddle((b - a).Cross(c - a), (b - a).Cross(d - a)) && Straddle((d - c).Cross(a - c), (d - c).Cross(b - c))
            ? 0
            : ends;
    }

    private static double Distance(Point2 from, Point2 to, Point2 point)
    {
        var side = to - from;
        return (
            point - from - side * (side == default ? 0 : Math.Clamp((point - from).Dot(side) / side.Dot(side), 0, 1))
        ).Length;
    }
}
