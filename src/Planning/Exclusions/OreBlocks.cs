using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Exclusions;

/// <summary>The blocks of a model that pay their way.</summary>
internal sealed class OreBlocks
{
    /// <summary>The steps of a low-discrepancy sequence, which fills a cube evenly.</summary>
    private static readonly Point3 Stride = new(0.8191725133961645, 0.6710436067037893, 0.5497004779019703);

    private readonly Lazy<BlockModel> _boxes;

    public OreBlocks(EconomicBlockModel economicModel)
    {
        var model = economicModel.Model;
        Model = model;
        Blocks = [.. Enumerable.Range(0, model.Count).Where(block => economicModel.Value(block) > 0)];
        Values = Array.ConvertAll(Blocks, block => economicModel.Value(block) * model.VolumeOf(block));
        _boxes = new(() => new BlockModel(model.Frame, model.Centres, model.Sizes, [], []).Subset(Blocks));
    }

    public BlockModel Model { get; }

    /// <summary>Their numbers in <see cref="Model"/>. Every array about the ore is in this order.</summary>
    public int[] Blocks { get; }

    /// <summary>The value of each whole block.</summary>
    public double[] Values { get; }

    /// <summary>A model of just these blocks, with no columns.</summary>
    public BlockModel Boxes => _boxes.Value;

    /// <summary>A point inside a block of the model, in world coordinates. Successive indices spread evenly.</summary>
    public Point3 SamplePoint(int block, int index)
    {
        var box = Model.BoxOf(block);
        var turns = Stride * (index + 1.0);
        var offset = new Point3(turns.X % 1 * box.Size.X, turns.Y % 1 * box.Size.Y, turns.Z % 1 * box.Size.Z);
        return Model.Frame.ToWorld(box.Min + offset);
    }
}
