using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Evaluation;

/// <summary>The volume in m³ that a solid takes from one block.</summary>
internal readonly record struct BlockCut(int Block, double Volume);

/// <summary>Computes the exact volume of the intersection of a solid with each block.</summary>
/// <remarks>
/// The solid's triangles are clipped to the block's footprint. By the divergence theorem, the solid's volume above an
/// elevation is then the sum, over the parts of those polygons that lie above it, of signed plan area times mean height
/// above it. The volume in the block is the volume above its base minus the volume above its top.
/// </remarks>
internal static class BlockCutter
{
    /// <summary>A fraction of a block up to this is rounding error, and is left out.</summary>
    private const double NegligibleFraction = 1e-9;

    /// <summary>A triangle clipped by five planes has at most eight corners. The rest allows for rounding.</summary>
    private const int MaxCorners = 16;

    /// <summary>Every block that the solid takes rock from, in ascending order.</summary>
    public static BlockCut[] Cut(BlockModel model, Mesh solid)
    {
        // Coordinates are along the model's axes and relative to the solid's first vertex, to keep their precision.
        var origin = model.Frame.ToLocal(solid.Vertices[0]);
        var triangles = ToLocalTriangles(solid, model.Frame);
        var blocks = Array.ConvertAll(model.BlocksNear(solid.Extent()), block => new LocalBlock(
            block,
            model.BoxOf(block).Min - origin,
            model.BoxOf(block).Max - origin
        ));

        // In this order, consecutive blocks can reuse the clipping to their range of X (a strip), and to their ranges
        // of both X and Y (a column).
        Array.Sort(blocks, CompareFootprints);
        var strip = new PolygonList();
        var column = new PolygonList();
        var cuts = new List<BlockCut>();
        for (var i = 0; i < blocks.Length; i++)
        {
            var (block, min, max) = blocks[i];
            var isNewStrip = i == 0 || min.X != blocks[i - 1].Min.X || max.X != blocks[i - 1].Max.X;
            var isNewColumn = isNewStrip || min.Y != blocks[i - 1].Min.Y || max.Y != blocks[i - 1].Max.Y;
            if (isNewStrip)
                strip.SetToClipped(triangles, axis: 0, min.X, max.X);
            if (isNewColumn)
                column.SetToClipped(strip, axis: 1, min.Y, max.Y);
            var volume = column.VolumeAbove(min.Z) - column.VolumeAbove(max.Z);
            var blockVolume = model.VolumeOf(block);
            if (volume > NegligibleFraction * blockVolume)
                cuts.Add(new BlockCut(block, Math.Min(volume, blockVolume)));
        }
        cuts.Sort((a, b) => a.Block.CompareTo(b.Block));
        return [.. cuts];
    }

    private static PolygonList ToLocalTriangles(Mesh solid, Frame frame)
    {
        var vertices = Array.ConvertAll(solid.Vertices, vertex => frame.ToLocalDirection(vertex - solid.Vertices[0]));
        var corners = solid.Corners;
        var triangles = new PolygonList();
        for (var n = 0; n < corners.Length; n += 3)
            triangles.Add([vertices[corners[n]], vertices[corners[n + 1]], vertices[corners[n + 2]]]);
        return triangles;
    }

    private static int CompareFootprints(LocalBlock a, LocalBlock b) =>
        (a.Min.X, a.Max.X, a.Min.Y, a.Max.Y).CompareTo((b.Min.X, b.Max.X, b.Min.Y, b.Max.Y));

    /// <summary>A block, with its corners relative to the solid's first vertex.</summary>
    private readonly record struct LocalBlock(int Index, Point3 Min, Point3 Max);

    /// <summary>Convex polygons whose corners share one array, so that refilling the list rarely allocates.</summary>
    private sealed class PolygonList
    {
        private const int InitialCornerCapacity = 256;

        private readonly List<(int Start, int Count, Bounds Extent)> _polygons = [];
        private Point3[] _corners = new Point3[InitialCornerCapacity];
        private int _cornerCount;

        public void Add(ReadOnlySpan<Point3> polygon)
        {
            if (polygon.Length < 3)
                return;
            if (_cornerCount + polygon.Length > _corners.Length)
                Array.Resize(ref _corners, 2 * _corners.Length);
            var extent = Bounds.Empty;
            foreach (var corner in polygon)
                extent = extent.Union(corner);
            polygon.CopyTo(_corners.AsSpan(_cornerCount));
            _polygons.Add((_cornerCount, polygon.Length, extent));
            _cornerCount += polygon.Length;
        }

        /// <summary>Replaces the contents with the polygons of another list, clipped to a range on one axis.</summary>
        public void SetToClipped(PolygonList source, int axis, double min, double max)
        {
            _polygons.Clear();
            _cornerCount = 0;
            Span<Point3> firstBuffer = stackalloc Point3[MaxCorners];
            Span<Point3> secondBuffer = stackalloc Point3[MaxCorners];
            foreach (var (start, count, extent) in source._polygons)
            {
                if (extent.Max.Coordinate(axis) > min && extent.Min.Coordinate(axis) < max)
                {
                    var aboveMin = Clipping.Above(source._corners.AsSpan(start, count), axis, min, firstBuffer);
                    Add(Clipping.Below(aboveMin, axis, max, secondBuffer));
                }
            }
        }

        /// <summary>The volume above an elevation of the solid that these faces bound.</summary>
        public double VolumeAbove(double z)
        {
            Span<Point3> buffer = stackalloc Point3[MaxCorners];
            var sum = 0.0;
            foreach (var (start, count, extent) in _polygons)
            {
                if (extent.Max.Z <= z)
                    continue;
                var polygon = _corners.AsSpan(start, count);
                var part = extent.Min.Z >= z ? polygon : Clipping.Above(polygon, axis: 2, z, buffer);
                for (var n = 2; n < part.Length; n++)
                {
                    var twiceArea = (part[n - 1] - part[0]).Plan.Cross((part[n] - part[0]).Plan);
                    var sumOfHeights = part[0].Z + part[n - 1].Z + part[n].Z - 3 * z;
                    sum += twiceArea * sumOfHeights;
                }
            }
            return sum / 6;
        }
    }
}
