using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Site;

/// <summary>The closed surface round some blocks, made of the faces of a regular grid in the model's frame.</summary>
internal static class BlockBoundary
{
    /// <summary>Cells of the grid, at a byte each.</summary>
    private const double MaxCells = 32e6;

    /// <summary>
    /// The grid has the size of the smallest picked block, which follows the blocks exactly where all are multiples
    /// of it. It is coarser where that would give more than <paramref name="most"/> triangles.
    /// </summary>
    public static DrawnMesh Of(BlockModel model, Func<int, bool> isPicked, int most)
    {
        int[] picked = [.. Enumerable.Range(0, model.Count).Where(isPicked)];
        if (picked.Length == 0)
            return new DrawnMesh(new Mesh([], []), null);
        var extent = picked.Aggregate(Bounds.Empty, (box, block) => box.With(model.BoxOf(block)));
        var finest = picked.Select(model.SizeOf).Aggregate(Point3.Min);
        for (var factor = 1.0; ; factor = Math.Ceiling(factor * 1.3))
        {
            var pitch = finest * factor;
            if (extent.Grown(Math.Max(pitch.X, pitch.Y), pitch.Z).Volume > MaxCells * pitch.X * pitch.Y * pitch.Z)
                continue;
            var grid = new Grid(extent, pitch);
            foreach (var block in picked)
                grid.Fill(model.BoxOf(block));
            if (grid.Boundary(model.Frame, most) is { } mesh)
                return new DrawnMesh(mesh, factor > 1 ? Math.Max(pitch.X, Math.Max(pitch.Y, pitch.Z)) : null);
        }
    }

    private readonly record struct Node(int I, int J, int K)
    {
        public Node Moved(int axis, int steps) =>
            new(I + (axis == 0 ? steps : 0), J + (axis == 1 ? steps : 0), K + (axis == 2 ? steps : 0));
    }

    /// <summary>Cells that are filled or empty. A cell has the number of its lowest corner.</summary>
    private sealed class Grid(Bounds extent, Point3 pitch)
    {
        private readonly bool[,,] _filled = new bool[
            (int)(extent.Size.X / pitch.X) + 1,
            (int)(extent.Size.Y / pitch.Y) + 1,
            (int)(extent.Size.Z / pitch.Z) + 1
        ];

        /// <summary>Fills the cells whose centres a box holds, or else the cell that holds the box's centre.</summary>
        public void Fill(Bounds box)
        {
            var (firstI, lastI) = CellsAlong(0, box);
            var (firstJ, lastJ) = CellsAlong(1, box);
            var (firstK, lastK) = CellsAlong(2, box);
            for (var i = firstI; i <= lastI; i++)
            {
                for (var j = firstJ; j <= lastJ; j++)
                {
                    for (var k = firstK; k <= lastK; k++)
                        _filled[i, j, k] = true;
                }
            }
        }

        /// <summary>The faces between filled and empty cells, facing outward; null where they are too many.</summary>
        public Mesh? Boundary(Frame frame, int most)
        {
            var builder = new MeshBuilder<Node>(node =>
                frame.ToWorld(extent.Min + new Point3(node.I * pitch.X, node.J * pitch.Y, node.K * pitch.Z))
            );
            for (var i = 0; i < _filled.GetLength(0); i++)
            {
                for (var j = 0; j < _filled.GetLength(1); j++)
                {
                    for (var k = 0; k < _filled.GetLength(2); k++)
                    {
                        if (_filled[i, j, k])
                            AddOpenFaces(builder, new Node(i, j, k));
                    }
                    if (builder.TriangleCount > most)
                        return null;
                }
            }
            return builder.ToMesh();
        }

        private void AddOpenFaces(MeshBuilder<Node> builder, Node cell)
        {
            void AddFace(Node corner, int first, int second) =>
                builder.AddQuadrilateral(
                    corner,
                    corner.Moved(first, 1),
                    corner.Moved(first, 1).Moved(second, 1),
                    corner.Moved(second, 1)
                );

            for (var axis = 0; axis < 3; axis++)
            {
                var next = (axis + 1) % 3;
                var last = (axis + 2) % 3;
                if (!IsFilled(cell.Moved(axis, 1)))
                    AddFace(cell.Moved(axis, 1), next, last);
                if (!IsFilled(cell.Moved(axis, -1)))
                    AddFace(cell, last, next);
            }
        }

        private bool IsFilled(Node cell) =>
            cell.I >= 0
            && cell.I < _filled.GetLength(0)
            && cell.J >= 0
            && cell.J < _filled.GetLength(1)
            && cell.K >= 0
            && cell.K < _filled.GetLength(2)
            && _filled[cell.I, cell.J, cell.K];

        private (int First, int Last) CellsAlong(int axis, Bounds box)
        {
            var low = (box.Min - extent.Min).Along(axis) / pitch.Along(axis);
            var high = (box.Max - extent.Min).Along(axis) / pitch.Along(axis);
            var first = (int)Math.Ceiling(low - 0.5);
            var last = (int)Math.Floor(high - 0.5);
            var middle = (int)((low + high) / 2);
            return first <= last ? (first, last) : (middle, middle);
        }
    }
}
