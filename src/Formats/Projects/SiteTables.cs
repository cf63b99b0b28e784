using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Solids;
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
        Key.Choice("length_unit", Units.Metres.Keys),
        Key.Text("column"),
        Key.Texts("values"),
        Key.Number("standoff", "m").From(0).To(1000).Or(0),
        Key.Choice("keep", "outside", "inside").Or("outside")
    );

    public static readonly Key TopographyKeys = Key.Table(
        "topography",
        Key.Text("surface").Or(ModelTop),
        Key.Choice("length_unit", Units.Metres.Keys),
        Key.Number("cover", "m").From(0).To(10_000).Or(0)
    );

    public static readonly Key DilutionKeys = Key.Table(
        "dilution",
        Key.Number("hangingwall", "m").From(0).To(10).Or(0),
        Key.Number("footwall", "m").From(0).To(10).Or(0),
        Key.Number("mining_recovery", "fraction").Above(0).To(1).Or(1)
    );

    public static readonly Key DriftKeys = Key.Table(
        "drifts",
        Key.Number("cost", "per m").From(0),
        Key.Points("access", "m")
    );

    private const string ModelTop = "model";

    /// <param name="modelUnit">The unit of a solid that names none, since it is drawn over the model.</param>
    public static Zone BindZone(Section zone, int index, ProjectFolder folder, string modelUnit)
    {
        var inside = zone.Text("keep") == "inside";
        if (zone.Has("file") == zone.Has("column"))
            throw zone.Error("file", "or zones.column must say where the zone is. Give exactly one of them.");
        if (zone.Has("values") && zone.Has("file"))
            throw zone.Error("values", "picks blocks by zones.column, which is not given. Remove it.");
        if (inside && zone.Has("column"))
        {
            throw zone.Error(
                "keep",
                "= \"inside\" needs a solid in zones.file. With a column, list the values to stay out of."
            );
        }
        var name = zone.FindText("name") ?? zone.FindText("column") ?? $"zone {index + 1}";
        return new Zone(name, zone.Number("standoff"))
        {
            Solid = zone.Has("file")
                ? MeshFile.ReadSolid(folder.Input(zone, "file"), Metres(zone, modelUnit), zone.Warnings)
                : null,
            Column = zone.FindText("column"),
            Labels = zone.Texts("values"),
            KeepInside = inside,
        };
    }

    public static Cover? BindCover(Section topography, ProjectFolder folder, string modelUnit) =>
        !topography.IsGiven
            ? null
            : new Cover(
                topography.Number("cover"),
                topography.Text("surface") == ModelTop
                    ? null
                    : MeshFile.ReadSurface(
                        folder.Input(topography, "surface"),
                        Metres(topography, modelUnit),
                        topography.Warnings
                    )
            );

    public static Overbreak? BindOverbreak(Section dilution) =>
        dilution.IsGiven
            ? new Overbreak(
                dilution.Number("hangingwall"),
                dilution.Number("footwall"),
                dilution.Number("mining_recovery")
            )
            : null;

    public static DriftRules? BindDrifts(Section drifts) =>
        drifts.IsGiven
            ? new DriftRules(
                drifts.Number("cost"),
                drifts.Points("access") is [_, ..] access ? access : throw drifts.Missing("access")
            )
            : null;

    private static double Metres(Section table, string modelUnit) =>
        Units.Metres[table.FindText("length_unit") ?? modelUnit];
}
