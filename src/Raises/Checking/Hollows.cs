using System.Buffers;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Raises.Checking;

/// <summary>
/// Measures the rock that would have to go to make a solid convex, as a share of its volume. The solid is closed, its
/// raise is the z axis, and rock within <c>rho</c> of the raise is not counted.
/// </summary>
internal static class Hollows
{
    private const int LinesAcrossWidth = 40;
    private const int MaxLinesAcross = 1000;
    private const int Sections = 24;
    private const int Circles = 60;

    /// <summary>Keeps the lattice off the round numbers that edges lie on.</summary>
    private static readonly Point2 Stagger = new(Math.Sqrt(0.2), Math.Sqrt(0.3));

    /// <summary>
    /// Rock between two parts of the solid on a line parallel to the raise, from a lattice of such lines.
    /// </summary>
    public static double AlongRaise(Mesh upright, double rho, double width)
    {
        var extent = upright.Extent();
        var pitch = Math.Max(width / LinesAcrossWidth, Math.Max(extent.Size.X, extent.Size.Y) / MaxLinesAcross);
        var first = extent.Min.Plan - Stagger * pitch;
        var columns = (int)(extent.Size.X / pitch) + 2;
        var rows = (int)(extent.Size.Y / pitch) + 2;
        var lines = ArrayPool<Line>.Shared.Rent(columns * rows);
        Array.Fill(lines, new Line(double.MaxValue, double.MinValue, 0), 0, columns * rows);
        var onLattice = upright with
        {
            Vertices = Array.ConvertAll(upright.Vertices, v => ((v.Plan - first) * (1 / pitch)).At(v.Z)),
        };
        foreach (var face in Face.All(onLattice).Where(face => Math.Abs(face.Normal.Z) > Tolerances.Hair))
            Cast(face, lines, columns);

        var hollow = 0.0;
        for (var n = 0; n < columns * rows; n++)
        {
            var gaps = lines[n].High - lines[n].Low - lines[n].Inside;
            if (gaps > Tolerances.Hair && (first + new Point2(n % columns, n / columns) * pitch).Length >= rho)
                hollow += gaps;
        }
        ArrayPool<Line>.Shared.Return(lines);
        return hollow * pitch * pitch / upright.Volume();
    }

    /// <summary>On level circles round the raise, all rock but the longest arc of it.</summary>
    public static double RoundRings(Mesh upright, double rho)
    {
        var extent = upright.Extent();
        var pitch = upright.Vertices.Max(vertex => vertex.Plan.Length) / Circles;
        var hollow = 0.0;
        for (var n = 0; n < Sections; n++)
        {
            var outlines = Solids.Section(upright, extent.Min.Z + (n + 0.5) / Sections * extent.Size.Z);

            // Staggered from section to section, so that a vertical wall is not always sampled alike.
            for (var circle = n * Stagger.X % 1; circle < Circles; circle++)
                hollow += circle * pitch > rho ? circle * pitch * SpareAngle(outlines, circle * pitch) : 0;
        }
        return hollow * pitch * extent.Size.Z / Sections / upright.Volume();
    }

    private static void Cast(Face face, Line[] lines, int columns)
    {
        var normal = face.Normal;
        var slope = -normal.X / normal.Z;
        double sign = Math.Sign(normal.Z);
        for (var row = (int)Math.Ceiling(face.Extent.Min.Y); row < face.Extent.Max.Y; row++)
        {
            var west = double.MaxValue;
            var east = double.MinValue;
            for (var e = 0; e < 3; e++)
            {
                // From its southern end, so that both faces of an edge get the same answer.
                var (south, north) = face[e].Y < face[e + 1].Y ? (face[e], face[e + 1]) : (face[e + 1], face[e]);
                if (south.Y > row || north.Y <= row)
                    continue;
                var x = south.X + (north.X - south.X) * (row - south.Y) / (north.Y - south.Y);
                west = Math.Min(west, x);
                east = Math.Max(east, x);
            }
            var column = (int)Math.Ceiling(west);
            for (var z = face.HeightAt(new Point2(column, row)); column < east; column++, z += slope)
            {
                ref var line = ref lines[row * columns + column];
                line = new Line(z < line.Low ? z : line.Low, z > line.High ? z : line.High, line.Inside + sign * z);
            }
        }
    }

    /// <summary>Radians of a circle that are outside the outlines, less the longest such arc.</summary>
    private static double SpareAngle(List<Point2[]> outlines, double radius)
    {
        var crossings = new List<(double Angle, bool Leaves)>();
        foreach (var outline in outlines)
        {
            for (var n = 0; n < outline.Length; n++)
            {
                var from = outline[n];
                var along = outline[(n + 1) % outline.Length] - from;
                var a = along.Dot(along);
                var b = from.Dot(along);
                var root = Math.Sqrt(b * b - a * (from.Dot(from) - radius * radius));

                // The solid is to the left of its outline, so going anticlockwise the circle leaves it where the
                // outline heads inward.
                foreach (var side in (ReadOnlySpan<int>)[-1, 1])
                {
                    if ((side * root - b) / a is >= 0 and < 1 and var t)
                        crossings.Add((Math.Atan2(from.Y + t * along.Y, from.X + t * along.X), side < 0));
                }
            }
        }
        crossings.Sort();
        double[] gaps =
        [
            .. crossings.Select(
                (crossing, n) =>
                    crossing.Leaves
                        ? (crossings[(n + 1) % crossings.Count].Angle - crossing.Angle + Math.Tau) % Math.Tau
                        : 0
            ),
        ];
        return gaps.Length == 0 ? 0 : gaps.Sum() - gaps.Max();
    }

    /// <summary>Where a line first and last meets the solid, and its length inside.</summary>
    private readonly record struct Line(double Low, double High, double Inside);
}
