using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Data;

/// <summary>
/// The blocks that a page draws. Centres are measured from <paramref name="Origin"/> along <paramref name="Axes"/>.
/// </summary>
/// <param name="Sizes">One for each block, or one for all.</param>
/// <param name="Note">Tells the reader how blocks were merged; null where none were.</param>
internal sealed record PackedBlocks(
    Point3 Origin,
    Point3[] Axes,
    Packed[] Centres,
    Packed[] Sizes,
    Packed[] Fields,
    string? Note
)
{
    /// <summary>About as many as a browser slices without a pause, in a file that is small enough to email.</summary>
    public const int MaxBlocks = 600_000;

    private const double Millimetre = 0.001;

    /// <param name="origin">The page's origin, in world coordinates.</param>
    /// <param name="fields">The first is the share mined. Blocks where it is above 0 are the last to be merged.</param>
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
                ? new ShownBlocks(model.Centres, model.Sizes, fields, Note: null)
                : BlockMerger.Merge(model, fields, MaxBlocks);
        var packedFields = shown.Fields.Select(PackField).ToList();
        if (kinds is not null)
            packedFields.Add(Packed.Of(kinds.Of(shown)));
        var firstCentre = shown.Centres.FirstOrDefault();
        return new PackedBlocks(
            model.Frame.ToWorld(firstCentre) - origin,
            [model.Frame.U, model.Frame.V, model.Frame.W],
            Packed.Of(shown.Centres, firstCentre, Millimetre),
            Packed.Of(shown.Sizes, origin: default, Millimetre),
            [.. packedFields],
            shown.Note
        );
    }

    /// <summary>
    /// The page's origin: the centre of the mined blocks, or else of the first block, rounded to whole metres. The page
    /// draws in single precision, which is accurate enough only near its origin.
    /// </summary>
    public static Point3 OriginFor(BlockModel model, double[] mined)
    {
        var bounds = Bounds.Empty;
        for (var block = 0; block < model.Count; block++)
        {
            if (mined[block] > 0)
                bounds = bounds.Union(model.Centres[block]);
        }
        var centre = bounds == Bounds.Empty ? model.Centres.FirstOrDefault() : bounds.Centre;
        var (x, y, z) = model.Frame.ToWorld(centre);
        return new Point3(Math.Round(x), Math.Round(y), Math.Round(z));
    }

    private static Packed PackField(BlockField field) =>
        Packed.Of(field.Values.Length, field.Step, box => field.Values[box]);
}
