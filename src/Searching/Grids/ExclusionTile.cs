using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Grids;

/// <summary>Gathers the barred elevations over each lattice square of one tile. It errs toward barring.</summary>
/// <param name="west">The lattice column of its first square.</param>
/// <param name="south">The lattice row of its first square.</param>
internal sealed class ExclusionTile(int west, int south, double pitch)
{
    /// <summary>Squares along a side.</summary>
    public const int Size = 32;

    private const double Far = 1e9;
    private readonly List<Heights>[] _barred = [.. Enumerable.Range(0, Size * Size).Select(_ => new List<Heights>())];

    public Bounds Plan { get; } =
        new(
            new Point3(west * pitch, south * pitch, -Far),
            new Point3((west + Size) * pitch, (south + Size) * pitch, Far)
        );

    /// <summary>Bars the inside of a closed solid, or its outside, and all within the stand-off of its faces.</summary>
    public void BarSolid(Mesh solid, double standoff, bool keepInside)
    {
        var reach = standoff + pitch * Math.Sqrt(0.5);
        var crossings = Array.ConvertAll(_barred, _ => new List<(double Z, int Entering)>());
        for (var t = 0; t < solid.TriangleCount; t++)
        {
            var (a, b, c) = solid.Triangle(t);
            var box = Bounds.Of((a, b, c));
            foreach (var square in Squares(box.Grown(standoff, 0)))
            {
                var near = Standoff.Within(SquareOf(square).Centre.Plan, a, b, c, reach);
                Add(square, Math.Max(near.Low, box.Min.Z - standoff), Math.Min(near.High, box.Max.Z + standoff));

                // Off the centre by an odd amount, so that the line meets no edge of a solid drawn on round numbers.
                if (
                    Standoff.Crossing(SquareOf(square).Centre.Plan + new Point2(0.0137, 0.0071) * pitch, a, b, c) is
                    { } z
                )
                {
                    crossings[square].Add((z, -Math.Sign((b - a).Plan.Cross((c - a).Plan))));
                }
            }
        }
        for (var square = 0; square < crossings.Length; square++)
        {
            var from = -Far;
            var depth = 0;
            foreach (var (z, entering) in crossings[square].Order().Append((Far, 0)))
            {
                if (depth != 0 != keepInside)
                    Add(square, from, z);
                from = z;
                depth = depth + entering;
            }
        }
    }

    public void BarBoxes(IEnumerable<Bounds> boxes, double standoff)
    {
        foreach (var box in boxes)
        {
            foreach (var square in Squares(box.Grown(standoff, 0)))
            {
                var apart = Point3
                    .Max(default, Point3.Max(box.Min - SquareOf(square).Max, SquareOf(square).Min - box.Max))
                    .Plan;
                if (standoff * standoff - apart.Dot(apart) is >= 0 and var rise)
                    Add(square, box.Min.Z - Math.Sqrt(rise), box.Max.Z + Math.Sqrt(rise));
            }
        }
    }

    /// <summary>
    /// Bars all that is less than a depth below a surface, and every square that the surface does not cover.
    /// </summary>
    public void BarNearSurface(Mesh surface, double depth)
    {
        var covered = new double[_barred.Length];
        for (var t = 0; t < surface.TriangleCount; t++)
        {
            var (a, b, c) = surface.Triangle(t);
            foreach (var square in Squares(Bounds.Of((a, b, c))))
            {
                var (area, lowest) = Over(square, [a, b, c]);
                covered[square] += area;
                Add(square, lowest - depth, Far);
            }
        }
        for (var square = 0; square < covered.Length; square++)
        {
            if (covered[square] < pitch * pitch * (1 - 1e-6))
                Add(square, -Far, Far);
        }
    }

