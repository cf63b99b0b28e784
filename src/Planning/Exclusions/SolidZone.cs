using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Exclusions;

/// <summary>The inside of a zone's solid, or its outside where stopes must keep inside it.</summary>
internal sealed class SolidZone(Mesh solid, double standoff, bool keepInside) : IExclusion
{
    private readonly MeshRegion _region = new(solid);

    public bool Contains(Point3 point) => _region.Contains(point) != keepInside;

    public bool MarginContains(Point3 point) => _region.IsWithin(standoff, point);

    public ExcludedSections? Within(PlanWindow window) => ExcludedSections.Of(_region, outside: keepInside, window);

    public double[] SharesOf(OreBlocks ore)
    {
        var inside = new double[ore.Blocks.Length];
        var partialCuts = new int[ore.Blocks.Length];
        foreach (
            var shell in Graphs.MeshComponents(solid).Select(triangles => Mesh.Of(triangles.Select(solid.Triangle)))
        )
        {
            // A shell that faces inward bounds a cavity.
            var sign = Math.Sign(shell.Volume());
            var outward = sign < 0 ? shell with { Corners = [.. shell.Corners.Reverse()] } : shell;
            foreach (var cut in BlockCutter.Cut(ore.Boxes, outward))
            {
                var share = ExcludedGround.Snapped(cut.Volume / ore.Boxes.VolumeOf(cut.Block));
                inside[cut.Block] += sign * share;
                partialCuts[cut.Block] += share is > 0 and < 1 ? 1 : 0;
            }
        }

        // Two shells that each take a part of a block may overlap there, so their shares cannot be added.
        var shares = inside.Select((share, n) => partialCuts[n] > 1 ? double.NaN : Math.Clamp(share, 0, 1));
        return [.. shares.Select(share => keepInside ? 1 - share : share)];
    }
}
