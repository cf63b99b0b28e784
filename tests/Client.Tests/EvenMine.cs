using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Client.Tests;

/// <summary>A project on an orebody of 50 m by 20 m by 20 m, at 1% copper throughout.</summary>
internal static class EvenMine
{
    private const string Project = """
        model = { file = "blocks.csv", density = 2.7 }
        stope = { max_radius = 18, min_width = 6, min_height = 12.5, max_height = 25 }
        layout = { pillar = 5, sill_pillar = 5, level_spacing = 30, level_origin = 0 }

        [economics]
        cost = 50
        raise_cost = 1500
        metals = [{ column = "cu", unit = "%", price = 10, per = "kg", recovery = 0.9 }]
        """;

    /// <summary>Writes blocks.csv and the project file, and returns the path of the project file.</summary>
    public static string Write(Scratch scratch)
    {
        scratch.Write("blocks.csv", BlockRows.Csv(new Point3(50, 20, 20), "cu", _ => "1"));
        return scratch.Write("project.toml", Project);
    }
}
