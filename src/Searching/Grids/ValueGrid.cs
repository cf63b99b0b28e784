using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Grids;

/// <summary>
/// The mean value of a cubic metre in each cell of an upright grid, whatever the size and rotation of the blocks. It
/// guides the search and the shaping. No reported figure comes from it.
/// </summary>
internal sealed class ValueGrid
{
    /// <summary>
    /// The points, in fractions of a cell, at which a rotated block is sampled. No two share a coordinate, and none is
    /// a round number on which the face of a block might lie.
    /// </summary>
    private static readonly Point3[] SamplePoints =
    [
        new(0.131, 0.379, 0.621),
        new(0.379, 0.869, 0.869),
        new(0.621, 0.131, 0.131),
        new(0.869, 0.621, 0.379),
    ];

    /// <param name="window">
    /// The grid covers it in plan, on multiples of the pitch, and divides its height into the layers.
    /// </param>
    /// <param name="valueOf">The value of a cubic metre of a block.</param>
    /// <param name="unlisted">The value of a cubic metre outside every block.</param>
    public ValueGrid(
        BlockModel model,
        Bounds window,
        double pitch,
        int layers,
        Func<int, double> valueOf,
        double unlisted
    )
    {
        var west = Math.Floor(window.Min.X / pitch) * pitch;
        var south = Math.Floor(window.Min.Y / pitch) * pitch;
        Origin = new Point3(west, south, window.Min.Z);
        Pitch = pitch;
        Layers = layers;
        LayerHeight = window.Size.Z / layers;
        Width = (int)((window.Max.X - west) / pitch) + 1;
        Depth = (int)((window.Max.Y - south) / pitch) + 1;
        Values = GC.AllocateUninitializedArray<float>(Width * Depth * layers);
        Array.Fill(Values, (float)unlisted);
        for (var block = 0; block < model.Count; block++)
        {
            var box = model.WorldBoxOf(block);
            var low = ToCells(box.Min);
            var high = ToCells(box.Max);
            var isOutside =
                high.Z <= 0 || low.Z >= layers || high.X <= 0 || low.X >= Width || high.Y <= 0 || low.Y >= Depth;
            if (!isOutside)
                AddBlock(model, block, low, high, valueOf(block) - unlisted);
        }
    }

    /// <summary>The lowest south-west corner, in world coordinates.</summary>
    public Point3 Origin { get; }

    /// <summary>The side of a cell in plan, in metres.</summary>
    public double Pitch { get; }

    public double LayerHeight { get; }

    /// <summary>Cells eastward.</summary>
    public int Width { get; }

    /// <summary>Cells northward.</summary>
    public int Depth { get; }

    public int Layers { get; }

    /// <summary>Cell (i, j, layer) is at <c>(i * Depth + j) * Layers + layer</c>.</summary>
    public float[] Values { get; }

    /// <summary>The value at a plan position, counted in cells from <see cref="Origin"/>.</summary>
    public float At(Point2 position, int layer)
    {
        var i = double.ConvertToIntegerNative<int>(position.X);
        var j = double.ConvertToIntegerNative<int>(position.Y);
        return Values[(i * Depth + j) * Layers + layer];
    }

    /// <summary>
    /// Smooths the values in plan with a binomial filter whose standard deviation is one cell. The outermost cells are
    /// left unreliable.
    /// </summary>
    public void SmoothInPlan()
    {
        var northStride = Layers;
        var eastStride = Depth * Layers;
        foreach (var stride in (int[])[northStride, northStride, eastStride, eastStride])
        {
            for (var cell = 0; cell < Values.Length - stride; cell++)
                Values[cell] = (Values[cell] + Values[cell + stride]) / 2;
            for (var cell = Values.Length - 1; cell >= stride; cell--)
                Values[cell] = (Values[cell] + Values[cell - stride]) / 2;
        }
    }

    /// <summary>Gives a value to the excluded cells and to those beside them.</summary>
    /// <param name="exclusions">It has this grid's pitch.</param>
    public void Exclude(ExclusionRaster exclusions, float value)
    {
        var west = (int)Math.Round(Origin.X / Pitch);
        var south = (int)Math.Round(Origin.Y / Pitch);
        foreach (var strip in exclusions.Strips)
        {
            var (firstLayer, lastLayer) = strip.Layers(Origin.Z, LayerHeight, Layers);
            if (firstLayer > lastLayer)
                continue;
            var lastI = Math.Min(Width - 1, strip.I - west + 1);
            var lastJ = Math.Min(Depth - 1, strip.J - south + strip.Count);
            for (var i = Math.Max(0, strip.I - west - 1); i <= lastI; i++)
            {
                for (var j = Math.Max(0, strip.J - south - 1); j <= lastJ; j++)
                    Values.AsSpan((i * Depth + j) * Layers + firstLayer, lastLayer - firstLayer + 1).Fill(value);
            }
        }
    }

    /// <summary>The share of a cell, along one axis, that lies between two coordinates.</summary>
    private static double Overlap(int cell, double from, double to) => Math.Min(to, cell + 1) - Math.Max(from, cell);

    private Point3 ToCells(Point3 world) =>
        new((world.X - Origin.X) / Pitch, (world.Y - Origin.Y) / Pitch, (world.Z - Origin.Z) / LayerHeight);

    /// <summary>Adds a value to each cell, times the share of the cell that a block fills.</summary>
    /// <param name="low">With <paramref name="high"/>, the upright box that holds the block, counted in cells.</param>
    private void AddBlock(BlockModel model, int block, Point3 low, Point3 high, double value)
    {
        var isRotated = model.Frame.IsRotated;
        var localBox = model.BoxOf(block);
        for (var i = (int)Math.Max(0, low.X); i < Width && i < high.X; i++)
        {
            for (var j = (int)Math.Max(0, low.Y); j < Depth && j < high.Y; j++)
            {
                var planShare = Overlap(i, low.X, high.X) * Overlap(j, low.Y, high.Y);
                for (var k = (int)Math.Max(0, low.Z); k < Layers && k < high.Z; k++)
                {
                    var share = isRotated
                        ? SampledShare(model.Frame, localBox, new Point3(i, j, k))
                        : planShare * Overlap(k, low.Z, high.Z);
                    Values[(i * Depth + j) * Layers + k] += (float)(value * share);
                }
            }
        }
    }

    /// <summary>
    /// The share of a cell's sample points that lie in a block. Each point lies in one block at most.
    /// </summary>
    private double SampledShare(Frame frame, Bounds localBox, Point3 cell)
    {
        var inside = 0;
        foreach (var offset in SamplePoints)
        {
            var sample = cell + offset;
            var point = frame.ToLocal(Origin + new Point3(sample.X * Pitch, sample.Y * Pitch, sample.Z * LayerHeight));
            if (localBox.Overlaps(new Bounds(point, point)))
                inside++;
        }
        return (double)inside / SamplePoints.Length;
    }
}
