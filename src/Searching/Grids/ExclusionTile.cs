using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Grids;

/// <summary>
/// Gathers the excluded elevations over each lattice square of one tile. Where only part of a square is excluded, the
/// whole square is.
/// </summary>
/// <param name="west">The lattice column of its first square.</param>
/// <param name="south">The lattice row of its first square.</param>
internal sealed class ExclusionTile(int west, int south, double pitch)
{
    /// <summary>Squares along a side.</summary>
    public const int Size = 32;

    private const int SquareCount = Size * Size;

    /// <summary>Stands for an infinite elevation, and keeps arithmetic finite.</summary>
    private const double Unbounded = 1e9;

    /// <summary>Areas under this many square metres are rounding errors.</summary>
    private const double MinArea = 1e-9;

    /// <summary>Room for a face of four corners after it is clipped to a square.</summary>
    private const int MaxCorners = 12;

    /// <summary>
    /// Where a vertical line passes through a square, in pitches from its centre. The odd amounts keep the line off the
    /// edges of a solid that is drawn on round numbers.
    /// </summary>
    private static readonly Point2 RayOffset = new(0.0137, 0.0071);

    /// <summary>
    /// For each square, ranges that do not overlap. Square (i, j) of the tile is at <c>i * Size + j</c>.
    /// </summary>
    private readonly List<ElevationRange>[] _ranges = ListForEachSquare<ElevationRange>();

    /// <summary>The tile in world coordinates, at every elevation.</summary>
    public Bounds Plan { get; } =
        new(
            new Point3(west * pitch, south * pitch, -Unbounded),
            new Point3((west + Size) * pitch, (south + Size) * pitch, Unbounded)
        );

    /// <summary>
    /// Excludes the inside of a closed solid, or its outside, and all within the stand-off of its faces.
    /// </summary>
    public void ExcludeSolid(Mesh solid, double standoff, bool keepInside)
    {
        var distanceFromCentre = standoff + pitch * Math.Sqrt(0.5);
        var crossings = ListForEachSquare<(double Z, int Winding)>();
        foreach (var (a, b, c) in solid.Triangles())
        {
            var box = Bounds.Of((a, b, c));
            // Going up, a line enters the solid through a face that looks down.
            var winding = -Math.Sign((b - a).Plan.Cross((c - a).Plan));
            foreach (var square in SquaresUnder(box.Expanded(standoff, 0)))
            {
                var centre = BoundsOf(square).Centre.Plan;
                var near = Standoff.ElevationsWithin(centre, a, b, c, distanceFromCentre);
                Exclude(square, Math.Max(near.Low, box.Min.Z - standoff), Math.Min(near.High, box.Max.Z + standoff));
                if (Standoff.CrossingElevation(centre + RayOffset * pitch, a, b, c) is { } z)
                    crossings[square].Add((z, winding));
            }
        }
        for (var square = 0; square < SquareCount; square++)
            ExcludeBetweenCrossings(square, crossings[square], keepInside);
    }

    /// <summary>Excludes boxes, and all within the stand-off of them.</summary>
    public void ExcludeBoxes(IEnumerable<Bounds> boxes, double standoff)
    {
        foreach (var box in boxes)
        {
            foreach (var square in SquaresUnder(box.Expanded(standoff, 0)))
            {
                var planGap = BoxTree.Separation(box, BoundsOf(square)).Plan;
                var squaredRise = standoff * standoff - planGap.Dot(planGap);
                if (squaredRise >= 0)
                    Exclude(square, box.Min.Z - Math.Sqrt(squaredRise), box.Max.Z + Math.Sqrt(squaredRise));
            }
        }
    }

    /// <summary>
    /// Excludes all that is less than a depth below a surface, and every square that the surface does not cover.
    /// </summary>
    public void ExcludeNearSurface(Mesh surface, double depth)
    {
        var coveredAreas = new double[SquareCount];
        foreach (var (a, b, c) in surface.Triangles())
        {
            foreach (var square in SquaresUnder(Bounds.Of((a, b, c))))
            {
                var (area, lowest) = ClipToSquare([a, b, c], square);
                coveredAreas[square] += area;
                Exclude(square, lowest - depth, Unbounded);
            }
        }
        var fullArea = pitch * pitch * (1 - Lengths.Noise);
        for (var square = 0; square < SquareCount; square++)
        {
            if (coveredAreas[square] < fullArea)
                Exclude(square, -Unbounded, Unbounded);
        }
    }

    /// <summary>Excludes all that is less than a depth below the highest block over each place.</summary>
    /// <param name="blocks">Those over the tile.</param>
    /// <param name="summit">The elevation of the ground where there is no block.</param>
    public void ExcludeNearModelTop(BlockModel model, int[] blocks, double summit, double depth)
    {
        var topFaces = ListForEachSquare<(double Z, Point3[] Corners)>();
        foreach (var block in blocks)
        {
            var corners = model.TopFaceOf(block);
            foreach (var square in SquaresUnder(Bounds.Of(corners)))
                topFaces[square].Add((corners.Min(corner => corner.Z), corners));
        }
        for (var square = 0; square < SquareCount; square++)
        {
            var ground = LowestExposed(topFaces[square], square) ?? summit;
            Exclude(square, ground - depth, Unbounded);
        }
    }

