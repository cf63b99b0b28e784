using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Inspection;

/// <summary>The volume, extent, rotation and block sizes of a model, in metres and world coordinates.</summary>
/// <param name="Centres">The bounds of the block centres.</param>
/// <param name="Rotation">Azimuth, dip and pitch in degrees.</param>
/// <param name="Sizes">Each block size with its number of blocks, the commonest first.</param>
internal sealed record GeometrySummary(
    double Volume,
    Bounds Centres,
    double[] Rotation,
    IReadOnlyList<KeyValuePair<Point3, int>> Sizes
)
{
    public static GeometrySummary Of(BlockModel model)
    {
        var sizes = CountSizes(model);
        var volume = 0.0;
        foreach (var (size, count) in sizes)
            volume += size.X * size.Y * size.Z * count;
        var centres = Bounds.Of(Enumerable.Range(0, model.Count).Select(model.WorldCentreOf));
        return new GeometrySummary(volume, centres, Models.Settings.Rotation.ToAngles(model.Frame), sizes);
    }

    private static KeyValuePair<Point3, int>[] CountSizes(BlockModel model)
    {
        if (model.Sizes is [var onlySize])
            return [KeyValuePair.Create(onlySize, model.Count)];
        return [.. model.Sizes.CountBy(size => size).OrderByDescending(sizeCount => sizeCount.Value)];
    }
}
