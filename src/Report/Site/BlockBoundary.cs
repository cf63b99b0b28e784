using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Site;

/// <summary>Extracts the closed surface round a selection of blocks, by voxelising them in the model's frame.</summary>
internal static class BlockBoundary
{
    /// <summary>Limits the memory of the grid, which takes one byte for each voxel.</summary>
    private const double MaxVoxels = 32e6;

    /// <summary>
    /// The voxel size grows by at least this factor between attempts, so that few attempts are needed. It stays a whole
    /// multiple of the smallest block size.
    /// </summary>
    private const double MinGrowth = 1.3;

    /// <summary>
    /// Voxels start at the size of the smallest selected block. The surface is then exact if every block is a multiple
    /// of that size. Larger voxels are used if there would be too many triangles or voxels.
    /// </summary>
    public static DrawnMesh Extract(BlockModel model, Func<int, bool> isSelected, int maxTriangles)
    {
        int[] selected = [.. Enumerable.Range(0, model.Count).Where(isSelected)];
        if (selected.Length == 0)
            return new DrawnMesh(new Mesh([], []), CellSize: null);
        var extent = selected.Aggregate(Bounds.Empty, (box, block) => box.Union(model.BoxOf(block)));
        var minBlockSize = selected.Select(model.SizeOf).Aggregate(Point3.Min);
        for (var multiple = 1.0; ; multiple = Math.Ceiling(multiple * MinGrowth))
        {
            var voxelSize = minBlockSize * multiple;
            if (HasTooManyVoxels(extent, voxelSize))
                continue;
            var grid = new VoxelGrid(extent, voxelSize);
            foreach (var block in selected)
                grid.Fill(model.BoxOf(block));
            var mesh = grid.ExtractSurface(model.Frame, maxTriangles);
            if (mesh is null)
                continue;
            var longestSide = Math.Max(voxelSize.X, Math.Max(voxelSize.Y, voxelSize.Z));
            return new DrawnMesh(mesh, multiple > 1 ? longestSide : null);
        }
    }

    private static bool HasTooManyVoxels(Bounds extent, Point3 voxelSize)
    {
        var padded = extent.Expanded(Math.Max(voxelSize.X, voxelSize.Y), voxelSize.Z);
        return padded.Volume > MaxVoxels * voxelSize.X * voxelSize.Y * voxelSize.Z;
    }
}
