namespace StopeGrid.Formats.Projects;

/// <summary>The file, line and key of each thing that a project places on the model, to begin a warning with.</summary>
internal sealed record SitePlaces(string[] Zones, string Surface, string[] Raises, string Access)
{
    public static SitePlaces Of(Section root) =>
        new(
            [.. root.Tables("zones").Select(zone => Quoting(zone, zone.Has("file") ? "file" : "column"))],
            Quoting(root.Table("topography"), "surface"),
            [.. root.Tables("raises").Select(raise => raise.Where("bottom"))],
            root.Table("drifts").Where("access")
        );

    private static string Quoting(Section table, string key) =>
        $"{table.Where(key)} {Text.Wording.Quote(table.Text(key))}";
}