    /// <summary>
    /// Bars all that is less than a depth below the highest block over each place, or below the summit where there is
    /// none.
    /// </summary>
    public void BarNearTop(BlockModel model, int[] blocks, double summit, double depth)
    {
        var tops = Array.ConvertAll(_barred, _ => new List<(double Z, Point3[] Face)>());
        foreach (var block in blocks)
        {
            var box = model.BoxOf(block);
            Point3[] face =
            [
                .. new[]
                {
                    box.Min with
                    {
                        Z = box.Max.Z,
                    },
                    box.Max with
                    {
                        Y = box.Min.Y,
                    },
                    box.Max,
                    box.Max with
                    {
                        X = box.Min.X,
                    },
                }.Select(model.Frame.ToWorld),
            ];
            foreach (var square in Squares(Bounds.Of(face)))
                tops[square].Add((face.Min(corner => corner.Z), face));
        }
        for (var square = 0; square < tops.Length; square++)
        {
            // Going down, a block lowers the top only if it is under a part of the square that no higher block is over.
            var top = summit;
            var above = new List<Point3[]>();
            foreach (var (z, face) in tops[square].OrderByDescending(face => face.Z))
            {
                if (Over(square, face).Area > 0 && !above.Exists(higher => Holds(higher, face)))
                {
                    top = z;
                    above.Add(face);
                }
            }
            Add(square, top - depth, Far);
        }
    }

    /// <summary>The bars, with equal neighbours joined.</summary>
    public ExcludedStrip[] Bars()
    {
        var bars = new List<ExcludedStrip>();
        var open = new Dictionary<Heights, int>();
        for (var square = 0; square < _barred.Length; square++)
        {
            var i = west + square / Size;
            var j = south + square % Size;
            foreach (var heights in _barred[square])
            {
                if (open.TryGetValue(heights, out var n) && bars[n].I == i && bars[n].J + bars[n].Count == j)
                {
                    bars[n] = bars[n] with { Count = bars[n].Count + 1 };
                    continue;
                }
                open[heights] = bars.Count;
                bars.Add(new ExcludedStrip(i, j, 1, heights.Low, heights.High));
            }
        }
        return [.. bars];
    }

    /// <summary>True where one convex face holds another in plan.</summary>
    private static bool Holds(Point3[] outer, Point3[] inner) =>
        Enumerable
            .Range(0, outer.Length)
            .All(n =>
                inner.All(corner =>
                    (outer[(n + 1) % outer.Length] - outer[n]).Plan.Cross((corner - outer[n]).Plan) > -1e-6
                )
            );

    /// <summary>The plan area and the lowest elevation of the part of a convex face that is over a square.</summary>
    private (double Area, double Lowest) Over(int square, ReadOnlySpan<Point3> face)
    {
        Span<Point3> one = stackalloc Point3[12];
        Span<Point3> other = stackalloc Point3[12];
        var box = SquareOf(square);
        var strip = Clipping.Below(Clipping.Above(face, 0, box.Min.X, one), 0, box.Max.X, other);
        var part = Clipping.Below(Clipping.Above(strip, 1, box.Min.Y, one), 1, box.Max.Y, other);
        var area = 0.0;
        var lowest = Far;
        for (var n = 0; n < part.Length; n++)
        {
            area += (part[n] - part[0]).Plan.Cross((part[(n + 1) % part.Length] - part[0]).Plan) / 2;
            lowest = Math.Min(lowest, part[n].Z);
        }
        return Math.Abs(area) < 1e-9 ? (0, Far) : (Math.Abs(area), lowest);
    }

    private Bounds SquareOf(int square) =>
        new(
            new Point3((west + square / Size) * pitch, (south + square % Size) * pitch, -Far),
            new Point3((west + square / Size + 1) * pitch, (south + square % Size + 1) * pitch, Far)
        );

    private IEnumerable<int> Squares(Bounds box)
    {
        IEnumerable<int> Along(double from, double to, int start)
        {
            var first = (int)Math.Clamp(Math.Floor(from / pitch) - start, 0, Size);
            var end = (int)Math.Clamp(Math.Floor(to / pitch) + 1 - start, 0, Size);
            return Enumerable.Range(first, end - first);
        }
        return box.Overlaps(Plan)
            ? Along(box.Min.X, box.Max.X, west)
                .SelectMany(_ => Along(box.Min.Y, box.Max.Y, south), (i, j) => i * Size + j)
            : [];
    }

    private void Add(int square, double low, double high)
    {
        if (low >= high)
            return;
        var barred = _barred[square];
        var joined = new Heights(low, high);
        for (var n = barred.Count - 1; n >= 0; n--)
        {
            if (barred[n].Low <= high && low <= barred[n].High)
            {
                joined = joined.With(barred[n].Low, barred[n].High);
                barred.RemoveAt(n);
            }
        }
        barred.Add(joined);
    }
}
