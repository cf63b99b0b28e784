using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Report.Data;

namespace StopeGrid.Report.Site;

/// <summary>The zones and the ground of a design, as meshes that are small enough for a page.</summary>
/// <param name="Ground">Null where the design has no cover, or its surface does not reach the mine.</param>
/// <param name="Cover">The least depth of a stope below the ground, in metres.</param>
/// <param name="Notes">Says which zones are drawn with less detail than they have.</param>
internal sealed record SiteData(ZoneData[] Zones, PackedMesh? Ground, double Cover, string[] Notes)
{
    /// <summary>For all the zones together. At about 5 bytes each, they add half a megabyte to a page.</summary>
    public const int MaxTriangles = 100_000;

    /// <summary>Each zone may have this many however many zones there are, so that it keeps its shape.</summary>
    private const int FewestTriangles = 500;

    /// <summary>
    /// Metres round the mined blocks, in plan, in which the ground is drawn and zones keep most detail.
    /// </summary>
    private const double Surroundings = 60;

    /// <param name="mined">The share mined of each block.</param>
    /// <param name="origin">The page's origin, in world coordinates.</param>
    public static SiteData Of(BlockModel model, Design design, double[] mined, Point3 origin)
    {
        if (design.Zones.Count == 0 && design.Cover is null)
            return new SiteData([], null, 0, []);

        var window = WindowOf(model, mined);
        var most = Math.Max(FewestTriangles, MaxTriangles / Math.Max(1, design.Zones.Count));
        List<ZoneData> zones = [];
        List<string> notes = [];
        foreach (var zone in design.Zones)
        {
            var (mesh, cell) = Draw(zone, model, window, most);
            zones.Add(new ZoneData(zone.Name, zone.Standoff, zone.KeepInside, PackedMesh.Of(mesh, origin)));
            if (cell is { } metres)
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

    private static DrawnMesh Draw(Zone zone, BlockModel model, Bounds window, int most) =>
        zone.Solid is { } solid
            ? VertexClustering.Simplify(solid, window, most)
            : BlockBoundary.Of(model, zone.Picker(model), most);

    /// <summary>
    /// The box round the mined blocks, or round the model where none is mined, and their surroundings.
    /// </summary>
    private static Bounds WindowOf(BlockModel model, double[] mined)
    {
        var anyMined = mined.Any(share => share > 0);
        return Enumerable
            .Range(0, model.Count)
            .Where(block => !anyMined || mined[block] > 0)
            .Aggregate(Bounds.Empty, (box, block) => box.With(model.WorldBoxOf(block)))
            .Grown(Surroundings, Surroundings);
    }
}

/// <param name="Standoff">Metres.</param>
/// <param name="KeepInside">True where stopes must stay inside it, as for a lease.</param>
internal sealed record ZoneData(string Name, double Standoff, bool KeepInside, PackedMesh Mesh);

/// <summary>A mesh to draw.</summary>
/// <param name="Cell">
/// The size in metres of the grid that it was simplified on; null where it has all its detail.
/// </param>
internal sealed record DrawnMesh(Mesh Mesh, double? Cell);
