using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;
using StopeGrid.Report.Data;

namespace StopeGrid.Report.Site;

/// <summary>The zones and the ground of a design, as meshes that are small enough for the report.</summary>
/// <param name="Ground">Null if the design has no cover rule, or its surface does not extend over the mine.</param>
/// <param name="Cover">The minimum depth of a stope below the ground, in metres.</param>
/// <param name="Notes">A sentence for each zone that is drawn simplified.</param>
internal sealed record SiteData(ZoneData[] Zones, PackedMesh? Ground, double Cover, string[] Notes)
{
    /// <summary>
    /// The limit for all zones together. At about 5 bytes a triangle, it adds half a megabyte to a page.
    /// </summary>
    private const int MaxTriangles = 100_000;

    /// <summary>However many zones there are, each may have this many triangles, so that it keeps its shape.</summary>
    private const int MinTrianglesPerZone = 500;

    /// <summary>
    /// The window is the box in which the ground is drawn and zones keep the most detail. It extends this many metres
    /// beyond the mined blocks.
    /// </summary>
    private const double WindowMargin = 60;

    /// <param name="mined">The fraction of each block that is mined.</param>
    /// <param name="origin">The page's origin, in world coordinates.</param>
    public static SiteData Of(BlockModel model, Design design, double[] mined, Point3 origin)
    {
        if (design.Zones.Count == 0 && design.Cover is null)
            return new SiteData([], null, 0, []);

        var window = WindowOf(model, mined);
        var trianglesPerZone = Math.Max(MinTrianglesPerZone, MaxTriangles / Math.Max(1, design.Zones.Count));
        List<ZoneData> zones = [];
        List<string> notes = [];
        foreach (var zone in design.Zones)
        {
            var (mesh, cellSize) = MeshZone(zone, model, window, trianglesPerZone);
            zones.Add(new ZoneData(zone.Name, zone.Standoff, zone.KeepInside, PackedMesh.Of(mesh, origin)));
            if (cellSize is { } metres)
            {
                notes.Add(
                    $"Zone \"{zone.Name}\" is drawn simplified, on a {Wording.Figure(Math.Round(metres, 1))} m grid."
                );
            }
        }
        var ground = design.Cover is { } cover ? GroundGrid.Sample(cover, model, window) : null;
        var packedGround = ground is { TriangleCount: > 0 } ? PackedMesh.Of(ground, origin) : null;
        return new SiteData([.. zones], packedGround, design.Cover?.Depth ?? 0, [.. notes]);
    }

    private static DrawnMesh MeshZone(Zone zone, BlockModel model, Bounds window, int maxTriangles) =>
        zone.Solid is { } solid
            ? VertexClustering.Simplify(solid, window, maxTriangles)
            : BlockBoundary.Extract(model, zone.CreateBlockFilter(model), maxTriangles);

    /// <summary>
    /// The bounding box of the mined blocks, or of all blocks if none is mined, expanded by the margin.
    /// </summary>
    private static Bounds WindowOf(BlockModel model, double[] mined)
    {
        var anyMined = mined.Any(fraction => fraction > 0);
        return Enumerable
            .Range(0, model.Count)
            .Where(block => !anyMined || mined[block] > 0)
            .Aggregate(Bounds.Empty, (box, block) => box.Union(model.WorldBoxOf(block)))
            .Expanded(WindowMargin, WindowMargin);
    }
}

/// <summary>A zone as the report draws it.</summary>
/// <param name="Standoff">In metres.</param>
/// <param name="KeepInside">True if stopes must stay inside it, as for a lease.</param>
internal sealed record ZoneData(string Name, double Standoff, bool KeepInside, PackedMesh Mesh);
