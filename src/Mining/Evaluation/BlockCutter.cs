using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Evaluation;

/// <summary>The volume in m³ that a solid takes from one block.</summary>
internal readonly record struct BlockCut(int Block, double Volume);

/// <summary>
/// Intersects a solid with the blocks, exactly. By the divergence theorem the volume in a block is the sum, over the
/// triangles clipped to its footprint, of signed plan area times the mean height of the triangle above the block's
/// base, held to the block.
/// </summary>
internal static class BlockCutter
{
    /// <summary>Shares of a block below this are rounding noise.</summary>
    private const double Noise = 1e-9;

    /// <summary>A triangle clipped by five planes has eight corners at most; the rest is for rounding.</summary>
    private const int MaxCorners = 16;

    /// <summary>Every block that the solid takes rock from, in ascending order.</summary>
    public static BlockCut[] Cut(BlockModel model, Mesh solid)
    {
        var origin = model.Frame.ToLocal(solid.Vertices[0]);
        var vertices = Array.ConvertAll(solid.Vertices, vertex => model.Frame.Turn(vertex - solid.Vertices[0]));
        var triangles = new Polygons();
        for (var c = 0; c < solid.Corners.Length; c += 3)
            triangles.Add([vertices[solid.Corners[c]], vertices[solid.Corners[c + 1]], vertices[solid.Corners[c + 2]]]);

        var blocks = Array.ConvertAll(model.BlocksNear(solid.Extent()), block =>
            (Block: block, Min: model.BoxOf(block).Min - origin, Max: model.BoxOf(block).Max - origin)
        );
        Array.Sort(blocks, (a, b) =>
            (a.Min.X, a.Max.X, a.Min.Y, a.Max.Y).CompareTo((b.Min.X, b.Max.X, b.Min.Y, b.Max.Y))
        );

        // Sorted so, blocks share the clipping of their strip and of their column.
        Polygons strip = new();
        Polygons column = new();
        var cuts = new List<BlockCut>();
        for (var i = 0; i < blocks.Length; i++)
        {
            var (block, min, max) = blocks[i];
            var newStrip = i == 0 || min.X != blocks[i - 1].Min.X || max.X != blocks[i - 1].Max.X;
            if (newStrip)
                strip.SetToSlab(triangles, axis: 0, min.X, max.X);
            if (newStrip || min.Y != blocks[i - 1].Min.Y || max.Y != blocks[i - 1].Max.Y)
                column.SetToSlab(strip, axis: 1, min.Y, max.Y);
            var volume = column.VolumeAbove(min.Z) - column.VolumeAbove(max.Z);
            if (volume > Noise * model.VolumeOf(block))
                cuts.Add(new BlockCut(block, Math.Min(volume, model.VolumeOf(block))));
        }
        cuts.Sort((a, b) => a.Block.CompareTo(b.Block));
        return [.. cuts];
    }

    /// <summary>Convex polygons, stored end to end.</summary>
    private sealed class Polygons
    {
        private readonly List<(int Start, int Count, Bounds Extent)> _polygons = [];
        private Point3[] _corners = new Point3[256];
        private int _used;

        public void Add(ReadOnlySpan<Point3> polygon)
        {
            if (polygon.Length < 3)
                return;
            if (_used + polygon.Length > _corners.Length)
                Array.Resize(ref _corners, 2 * _corners.Length);
            var extent = Bounds.Empty;
            foreach (var corner in polygon)
                extent = extent.With(corner);
            polygon.CopyTo(_corners.AsSpan(_used));
            _polygons.Add((_used, polygon.Length, extent));
            _used += polygon.Length;
        }

        public void SetToSlab(Polygons source, int axis, double low, double high)
        {
            _polygons.Clear();
            _used = 0;
            Span<Point3> half = stackalloc Point3[MaxCorners];
            Span<Point3> slab = stackalloc Point3[MaxCorners];
            foreach (var (start, count, extent) in source._polygons)
            {
                if (extent.Max.Along(axis) > low && extent.Min.Along(axis) < high)
                {
                    Add(
                        Clipping.Below(
                            Clipping.Above(source._corners.AsSpan(start, count), axis, low, half),
                            axis,
                            high,
                            slab
                        )
                    );
                }
            }
        }

        /// <summary>The volume above a height of the solid that these faces bound.</summary>
        public double VolumeAbove(double z)
        {
            Span<Point3> room = stackalloc Point3[MaxCorners];
            var sum = 0.0;
            foreach (var (start, count, extent) in _polygons)
            {
                if (extent.Max.Z <= z)
                    continue;
                var part =
                    extent.Min.Z >= z
                        ? _corners.AsSpan(start, count)
                        : Clipping.Above(_corners.AsSpan(start, count), axis: 2, z, room);
                for (var n = 2; n < part.Length; n++)
                {
                    sum +=
                        (part[n - 1] - part[0]).Plan.Cross((part[n] - part[0]).Plan)
                        * (part[0].Z + part[n - 1].Z + part[n].Z - 3 * z);
                }
            }
            return sum / 6;
        }
    }
}
