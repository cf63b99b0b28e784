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
        foreach (var shell in Shells())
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

    /// <summary>The connected pieces of the solid.</summary>
    private IEnumerable<Mesh> Shells()
    {
        var trianglesAt = Enumerable.Range(0, solid.Corners.Length)
            .ToLookup(corner => solid.Corners[corner], corner => corner / 3);
        int[] CornersOf(int triangle) => solid.Corners[(3 * triangle)..(3 * triangle + 3)];
        foreach (var vertices in Groups.Connected(solid.Corners, vertex => trianglesAt[vertex].SelectMany(CornersOf)))
        {
            var triangles = vertices.SelectMany(vertex => trianglesAt[vertex]).Distinct();
            yield return Mesh.Of(triangles.Select(solid.Triangle));
        }
    }
}
