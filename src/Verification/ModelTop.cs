using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// The top of a block model, which serves as the ground surface where there is no topography. Above each position in
/// plan it is the top of the highest block there, or the top of the whole model where no block is listed.
/// </summary>
internal sealed class ModelTop(BlockModel model)
{
    /// <summary>
    /// The blocks of a tilted model count as their bounding boxes, widened to a grid of this spacing in metres. Their
    /// edges do not line up, so without the grid each block would add grid lines of its own.
    /// </summary>
    private const double TiltedGridSpacing = 0.25;

    /// <summary>A model is level where its third axis is vertical to within this rounding error.</summary>
    private const double LevelTolerance = 1e-12;

    /// <summary>Metres by which the surface extends beyond the stope in plan.</summary>
    private const double Margin = 1;

    /// <summary>Coordinates are rounded to this many decimals, so that adjacent blocks share a grid line.</summary>
    private const int GridDecimals = 5;

    /// <summary>The two triangles of a rectangle whose corners are numbered from 0 with X changing fastest.</summary>
    private static readonly int[] RectangleCorners = [0, 1, 3, 0, 3, 2];

    private readonly Bounds _modelExtent = model.Extent();

    /// <summary>The surface over a stope, as horizontal rectangles between the lines that block edges lie on.</summary>
    public Shell BuildSurfaceOver(Bounds stope)
    {
        var isLevel = Math.Abs(model.Frame.W.Z - 1) < LevelTolerance;
        var frame = isLevel ? model.Frame : Frame.World;
        var column = new Bounds(stope.Min with { Z = _modelExtent.Min.Z }, stope.Max with { Z = _modelExtent.Max.Z });
        var blocks = Array.ConvertAll(model.BlocksNear(column), block =>
            isLevel ? model.BoxOf(block) : WidenToGrid(model.WorldBoxOf(block))
        );
        var outerBounds = stope.Expanded(Margin, 0).Transformed(frame.ToLocal);
        var xs = GridLines(blocks.Append(outerBounds), axis: 0);
        var ys = GridLines(blocks.Append(outerBounds), axis: 1);
        var tops = FindHighestTops(blocks, xs, ys);

        var defaultTop = _modelExtent.Max.Z - frame.Origin.Z;
        var vertices = new List<Point3>();
        for (var i = 0; i < xs.Length - 1; i++)
        {
            for (var j = 0; j < ys.Length - 1; j++)
            {
                var top = tops[i, j] ?? defaultTop;
                foreach (var corner in RectangleCorners)
                    vertices.Add(frame.ToWorld(new Point3(xs[i + corner % 2], ys[j + corner / 2], top)));
            }
        }
        return new Shell(new Mesh([.. vertices], [.. Enumerable.Range(0, vertices.Count)]));
    }

    /// <summary>The distinct coordinates of the boxes' faces along one axis, in ascending order.</summary>
    private static double[] GridLines(IEnumerable<Bounds> boxes, int axis)
    {
        var coordinates = boxes.SelectMany(box => new[] { box.Min.Coordinate(axis), box.Max.Coordinate(axis) });
        return [.. coordinates.Select(Snap).Distinct().Order()];
    }

    /// <summary>For each rectangle of the grid, the top of its highest block; null where it has no block.</summary>
    private static double?[,] FindHighestTops(Bounds[] blocks, double[] xs, double[] ys)
    {
        var tops = new double?[xs.Length, ys.Length];
        foreach (var block in blocks)
        {
            for (var i = Array.BinarySearch(xs, Snap(block.Min.X)); xs[i] < Snap(block.Max.X); i++)
            {
                for (var j = Array.BinarySearch(ys, Snap(block.Min.Y)); ys[j] < Snap(block.Max.Y); j++)
                    tops[i, j] = Math.Max(tops[i, j] ?? double.MinValue, block.Max.Z);
            }
        }
        return tops;
    }

    private static double Snap(double coordinate) => Math.Round(coordinate, GridDecimals);

    private static Bounds WidenToGrid(Bounds box)
    {
        static double RoundDown(double coordinate) => Math.Floor(coordinate / TiltedGridSpacing) * TiltedGridSpacing;
        static double RoundUp(double coordinate) => Math.Ceiling(coordinate / TiltedGridSpacing) * TiltedGridSpacing;
        return new Bounds(
            new Point3(RoundDown(box.Min.X), RoundDown(box.Min.Y), box.Min.Z),
            new Point3(RoundUp(box.Max.X), RoundUp(box.Max.Y), box.Max.Z)
        );
    }
}
