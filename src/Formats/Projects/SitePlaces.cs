using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Projects;

/// <summary>The file, line and key of each thing that a project places on the model, to begin a warning with.</summary>
internal sealed record SitePlaces(string[] Zones, string Surface, string[] Raises, string Access)
{
    public static SitePlaces Of(Section root)
    {
        var zones = root.Tables("zones").Select(zone => PlaceAndValue(zone, zone.Has("file") ? "file" : "column"));
        var raises = root.Tables("raises").Select(raise => raise.Where("bottom"));
        return new SitePlaces(
            Zones: [.. zones],
            Surface: PlaceAndValue(root.Table("topography"), "surface"),
            Raises: [.. raises],
            Access: root.Table("drifts").Where("access")
        );
    }

    private static string PlaceAndValue(Section table, string key) =>
        $"{table.Where(key)} {Wording.Quote(table.Text(key))}";
}
