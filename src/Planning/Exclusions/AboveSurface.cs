using Clipper2Lib;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Exclusions;

/// <summary>All that is not under a ground surface: the air above it, and whatever lies beyond its edge.</summary>
/// <param name="cover">The depth of the margin, in metres.</param>
internal sealed class AboveSurface(Mesh surface, double cover) : IExclusion
{
    private readonly MeshRegion _underground = new(Mesh.Of(surface.Triangles().Select(FacingUp)));

    public bool Contains(Point3 point) => !_underground.Contains(point);

    public bool MarginContains(Point3 point) => Contains(point with { Z = point.Z + cover });

    public ExcludedSections? Within(PlanWindow window)
    {
        if (_underground.Near(window.Box).Any())
            return ExcludedSections.Of(_underground, outside: true, window);

        // The surface does not pass through the window, so only its edge can matter, and alike at every elevation.
        var under = _underground.Section(window, window.Box.Max.Z);
        var beyond = Clipper.Difference(window.Whole(), under, FillRule.NonZero);
        return beyond.Count > 0 ? new ExcludedSections(_ => beyond, []) : null;
    }

    public double[] SharesOf(OreBlocks ore)
    {
        var shares = Array.ConvertAll(ore.Blocks, _ => 1.0);
        var extent = ore.Boxes.Extent();
        var over = Mesh.Of(_underground.Over(extent));
        if (over.TriangleCount == 0)
            return shares;

        // The cutter needs only the upper faces of a solid, but visits only the blocks within its vertices' extent.
        foreach (var cut in BlockCutter.Cut(ore.Boxes, over with { Vertices = [.. over.Vertices, extent.Min] }))
            shares[cut.Block] = 1 - ExcludedGround.Snapped(cut.Volume / ore.Boxes.VolumeOf(cut.Block));
        return shares;
    }

    private static (Point3, Point3, Point3) FacingUp((Point3 A, Point3 B, Point3 C) triangle)
    {
        var (a, b, c) = triangle;
        return (b - a).Plan.Cross((c - a).Plan) < 0 ? (a, c, b) : triangle;
    }
}
