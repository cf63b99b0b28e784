using Clipper2Lib;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Exclusions;

/// <summary>
/// The air above the highest listed block over each place. Where no block is listed, the ground is taken to be as high
/// as the model's summit.
/// </summary>
/// <param name="cover">The depth of the margin, in metres.</param>
internal sealed class AboveModelTop(BlockModel model, double cover) : IExclusion
{
    private readonly Bounds _extent = model.Extent();

    public bool Contains(Point3 point)
    {
        var tops = BlocksOver(new Bounds(point, point)).Select(block => model.WorldBoxOf(block).Max.Z);
        return point.Z > tops.DefaultIfEmpty(_extent.Max.Z).Max();
    }

    public bool MarginContains(Point3 point) => Contains(point with { Z = point.Z + cover });

    public ExcludedSections? Within(PlanWindow window)
    {
        var tops = BlocksOver(window.Box)
            .GroupBy(block => (model.Centres[block].Plan, model.SizeOf(block).Plan))
            .Select(column => TopFace(column.MaxBy(block => model.Centres[block].Z), window))
            .ToList();
        if (tops.TrueForAll(top => top.Z >= window.Box.Max.Z) && _extent.Max.Z >= window.Box.Max.Z)
            return null;
        Paths64 At(double z)
        {
            Paths64 lower = [.. tops.Where(top => top.Z < z).Select(top => top.Outline)];
            Paths64 higher = [.. tops.Where(top => top.Z >= z).Select(top => top.Outline)];
            return z > _extent.Max.Z ? window.Whole() : Clipper.Difference(lower, higher, FillRule.NonZero);
        }
        return new ExcludedSections(At, [.. tops.Select(top => top.Z).Append(_extent.Max.Z)]);
    }

    /// <summary>No listed block is above the model's own top.</summary>
    public double[] SharesOf(OreBlocks ore) => new double[ore.Blocks.Length];

    /// <summary>The blocks at any elevation over a box.</summary>
    private int[] BlocksOver(Bounds box) =>
        model.BlocksNear(new Bounds(box.Min with { Z = _extent.Min.Z }, box.Max with { Z = _extent.Max.Z }));

    private (double Z, Path64 Outline) TopFace(int block, PlanWindow window)
    {
        var face = model.TopFaceOf(block);
        return (face.Max(corner => corner.Z), window.Path(face.Select(corner => corner.Plan)));
    }
}
