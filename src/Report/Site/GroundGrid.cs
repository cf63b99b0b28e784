using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Report.Site;

/// <summary>
/// The ground over a window, sampled on a square grid, so that a surface of any size draws at one cost.
/// </summary>
internal sealed class GroundGrid
{
    /// <summary>Squares along the window's longer side: at most 45,000 triangles.</summary>
    private const int Squares = 150;

    /// <summary>How far outside a triangle, as a share of it, a node still counts as on its edge.</summary>
    private const double EdgeTolerance = 1e-9;

    private readonly Point3 _corner;
    private readonly double _pitch;

    /// <summary>Null where there is no ground over a node.</summary>
    private readonly double?[,] _heights;

    private GroundGrid(Bounds window)
    {
        _corner = window.Min;
        _pitch = Math.Max(window.Size.X, window.Size.Y) / Squares;
        _heights = new double?[
            (int)Math.Round(window.Size.X / _pitch) + 1,
            (int)Math.Round(window.Size.Y / _pitch) + 1
        ];
    }

    /// <summary>The cover's surface, or else the model's top. It has holes where neither reaches.</summary>
    public static Mesh Sample(Cover cover, BlockModel model, Bounds window)
    {
        var grid = new GroundGrid(window);
        if (cover.Surface is { } surface)
        {
            for (var triangle = 0; triangle < surface.TriangleCount; triangle++)
                grid.LowerTo(surface.Triangle(triangle));
        }
        else
        {
            for (var block = 0; block < model.Count; block++)
                grid.RaiseTo(model.WorldBoxOf(block));
        }
        return grid.ToMesh();
    }

    /// <summary>Where a surface overhangs, cover is measured from its lowest sheet.</summary>
    private void LowerTo((Point3 A, Point3 B, Point3 C) triangle)
    {
        var (a, b, c) = triangle;
        var doubledArea = (b - a).Plan.Cross((c - a).Plan);
        if (doubledArea == 0)
            return;
        foreach (var (i, j) in NodesUnder(Bounds.Of(triangle)))
        {
            var fromA = PlanOf(i, j) - a.Plan;
            var towardB = fromA.Cross((c - a).Plan) / doubledArea;
            var towardC = (b - a).Plan.Cross(fromA) / doubledArea;
            if (Math.Min(Math.Min(towardB, towardC), 1 - towardB - towardC) < -EdgeTolerance)
                continue;
            var height = a.Z + towardB * (b.Z - a.Z) + towardC * (c.Z - a.Z);
            _heights[i, j] = Math.Min(height, _heights[i, j] ?? height);
        }
    }

    private void RaiseTo(Bounds block)
    {
        foreach (var (i, j) in NodesUnder(block))
            _heights[i, j] = Math.Max(block.Max.Z, _heights[i, j] ?? block.Max.Z);
    }

    private IEnumerable<(int I, int J)> NodesUnder(Bounds box)
    {
        var low = (box.Min - _corner) * (1 / _pitch);
        var high = (box.Max - _corner) * (1 / _pitch);
        var lastI = Math.Min(_heights.GetLength(0) - 1, high.X + EdgeTolerance);
        var lastJ = Math.Min(_heights.GetLength(1) - 1, high.Y + EdgeTolerance);
        for (var i = Math.Max(0, Math.Ceiling(low.X - EdgeTolerance)); i <= lastI; i++)
        {
            for (var j = Math.Max(0, Math.Ceiling(low.Y - EdgeTolerance)); j <= lastJ; j++)
                yield return ((int)i, (int)j);
        }
    }

    private Point2 PlanOf(int i, int j) => _corner.Plan + new Point2(i, j) * _pitch;

    private Mesh ToMesh()
    {
        var builder = new MeshBuilder<(int I, int J)>(node =>
            PlanOf(node.I, node.J).At(_heights[node.I, node.J]!.Value)
        );
        for (var i = 0; i + 1 < _heights.GetLength(0); i++)
        {
            for (var j = 0; j + 1 < _heights.GetLength(1); j++)
            {
                if (_heights[i, j] + _heights[i + 1, j] + _heights[i + 1, j + 1] + _heights[i, j + 1] is not null)
                    builder.AddQuadrilateral((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1));
            }
        }
        return builder.ToMesh();
    }
}
