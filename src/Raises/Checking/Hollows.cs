using System.Buffers;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Raises.Checking;

/// <summary>
/// Measures the hollows of a stope: the extra rock that would have to be mined to make it convex, as a fraction of its
/// volume. The solid is closed and its raise is the Z axis. Rock within <c>rho</c> of the raise is not counted.
/// </summary>
internal static class Hollows
{
    /// <summary>The number of vertical sample lines across the minimum stope width. A heuristic.</summary>
    private const int LinesPerMinWidth = 40;

    /// <summary>The most sample lines across a whole solid, which limits the memory for a very large one.</summary>
    private const int MaxLinesAcross = 1000;

    /// <summary>The number of horizontal sections on which ring convexity is sampled. A heuristic.</summary>
    private const int SectionCount = 24;

    /// <summary>The number of sample circles on each section. A heuristic.</summary>
    private const int CirclesPerSection = 60;

    /// <summary>Irrational fractions of the spacing, which keep samples off the round numbers of edges.</summary>
    private static readonly Point2 SampleOffset = new(Math.Sqrt(0.2), Math.Sqrt(0.3));

    /// <summary>The rock between two parts of the solid on lines parallel to the raise, sampled on a grid.</summary>
    /// <param name="width">The minimum stope width, which sets the spacing of the grid.</param>
    public static double MeasureAlongRaise(Mesh upright, double rho, double width)
    {
        var extent = upright.Extent();
        var spacing = Math.Max(width / LinesPerMinWidth, Math.Max(extent.Size.X, extent.Size.Y) / MaxLinesAcross);
        var origin = extent.Min.Plan - SampleOffset * spacing;
        var columns = (int)(extent.Size.X / spacing) + 2;
        var rows = (int)(extent.Size.Y / spacing) + 2;
        var lineCount = columns * rows;
        var lines = ArrayPool<SampleLine>.Shared.Rent(lineCount);
        Array.Fill(lines, SampleLine.Empty, 0, lineCount);

        Point3 ToGrid(Point3 vertex) => ((vertex.Plan - origin) * (1 / spacing)).AtElevation(vertex.Z);
        var onGrid = upright with { Vertices = Array.ConvertAll(upright.Vertices, ToGrid) };
        foreach (var face in Face.All(onGrid).Where(face => Math.Abs(face.Normal.Z) > Tolerances.Epsilon))
            Rasterise(face, lines, columns);

        var totalLength = 0.0;
        for (var n = 0; n < lineCount; n++)
        {
            var length = lines[n].HollowLength;
            if (length > Tolerances.Epsilon)
            {
                var position = origin + new Point2(n % columns, n / columns) * spacing;
                if (position.Length >= rho)
                    totalLength += length;
            }
        }
        ArrayPool<SampleLine>.Shared.Return(lines);
        return totalLength * spacing * spacing / upright.Volume();
    }

    /// <summary>
    /// The rock on horizontal circles round the raise, except the longest arc of rock on each circle. Mining it would
    /// leave each circle with a single arc inside the stope.
    /// </summary>
    public static double MeasureRoundRings(Mesh upright, double rho)
    {
        var extent = upright.Extent();
        var spacing = upright.Vertices.Max(vertex => vertex.Plan.Length) / CirclesPerSection;
        var totalLength = 0.0;
        for (var section = 0; section < SectionCount; section++)
        {
            var outlines = Solids.Section(upright, extent.Min.Z + (section + 0.5) / SectionCount * extent.Size.Z);

            // The radii shift from section to section, so that a vertical wall is not always sampled at the same ones.
            var firstCircle = section * SampleOffset.X % 1;
            for (var circle = firstCircle; circle < CirclesPerSection; circle++)
            {
                var radius = circle * spacing;
                if (radius > rho)
                    totalLength += radius * HollowAngle(outlines, radius);
            }
        }
        return totalLength * spacing * extent.Size.Z / SectionCount / upright.Volume();
    }

