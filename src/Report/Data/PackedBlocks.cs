using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Data;

/// <summary>A number for each block, and the step that it is rounded to.</summary>
internal sealed record BlockField(double[] Values, double Step);

/// <summary>
/// A kind for each block, as a whole number. Kinds have no mean, so merged blocks take that of the heaviest.
/// </summary>
/// <param name="Weights">One for each block. A block with no weight is of kind 0.</param>
/// <param name="KindOf">Asked at most once for each box that is drawn, so it may be slow.</param>
internal sealed record BlockKinds(double[] Weights, Func<int, int> KindOf)
{
    public int[] Of(ShownBlocks shown)
    {
        var heaviest = new int?[shown.Centres.Length];
        for (var block = 0; block < Weights.Length; block++)
        {
            ref var held = ref heaviest[shown.BoxOfBlock?[block] ?? block];
            if (Weights[block] > (held is { } other ? Weights[other] : 0))
                held = block;
        }
        return Array.ConvertAll(heaviest, held => held is { } block ? KindOf(block) : 0);
    }
}

/// <summary>
/// The blocks that a page draws. Centres are measured from <paramref name="Origin"/> along <paramref name="Axes"/>.
/// </summary>
/// <param name="Sizes">One for each block, or one for all.</param>
/// <param name="Note">How the model was thinned, if it was.</param>
internal sealed record PackedBlocks(
    Point3 Origin,
    Point3[] Axes,
    Packed[] Centres,
    Packed[] Sizes,
    Packed[] Fields,
    string? Note
)
{
    /// <summary>About what a browser slices without a pause, and a mail server lets through.</summary>
    public const int MaxBlocks = 600_000;

    private const double Millimetre = 0.001;

    /// <param name="origin">The page's origin, in world coordinates.</param>
    /// <param name="fields">
    /// The first is the share mined: where that is above 0, blocks are the last to be merged.
    /// </param>
    /// <param name="kinds">Packed as the last field.</param>
    public static PackedBlocks Of(
        BlockModel model,
        Point3 origin,
        IReadOnlyList<BlockField> fields,
        BlockKinds? kinds = null
    )
    {
        var shown =
            model.Count <= MaxBlocks
                ? new ShownBlocks(model.Centres, model.Sizes, fields, null)
                : BlockMerger.Merge(model, fields, MaxBlocks);
        var packed = shown
            .Fields.Select(field => Packed.Of(field.Values.Length, field.Step, block => field.Values[block]))
            .ToList();
        if (kinds?.Of(shown) is { } codes)
            packed.Add(Packed.Of(codes.Length, 1, box => codes[box]));
        var first = shown.Centres.FirstOrDefault();
        return new PackedBlocks(
            model.Frame.ToWorld(first) - origin,
            [model.Frame.U, model.Frame.V, model.Frame.W],
            Packed.Of(shown.Centres, first, Millimetre),
            Packed.Of(shown.Sizes, default, Millimetre),
            [.. packed],
            shown.Note
        );
    }

    /// <summary>
    /// A whole-metre point amid the mined blocks, or the model's first: near it, a page's single-precision numbers are
    /// fine.
    /// </summary>
    public static Point3 OriginFor(BlockModel model, double[] mined)
    {
        var box = Bounds.Empty;
        for (var block = 0; block < model.Count; block++)
        {
            if (mined[block] > 0)
                box = box.With(model.Centres[block]);
        }
        var (x, y, z) = model.Frame.ToWorld(box == Bounds.Empty ? model.Centres.FirstOrDefault() : box.Centre);
        return new Point3(Math.Round(x), Math.Round(y), Math.Round(z));
    }
}
