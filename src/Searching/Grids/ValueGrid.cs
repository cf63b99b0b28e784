using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Grids;

/// <summary>
/// The mean value of a cubic metre in each cell of an upright grid, whatever the size and rotation of the blocks.
/// It guides the search and the shaping. No reported figure comes from it.
/// </summary>
internal sealed class ValueGrid
{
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
        Origin = new Point3(
            Math.Floor(window.Min.X / pitch) * pitch,
            Math.Floor(window.Min.Y / pitch) * pitch,
            window.Min.Z
        );
        Pitch = pitch;
        Layers = layers;
        LayerHeight = window.Size.Z / layers;
        Width = (int)((window.Max.X - Origin.X) / pitch) + 1;
        Depth = (int)((window.Max.Y - Origin.Y) / pitch) + 1;
        Values = GC.AllocateUninitializedArray<float>(Width * Depth * layers);
        Array.Fill(Values, (float)unlisted);
        for (var block = 0; block < model.Count; block++)
        {
            var box = model.WorldBoxOf(block);
            var low = ToCells(box.Min);
            var high = ToCells(box.Max);
            if (high.Z <= 0 || low.Z >= layers || high.X <= 0 || low.X >= Width || high.Y <= 0 || low.Y >= Depth)
                continue;
            Add(low, high, valueOf(block) - unlisted, model.Frame.IsRotated ? (model.Frame, model.BoxOf(block)) : null);
        }
    }

    public Point3 Origin { get; }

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
    public float At(Point2 place, int layer) =>
        Values[
            (double.ConvertToIntegerNative<int>(place.X) * Depth + double.ConvertToIntegerNative<int>(place.Y)) * Layers
                + layer
        ];

    /// <summary>
    /// Averages the cells in plan, with a standard deviation of one cell. The outermost cells are left unreliable.
    /// </summary>
    public void Blur()
    {
        foreach (var stride in (int[])[Layers, Layers, Depth * Layers, Depth * Layers])
        {
            for (var n = 0; n < Values.Length - stride; n++)
                Values[n] = (Values[n] + Values[n + stride]) / 2;
            for (var n = Values.Length - 1; n >= stride; n--)
                Values[n] = (Values[n] + Values[n - stride]) / 2;
        }
    }

    /// <summary>
    /// Gives this value to barred cells and to those beside them. The keep-out must have this grid's pitch.
    /// </summary>
    public void Bar(ExclusionRaster exclusions, float value)
    {
        var west = (int)Math.Round(Origin.X / Pitch);
        var south = (int)Math.Round(Origin.Y / Pitch);
        foreach (var bar in exclusions.Strips)
        {
            var (first, last) = bar.Layers(Origin.Z, LayerHeight, Layers);
            for (
                var i = Math.Max(0, bar.I - west - 1);
                i <= Math.Min(Width - 1, bar.I - west + 1) && first <= last;
                i++
            )
            {
                for (var j = Math.Max(0, bar.J - south - 1); j <= Math.Min(Depth - 1, bar.J - south + bar.Count); j++)
                    Values.AsSpan((i * Depth + j) * Layers + first, last - first + 1).Fill(value);
            }
        }
    }

    private Point3 ToCells(Point3 world) =>
        new((world.X - Origin.X) / Pitch, (world.Y - Origin.Y) / Pitch, (world.Z - Origin.Z) / LayerHeight);

    private void Add(Point3 low, Point3 high, double value, (Frame Frame, Bounds Box)? rotated)
    {
        static double Share(int cell, double from, double to) => Math.Min(to, cell + 1) - Math.Max(from, cell);
        for (var i = (int)Math.Max(0, low.X); i < Width && i < high.X; i++)
        {
            for (var j = (int)Math.Max(0, low.Y); j < Depth && j < high.Y; j++)
            {
                var plan = Share(i, low.X, high.X) * Share(j, low.Y, high.Y);
                for (var k = (int)Math.Max(0, low.Z); k < Layers && k < high.Z; k++)
                {
                    var share = rotated is var (frame, box)
                        ? SampledShare(frame, box, new Point3(i, j, k))
                        : plan * Share(k, low.Z, high.Z);
                    Values[(i * Depth + j) * Layers + k] += (float)(value * share);
                }
            }
        }
    }

    /// <summary>The share of four points of a cell that lie in a block. Each point lies in one block at most.</summary>
    private double SampledShare(Frame frame, Bounds box, Point3 cell)
    {
        ReadOnlySpan<double> offsets = [0.131, 0.379, 0.621, 0.869];
        var inside = 0;
        for (var n = 0; n < 4; n++)
        {
            var at = cell + new Point3(offsets[n], offsets[(2 * n + 1) % 5 % 4], offsets[(n + 2) % 4]);
            var point = frame.ToLocal(Origin + new Point3(at.X * Pitch, at.Y * Pitch, at.Z * LayerHeight));
            inside += box.Overlaps(new Bounds(point, point)) ? 1 : 0;
        }
        return inside / 4.0;
    }
}
