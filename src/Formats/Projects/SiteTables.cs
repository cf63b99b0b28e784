using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Solids;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Projects;

/// <summary>
/// Binds what surrounds the stopes: <c>[[zones]]</c>, <c>[topography]</c>, <c>[dilution]</c> and <c>[drifts]</c>.
/// </summary>
internal static class SiteTables
{
    public static readonly Key ZoneKeys = Key.Tables(
        "zones",
        Key.Text("name"),
        Key.Text("file"),
        Key.Choice("length_unit", Units.MetresPerUnit.Keys),
        Key.Text("column"),
        Key.Texts("values"),
        Key.Number(Zone.StandoffKey).Or(Zone.DefaultStandoff),
        Key.Choice("keep", "outside", "inside").Or("outside")
    );

    public static readonly Key TopographyKeys = Key.Table(
        "topography",
        Key.Text("surface").Or(ModelTop),
        Key.Choice("length_unit", Units.MetresPerUnit.Keys),
        Key.Number(Cover.DepthKey).Or(Cover.DefaultDepth)
    );

    public static readonly Key DilutionKeys = Key.Table(
        "dilution",
        Key.Number(Overbreak.HangingwallKey).Or(Overbreak.None.Hangingwall),
        Key.Number(Overbreak.FootwallKey).Or(Overbreak.None.Footwall),
        Key.Number(Overbreak.RecoveryKey).Or(Overbreak.None.Recovery)
    );

    public static readonly Key DriftKeys = Key.Table(
        "drifts",
        Key.Number(DriftRules.CostKey),
        Key.Of(DriftRules.AccessKey, KeyKind.Points)
    );

    /// <summary>The value of <c>topography.surface</c> that means the top of the block model.</summary>
    private const string ModelTop = "model";

    /// <param name="index">The zone's place among the zones, from 0. It names a zone that has no other name.</param>
    /// <param name="modelUnit">The default unit of a wireframe, since one is usually drawn over the model.</param>
    public static Zone BindZone(Section zone, int index, ProjectFolder folder, string modelUnit)
    {
        if (zone.Has("values") && zone.Has("file") && !zone.Has("column"))
            throw zone.Error("values", "picks blocks by zones.column, which is not given. Remove it.");
        Mesh? solid = null;
        if (zone.Has("file"))
            solid = MeshFile.ReadSolid(folder.Input(zone, "file"), MetresPerUnit(zone, modelUnit), zone.Warnings);
        var name = zone.FindText("name") ?? zone.FindText("column") ?? $"zone {index + 1}";
        return new Zone(name, zone.Number("standoff"))
        {
            Solid = solid,
            Column = zone.FindText("column"),
            Labels = zone.Texts("values"),
            KeepInside = zone.Text("keep") == "inside",
        };
    }

    public static Cover? BindCover(Section topography, ProjectFolder folder, string modelUnit)
    {
        if (!topography.IsGiven)
            return null;
        var depth = topography.Number("cover");
        if (topography.Text("surface") == ModelTop)
            return new Cover(depth, Surface: null);
        var file = folder.Input(topography, "surface");
        var surface = MeshFile.ReadSurface(file, MetresPerUnit(topography, modelUnit), topography.Warnings);
        return new Cover(depth, surface);
    }

    public static Overbreak? BindOverbreak(Section dilution)
    {
        if (!dilution.IsGiven)
            return null;
        return new Overbreak(
            dilution.Number("hangingwall"),
            dilution.Number("footwall"),
            dilution.Number("mining_recovery")
        );
    }

    public static DriftRules? BindDrifts(Section drifts)
    {
        if (!drifts.IsGiven)
            return null;
        var cost = drifts.Number("cost");
        var access = drifts.Points("access");
        if (access.Length == 0)
            throw drifts.Missing("access");
        return new DriftRules(cost, access);
    }

    private static double MetresPerUnit(Section table, string modelUnit) =>
        Units.MetresPerUnit[table.FindText("length_unit") ?? modelUnit];
}
