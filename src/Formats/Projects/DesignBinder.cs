using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Projects;

/// <summary>
/// Binds a project file's tables to a <see cref="Design"/>. Each table's class checks what concerns only the form of
/// the file, such as a key that is missing or has no effect. The design validates the rest itself.
/// </summary>
internal static class DesignBinder
{
    /// <param name="modelUnit">The block model's unit of length, which is the default for wireframes.</param>
    /// <exception cref="Mining.InputException">The design is invalid, or a wireframe cannot be read.</exception>
    public static Design Bind(Section root, ProjectFolder folder, string modelUnit)
    {
        // Minimum grades are bound to the metals, so those must be valid first.
        var economics = EconomicsTable.Bind(root.Table("economics"));
        root.ThrowIfAny(economics.Validate());

        var stope = StopeTable.Bind(root.Table("stope"), root.Table("solver"), economics.Metals);
        Raise[] raises = [.. root.Tables("raises").Select(LayoutTable.BindRaise)];
        var design = new Design
        {
            Economics = economics,
            Stope = stope,
            Layout = LayoutTable.Bind(root.Table("layout"), raises),
            Raises = raises,
            Tonnage = ModelTable.BindTonnage(root.Table("model")),
            Zones =
            [
                .. root.Tables("zones").Select((zone, index) => SiteTables.BindZone(zone, index, folder, modelUnit)),
            ],
            Cover = SiteTables.BindCover(root.Table("topography"), folder, modelUnit),
            Overbreak = SiteTables.BindOverbreak(root.Table("dilution")),
            Drifts = SiteTables.BindDrifts(root.Table("drifts")),
            Ground = RockTable.Bind(root.Table("rock")),
            Categories = OutputTables.BindCategories(root.Table("report")),
            Search = MethodTables.BindSearch(root.Table("search"), root.Table("layout")),
        };
        root.ThrowIfAny(design.Validate());
        return design;
    }
}