    /// <summary>Records where the sample lines cross one face, which is in grid coordinates and not vertical.</summary>
    private static void Rasterise(Face face, SampleLine[] lines, int columns)
    {
        var normal = face.Normal;
        var risePerColumn = -normal.X / normal.Z;
        double sign = Math.Sign(normal.Z);
        for (var row = (int)Math.Ceiling(face.Extent.Min.Y); row < face.Extent.Max.Y; row++)
        {
            var (west, east) = IntersectRow(face, row);
            var firstColumn = (int)Math.Ceiling(west);
            var z = face.ElevationAt(new Point2(firstColumn, row));
            for (var column = firstColumn; column < east; column++)
            {
                ref var line = ref lines[row * columns + column];
                line = line.WithCrossing(z, sign);
                z += risePerColumn;
            }
        }
    }

    /// <summary>The range of X over which a row of the grid crosses a face in plan.</summary>
    private static (double West, double East) IntersectRow(Face face, int row)
    {
        var west = double.MaxValue;
        var east = double.MinValue;
        for (var edge = 0; edge < 3; edge++)
        {
            // Interpolating from the southern end gives the two faces at an edge exactly the same X.
            var runsNorth = face[edge].Y < face[edge + 1].Y;
            var south = runsNorth ? face[edge] : face[edge + 1];
            var north = runsNorth ? face[edge + 1] : face[edge];
            if (south.Y > row || north.Y <= row)
                continue;
            var x = south.X + (north.X - south.X) * (row - south.Y) / (north.Y - south.Y);
            west = Math.Min(west, x);
            east = Math.Max(east, x);
        }
        return (west, east);
    }

    /// <summary>The radians of a circle that are outside the outlines, less the longest such arc.</summary>
    private static double HollowAngle(List<Point2[]> outlines, double radius)
    {
        var crossings = FindCrossings(outlines, radius);
        var total = 0.0;
        var longest = 0.0;
        for (var n = 0; n < crossings.Count; n++)
        {
            if (!crossings[n].LeavesSolid)
                continue;
            var next = crossings[(n + 1) % crossings.Count];
            var arc = (next.Angle - crossings[n].Angle + Math.Tau) % Math.Tau;
            total += arc;
            longest = Math.Max(longest, arc);
        }
        return total - longest;
    }

    /// <summary>Where a circle round the origin crosses the outlines, in anticlockwise order.</summary>
    private static List<Crossing> FindCrossings(List<Point2[]> outlines, double radius)
    {
        var crossings = new List<Crossing>();
        foreach (var outline in outlines)
        {
            for (var n = 0; n < outline.Length; n++)
            {
                // Solve |from + t·direction| = radius for t. The root is NaN where the line misses the circle.
                var from = outline[n];
                var direction = outline[(n + 1) % outline.Length] - from;
                var a = direction.Dot(direction);
                var halfB = from.Dot(direction);
                var root = Math.Sqrt(halfB * halfB - a * (from.Dot(from) - radius * radius));
                foreach (var sign in (ReadOnlySpan<int>)[-1, 1])
                {
                    var t = (sign * root - halfB) / a;
                    if (t is not (>= 0 and < 1))
                        continue;

                    // The solid is to the left of its outline. Going anticlockwise, the circle therefore leaves the
                    // solid where the outline heads into the circle, which is at the smaller t.
                    var angle = Math.Atan2(from.Y + t * direction.Y, from.X + t * direction.X);
                    crossings.Add(new Crossing(angle, LeavesSolid: sign < 0));
                }
            }
        }
        crossings.Sort(static (a, b) => (a.Angle, a.LeavesSolid).CompareTo((b.Angle, b.LeavesSolid)));
        return crossings;
    }

    private readonly record struct Crossing(double Angle, bool LeavesSolid);

    /// <summary>
    /// A vertical line: the elevations at which it first and last meets the solid, and its length inside.
    /// </summary>
    private readonly record struct SampleLine(double MinZ, double MaxZ, double InsideLength)
    {
        public static SampleLine Empty => new(double.MaxValue, double.MinValue, 0);

        /// <summary>The length outside the solid between its two ends; negative where it misses the solid.</summary>
        public double HollowLength => MaxZ - MinZ - InsideLength;

        /// <param name="sign">1 where the line leaves the solid going up, and -1 where it enters.</param>
        public SampleLine WithCrossing(double z, double sign) =>
            new(z < MinZ ? z : MinZ, z > MaxZ ? z : MaxZ, InsideLength + sign * z);
    }
}