    /// <summary>The excluded ranges, each joined with the equal ranges of the squares north of it.</summary>
    public ExcludedStrip[] ToStrips()
    {
        List<ExcludedStrip> strips = [];
        var lastStripOf = new Dictionary<ElevationRange, int>();
        for (var square = 0; square < SquareCount; square++)
        {
            var i = west + square / Size;
            var j = south + square % Size;
            foreach (var range in _ranges[square])
            {
                var extendsLast =
                    lastStripOf.TryGetValue(range, out var last)
                    && strips[last].I == i
                    && strips[last].J + strips[last].Count == j;
                if (extendsLast)
                {
                    strips[last] = strips[last] with { Count = strips[last].Count + 1 };
                    continue;
                }
                lastStripOf[range] = strips.Count;
                strips.Add(new ExcludedStrip(i, j, Count: 1, range.Low, range.High));
            }
        }
        return [.. strips];
    }

    private static List<T>[] ListForEachSquare<T>() => [.. Enumerable.Range(0, SquareCount).Select(_ => new List<T>())];

    /// <summary>True where one convex face holds another in plan.</summary>
    private static bool Contains(Point3[] outer, Point3[] inner)
    {
        for (var corner = 0; corner < outer.Length; corner++)
        {
            var start = outer[corner];
            var edge = (outer[(corner + 1) % outer.Length] - start).Plan;
            if (inner.Any(point => edge.Cross((point - start).Plan) <= -Lengths.Noise))
                return false;
        }
        return true;
    }

    /// <summary>
    /// Follows a vertical line up through a solid, and excludes the parts of it that are on the wrong side.
    /// </summary>
    private void ExcludeBetweenCrossings(int square, List<(double Z, int Winding)> crossings, bool keepInside)
    {
        var from = -Unbounded;
        var windingNumber = 0;
        foreach (var (z, winding) in crossings.Order().Append((Unbounded, 0)))
        {
            var isInside = windingNumber != 0;
            if (isInside != keepInside)
                Exclude(square, from, z);
            from = z;
            windingNumber += winding;
        }
    }

    /// <summary>
    /// The elevation of the lowest face over a square that no higher face hides; null where there is none.
    /// </summary>
    private double? LowestExposed(List<(double Z, Point3[] Corners)> faces, int square)
    {
        double? lowest = null;
        List<Point3[]> exposed = [];
        foreach (var (z, corners) in faces.OrderByDescending(face => face.Z))
        {
            if (ClipToSquare(corners, square).Area > 0 && !exposed.Exists(higher => Contains(higher, corners)))
            {
                lowest = z;
                exposed.Add(corners);
            }
        }
        return lowest;
    }

    /// <summary>The plan area and the lowest elevation of the part of a convex face that is over a square.</summary>
    private (double Area, double Lowest) ClipToSquare(ReadOnlySpan<Point3> face, int square)
    {
        Span<Point3> firstBuffer = stackalloc Point3[MaxCorners];
        Span<Point3> secondBuffer = stackalloc Point3[MaxCorners];
        var box = BoundsOf(square);
        var part = Clipping.Above(face, axis: 0, box.Min.X, firstBuffer);
        part = Clipping.Below(part, axis: 0, box.Max.X, secondBuffer);
        part = Clipping.Above(part, axis: 1, box.Min.Y, firstBuffer);
        part = Clipping.Below(part, axis: 1, box.Max.Y, secondBuffer);

        var area = 0.0;
        var lowest = Unbounded;
        for (var corner = 0; corner < part.Length; corner++)
        {
            var next = part[(corner + 1) % part.Length];
            area += (part[corner] - part[0]).Plan.Cross((next - part[0]).Plan) / 2;
            lowest = Math.Min(lowest, part[corner].Z);
        }
        return Math.Abs(area) < MinArea ? (0, Unbounded) : (Math.Abs(area), lowest);
    }

    private Bounds BoundsOf(int square) =>
        new ExcludedStrip(west + square / Size, south + square % Size, Count: 1, -Unbounded, Unbounded).BoundsAt(pitch);

    private IEnumerable<int> SquaresUnder(Bounds box)
    {
        IEnumerable<int> Between(double from, double to, int start)
        {
            var first = (int)Math.Clamp(Math.Floor(from / pitch) - start, 0, Size);
            var end = (int)Math.Clamp(Math.Floor(to / pitch) + 1 - start, 0, Size);
            return Enumerable.Range(first, end - first);
        }

        if (!box.Overlaps(Plan))
            return [];
        return from i in Between(box.Min.X, box.Max.X, west)
            from j in Between(box.Min.Y, box.Max.Y, south)
            select i * Size + j;
    }

    /// <summary>Adds a range to a square, and merges it with those that it meets.</summary>
    private void Exclude(int square, double low, double high)
    {
        if (low >= high)
            return;
        var ranges = _ranges[square];
        var merged = new ElevationRange(low, high);
        for (var index = ranges.Count - 1; index >= 0; index--)
        {
            if (ranges[index].Low <= high && low <= ranges[index].High)
            {
                merged = merged.Union(ranges[index].Low, ranges[index].High);
                ranges.RemoveAt(index);
            }
        }
        ranges.Add(merged);
    }
}
