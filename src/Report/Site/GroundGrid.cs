using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Report.Site;

/// <summary>
/// A height field of the ground over a window. Its grid has a fixed number of cells, so the size of the report does
/// not depend on the size of the ground surface.
/// </summary>
internal sealed class GroundGrid
{
    /// <summary>The number of square cells along the window's longer side. It gives at most 45,000 triangles.</summary>
    private const int CellsAlongLongerSide = 150;

    /// <summary>
    /// A node counts as on an edge if it is outside by no more than this fraction of a triangle or a cell.
    /// </summary>
    private const double EdgeTolerance = 1e-9;

    private readonly Point3 _origin;
    private readonly double _cellSize;

    /// <summary>The elevation of the ground at each node, or null where it is not known.</summary>
    private readonly double?[,] _elevations;

    private GroundGrid(Bounds window)
    {
        _origin = window.Min;
        _cellSize = Math.Max(window.Size.X, window.Size.Y) / CellsAlongLongerSide;
        _elevations = new double?[
            (int)Math.Round(window.Size.X / _cellSize) + 1,
            (int)Math.Round(window.Size.Y / _cellSize) + 1
        ];
    }

    /// <summary>
    /// Samples the cover rule's surface, or the top of the model if it has none. The mesh has holes wherever that does
    /// not extend.
    /// </summary>
    public static Mesh Sample(Cover cover, BlockModel model, Bounds window)
    {
        var grid = new GroundGrid(window);
        if (cover.Surface is { } surface)
        {
            for (var triangle = 0; triangle < surface.TriangleCount; triangle++)
                grid.RasteriseTriangle(surface.Triangle(triangle));
        }
        else
        {
            for (var block = 0; block < model.Count; block++)
                grid.RasteriseBlockTop(model.WorldBoxOf(block));
        }
        return grid.ToMesh();
    }

    /// <summary>Where a surface overhangs, the lowest elevation is kept, because cover is measured from it.</summary>
    private void RasteriseTriangle((Point3 A, Point3 B, Point3 C) triangle)
    {
        var (a, b, c) = triangle;
        var twiceArea = (b - a).Plan.Cross((c - a).Plan);
        if (twiceArea == 0)
            return;
        foreach (var (i, j) in NodesWithin(Bounds.Of(triangle)))
        {
            // The node's barycentric coordinates in plan.
            var fromA = NodePosition(i, j) - a.Plan;
            var weightB = fromA.Cross((c - a).Plan) / twiceArea;
            var weightC = (b - a).Plan.Cross(fromA) / twiceArea;
            var weightA = 1 - weightB - weightC;
            if (Math.Min(Math.Min(weightB, weightC), weightA) < -EdgeTolerance)
                continue;
            var elevation = a.Z + weightB * (b.Z - a.Z) + weightC * (c.Z - a.Z);
            _elevations[i, j] = Math.Min(elevation, _elevations[i, j] ?? elevation);
        }
    }

    private void RasteriseBlockTop(Bounds block)
    {
        foreach (var (i, j) in NodesWithin(block))
            _elevations[i, j] = Math.Max(block.Max.Z, _elevations[i, j] ?? block.Max.Z);
    }

    /// <summary>The nodes that lie within a box in plan.</summary>
    private IEnumerable<(int I, int J)> NodesWithin(Bounds box)
    {
        var min = (box.Min - _origin) * (1 / _cellSize);
        var max = (box.Max - _origin) * (1 / _cellSize);
        var lastI = Math.Min(_elevations.GetLength(0) - 1, max.X + EdgeTolerance);
        var lastJ = Math.Min(_elevations.GetLength(1) - 1, max.Y + EdgeTolerance);
        for (var i = Math.Max(0, Math.Ceiling(min.X - EdgeTolerance)); i <= lastI; i++)
        {
            for (var j = Math.Max(0, Math.Ceiling(min.Y - EdgeTolerance)); j <= lastJ; j++)
                yield return ((int)i, (int)j);
        }
    }

    private Point2 NodePosition(int i, int j) => _origin.Plan + new Point2(i, j) * _cellSize;

    private bool HasGround(int i, int j) => _elevations[i, j] is not null;

    private Mesh ToMesh()
    {
        var builder = new MeshBuilder<(int I, int J)>(node =>
            NodePosition(node.I, node.J).AtElevation(_elevations[node.I, node.J]!.Value)
        );
        for (var i = 0; i + 1 < _elevations.GetLength(0); i++)
        {
            for (var j = 0; j + 1 < _elevations.GetLength(1); j++)
            {
                if (HasGround(i, j) && HasGround(i + 1, j) && HasGround(i + 1, j + 1) && HasGround(i, j + 1))
                    builder.AddQuadrilateral((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1));
            }
        }
        return builder.ToMesh();
    }
}
