using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Site;

/// <summary>A regular grid of voxels over a box in a block model's frame. Each voxel is filled or empty.</summary>
internal sealed class VoxelGrid(Bounds extent, Point3 voxelSize)
{
    private readonly bool[,,] _filled = new bool[
        (int)(extent.Size.X / voxelSize.X) + 1,
        (int)(extent.Size.Y / voxelSize.Y) + 1,
        (int)(extent.Size.Z / voxelSize.Z) + 1
    ];

    /// <summary>
    /// Fills the voxels whose centres are in a box. Along an axis on which the box contains no centre, it takes the
    /// voxel that contains the box's own centre.
    /// </summary>
    public void Fill(Bounds box)
    {
        var (firstI, lastI) = VoxelRange(0, box);
        var (firstJ, lastJ) = VoxelRange(1, box);
        var (firstK, lastK) = VoxelRange(2, box);
        for (var i = firstI; i <= lastI; i++)
        {
            for (var j = firstJ; j <= lastJ; j++)
            {
                for (var k = firstK; k <= lastK; k++)
                    _filled[i, j, k] = true;
            }
        }
    }

    /// <summary>
    /// Returns the faces between filled and empty voxels, facing outward and in world coordinates. Returns null if they
    /// make too many triangles.
    /// </summary>
    public Mesh? ExtractSurface(Frame frame, int maxTriangles)
    {
        var builder = new MeshBuilder<Node>(node =>
            frame.ToWorld(extent.Min + new Point3(node.I * voxelSize.X, node.J * voxelSize.Y, node.K * voxelSize.Z))
        );
        for (var i = 0; i < _filled.GetLength(0); i++)
        {
            for (var j = 0; j < _filled.GetLength(1); j++)
            {
                for (var k = 0; k < _filled.GetLength(2); k++)
                {
                    if (_filled[i, j, k])
                        AddExposedFaces(builder, new Node(i, j, k));
                }
                if (builder.TriangleCount > maxTriangles)
                    return null;
            }
        }
        return builder.ToMesh();
    }

    private void AddExposedFaces(MeshBuilder<Node> builder, Node voxel)
    {
        // The face's normal is the cross product of the first axis with the second.
        void AddFace(Node corner, int firstAxis, int secondAxis) =>
            builder.AddQuadrilateral(
                corner,
                corner.Offset(firstAxis, 1),
                corner.Offset(firstAxis, 1).Offset(secondAxis, 1),
                corner.Offset(secondAxis, 1)
            );

        for (var axis = 0; axis < 3; axis++)
        {
            var nextAxis = (axis + 1) % 3;
            var lastAxis = (axis + 2) % 3;
            if (!IsFilled(voxel.Offset(axis, 1)))
                AddFace(voxel.Offset(axis, 1), nextAxis, lastAxis);
            if (!IsFilled(voxel.Offset(axis, -1)))
                AddFace(voxel, lastAxis, nextAxis);
        }
    }

    private bool IsFilled(Node voxel) =>
        voxel.I >= 0
        && voxel.I < _filled.GetLength(0)
        && voxel.J >= 0
        && voxel.J < _filled.GetLength(1)
        && voxel.K >= 0
        && voxel.K < _filled.GetLength(2)
        && _filled[voxel.I, voxel.J, voxel.K];

    private (int First, int Last) VoxelRange(int axis, Bounds box)
    {
        var min = (box.Min - extent.Min).Coordinate(axis) / voxelSize.Coordinate(axis);
        var max = (box.Max - extent.Min).Coordinate(axis) / voxelSize.Coordinate(axis);
        var first = (int)Math.Ceiling(min - 0.5);
        var last = (int)Math.Floor(max - 0.5);
        var middle = (int)((min + max) / 2);
        return first <= last ? (first, last) : (middle, middle);
    }

    /// <summary>A node of the grid. It also identifies the voxel whose lowest corner it is.</summary>
    private readonly record struct Node(int I, int J, int K)
    {
        public Node Offset(int axis, int steps) =>
            new(I + (axis == 0 ? steps : 0), J + (axis == 1 ? steps : 0), K + (axis == 2 ? steps : 0));
    }
}
