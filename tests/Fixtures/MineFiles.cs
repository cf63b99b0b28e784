using System.Globalization;
using System.Security.Cryptography;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Fixtures;

/// <summary>The small deposits as a user would have them, and the files that come of them.</summary>
internal static class MineFiles
{
    /// <summary>The rules of <see cref="Deposits.Design"/>.</summary>
    private const string Project = """
        [model]
        file = "blocks.csv"
        density = 2.7

        [economics]
        cost = 50
        raise_cost = 1500
        metals = [{ column = "cu", unit = "%", price = 10, per = "kg", recovery = 0.9 }]

        [stope]
        max_radius = 18
        min_width = 6
        min_height = 12.5
        max_height = 25

        [layout]
        pillar = 5
        sill_pillar = 5
        level_spacing = 30
        level_origin = 600

        [search]
        effort = 0.05
        """;

    /// <summary>Writes blocks.csv and mine.toml, and returns the path of the second.</summary>
    public static string Write(Scratch scratch, BlockModel model)
    {
        File.WriteAllLines(
            scratch.PathOf("blocks.csv"),
            Enumerable
                .Range(0, model.Count)
                .Select(block =>
                {
                    var at = model.WorldCentreOf(block);
                    return string.Create(
                        CultureInfo.InvariantCulture,
                        $"{at.X},{at.Y},{at.Z},{model.Numbers[0].Values[block]:F3}"
                    );
                })
                .Prepend("x,y,z,cu")
        );
        return scratch.Write("mine.toml", Project);
    }

    /// <summary>The name and SHA-256 of everything in a folder, hidden entries included.</summary>
    public static string[] Fingerprints(string folder) =>
        [
            .. Directory
                .GetFileSystemEntries(folder)
                .Order(StringComparer.Ordinal)
                .Select(path =>
                    $"{Path.GetFileName(path)} {(File.Exists(path) ? Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path))) : "folder")}"
                ),
        ];
}
