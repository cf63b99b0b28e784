using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>The geometry of an outline: a closed polygon whose first corner is not repeated at the end.</summary>
internal static class Outline
{
    /// <summary>A length or an area below this fraction of its natural scale is taken to be rounding error.</summary>
    private const double RelativeTolerance = 1e-9;

    /// <summary>The number of evenly spaced heights at which <see cref="FindInteriorPoint"/> tries chords.</summary>
    private const int ChordHeights = 9;

    /// <summary>The signed area, which is positive for an anticlockwise outline.</summary>
    public static double Area(Point2[] outline) =>
        SidesOf(outline).Sum(side => (side.From - outline[0]).Cross(side.To - outline[0])) / 2;

    public static double Perimeter(Point2[] outline) => SidesOf(outline).Sum(side => side.Vector.Length);

    /// <summary>The bounding box, in X and Y.</summary>
    public static Bounds Extent(Point2[] outline) => Bounds.Of(outline.Select(point => point.AtElevation(0)));

    /// <summary>The distance from a point, inside or outside, to the nearest side.</summary>
    public static double Distance(Point2[] outline, Point2 point) =>
        SidesOf(outline).Min(side => side.DistanceTo(point));

    public static bool Contains(Point2[] outline, Point2 point) =>
        CrossingsAtHeight(outline, point.Y).Count(x => x < point.X) % 2 == 1;

    /// <summary>
    /// Finds two sides that cross, touch or double back on each other. Each is given by the index of its first corner.
    /// The result is null for a simple polygon.
    /// </summary>
    public static (int First, int Second)? FindCrossing(Point2[] outline)
    {
        var tolerance = RelativeTolerance * Extent(outline).Size.Length;
        Side[] sides = [.. SidesOf(outline)];
        for (var first = 0; first < sides.Length; first++)
        {
            var minX = Math.Min(sides[first].From.X, sides[first].To.X) - tolerance;
            var maxX = Math.Max(sides[first].From.X, sides[first].To.X) + tolerance;
            for (var second = first + 1; second < sides.Length; second++)
            {
                var (from, to) = sides[second];
                var apartInX = Math.Max(from.X, to.X) < minX || Math.Min(from.X, to.X) > maxX;
                if (!apartInX && GapBetween(sides, first, second) <= tolerance)
                    return (first, second);
            }
        }
        return null;
    }

    /// <summary>
    /// Finds a point well inside the outline. Of the midpoints of several horizontal chords, it is the one furthest
    /// from the sides.
    /// </summary>
    public static Point2 FindInteriorPoint(Point2[] outline)
    {
        var extent = Extent(outline);
        var midpoints = new List<Point2>();
        for (var n = 0; n < ChordHeights; n++)
        {
            var y = extent.Min.Y + extent.Size.Y * (n + 0.5) / ChordHeights;
            foreach (var chordEnds in CrossingsAtHeight(outline, y).Order().Chunk(2))
                midpoints.Add(new Point2(chordEnds.Average(), y));
        }
        return midpoints.MaxBy(point => Distance(outline, point));
    }

    /// <summary>
    /// Simplifies an outline by Visvalingam's method, which repeatedly drops the corner that makes the smallest
    /// triangle with its neighbours. It stops at three corners, or when there are no more than
    /// <paramref name="maxCorners"/> and every triangle is larger than <paramref name="negligibleArea"/>.
    /// </summary>
    public static List<Point2> Simplify(Point2[] outline, int maxCorners, double negligibleArea)
    {
        List<Point2> corners = [.. outline];
        List<double> areas = [.. corners.Select((_, n) => TriangleAreaAt(corners, n))];
        while (corners.Count > 3)
        {
            var minArea = areas.Min();
            var mustDrop = corners.Count > maxCorners || minArea <= negligibleArea;
            if (!mustDrop)
                break;

            var dropped = areas.IndexOf(minArea);
            corners.RemoveAt(dropped);
            areas.RemoveAt(dropped);
            var next = dropped % corners.Count;
            var previous = (dropped + corners.Count - 1) % corners.Count;
            areas[next] = TriangleAreaAt(corners, next);
            areas[previous] = TriangleAreaAt(corners, previous);
        }
        return corners;
    }

    private static double TriangleAreaAt(List<Point2> corners, int n)
    {
        var toPrevious = corners[(n + corners.Count - 1) % corners.Count] - corners[n];
        var toNext = corners[(n + 1) % corners.Count] - corners[n];
        return Math.Abs(toPrevious.Cross(toNext)) / 2;
    }

    private static IEnumerable<Side> SidesOf(Point2[] outline) =>
        outline.Select((from, n) => new Side(from, outline[(n + 1) % outline.Length]));

    /// <summary>The X of each point at which the outline crosses a horizontal line.</summary>
    private static IEnumerable<double> CrossingsAtHeight(Point2[] outline, double y) =>
        SidesOf(outline)
            .Where(side => (side.From.Y > y) != (side.To.Y > y))
            .Select(side => double.Lerp(side.From.X, side.To.X, (y - side.From.Y) / (side.To.Y - side.From.Y)));

    /// <summary>The distance between two sides. If they are neighbours, their shared corner does not count.</summary>
    private static double GapBetween(Side[] sides, int first, int second)
    {
        if (second == first + 1)
            return GapBetweenNeighbours(sides[first], sides[second]);
        if (first == 0 && second == sides.Length - 1)
            return GapBetweenNeighbours(sides[second], sides[first]);
        return sides[first].DistanceTo(sides[second]);
    }

    private static double GapBetweenNeighbours(Side before, Side after) =>
        Math.Min(before.DistanceTo(after.To), after.DistanceTo(before.From));

    private readonly record struct Side(Point2 From, Point2 To)
    {
        public Point2 Vector => To - From;

        public double DistanceTo(Point2 point)
        {
            var vector = Vector;
            var fraction = vector == default ? 0 : Math.Clamp((point - From).Dot(vector) / vector.Dot(vector), 0, 1);
            return (point - From - vector * fraction).Length;
        }

        public double DistanceTo(Side other)
        {
            // Without a tolerance, rounding alone could make two sides on one line seem to cross.
            var tolerance = RelativeTolerance * Vector.Length * other.Vector.Length;
            if (SeparatesEndsOf(other, tolerance) && other.SeparatesEndsOf(this, tolerance))
                return 0;
            return Math.Min(DistanceToNearerEndOf(other), other.DistanceToNearerEndOf(this));
        }

        private double DistanceToNearerEndOf(Side other) => Math.Min(DistanceTo(other.From), DistanceTo(other.To));

        /// <summary>True if the line through this side passes between the ends of another.</summary>
        private bool SeparatesEndsOf(Side other, double tolerance)
        {
            var atStart = Vector.Cross(other.From - From);
            var atEnd = Vector.Cross(other.To - From);
            return Math.Min(atStart, atEnd) < -tolerance && Math.Max(atStart, atEnd) > tolerance;
        }
    }
}
