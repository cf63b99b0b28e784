using StopeGrid.Formats.Results;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[report]</c> and <c>[output]</c>.</summary>
internal static class OutputTables
{
    public static readonly Key ReportKeys = Key.Table("report", Key.Texts("by"));

    public static readonly Key OutputKeys = Key.Table(
        "output",
        Key.Texts("formats", OutputSettings.ExtraFormats),
        Key.Choice("dxf", "3dface", "polyface").Or("3dface"),
        Key.Numbers("stl_origin", "m", 3)
    );

    public static string[] BindCategories(Section report) =>
        [.. report.Texts("by").Distinct(StringComparer.OrdinalIgnoreCase)];

    public static OutputSettings BindOutput(Section output, string modelUnit) =>
        new()
        {
            Formats = [.. output.Texts("formats").Distinct()],
            Polyface = output.Text("dxf") == "polyface",
            StlOrigin = output.FindPoint("stl_origin"),
            ModelUnit = modelUnit,
        };
}
