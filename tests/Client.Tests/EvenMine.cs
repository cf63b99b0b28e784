using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary>A project on a body 50 m by 20 m by 20 m, at 1% copper throughout.</summary>
internal static class EvenMine
{
    /// <summary>Writes blocks.csv and the project file, and returns the path of the latter.</summary>
    public static string Write(Scratch scratch)
    {
        var rows = Enumerable
            .Range(0, 160)
            .Select(n => $"{n / 16 * 5 + 2}.5,{n / 4 % 4 * 5 + 2}.5,{n % 4 * 5 + 2}.5,1\n");
        scratch.Write("blocks.csv", "x,y,z,cu\n" + string.Concat(rows));
        return scratch.Write(
            "project.toml",
            """
            model = { file = "blocks.csv", density = 2.7 }
            economics = { cost = 50, raise_cost = 1500, metals = [{ column = "cu", unit = "%", price = 10, per = "kg", recovery = 0.9 }] }
            stope = { max_radius = 18, min_width = 6, min_height = 12.5, max_height = 25 }
            layout = { pillar = 5, sill_pillar = 5, level_spacing = 30, level_origin = 0 }
            """
        );
    }
}
