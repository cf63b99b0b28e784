using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Exclusions;

/// <summary>The blocks that a zone picks by a column.</summary>
internal sealed class BlockZone(BlockModel model, Func<int, bool> isPicked, double standoff) : IExclusion
{
    public bool Contains(Point3 point) => IsWithin(0, point);

    public bool MarginContains(Point3 point) => standoff > 0 && IsWithin(standoff, point);

    public ExcludedSections? Within(PlanWindow window)
    {
        var triangles =
            from block in model.BlocksNear(window.Box)
            where isPicked(block)
            from triangle in model.SolidOf(block).Triangles()
            select triangle;
        return ExcludedSections.Of(new MeshRegion(Mesh.Of(triangles)), outside: false, window);
    }

    public double[] SharesOf(OreBlocks ore) => Array.ConvertAll(ore.Blocks, block => isPicked(block) ? 1.0 : 0.0);

    private bool IsWithin(double distance, Point3 point)
    {
        var local = model.Frame.ToLocal(point);
        return model
            .BlocksNear(new Bounds(point, point).Expanded(distance, distance))
            .Any(block =>
                isPicked(block) && BoxTree.Separation(model.BoxOf(block), new Bounds(local, local)).Length <= distance
            );
    }
}
