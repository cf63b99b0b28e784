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
        WriteBlocks(scratch.PathOf("blocks.csv"), model);
        return scratch.Write("mine.toml", Project);
    }

    /// <summary>
    /// Writes NAME.csv and NAME.toml, which asks for the default effort, and returns the path of the second.
    /// </summary>
    public static string Write(string folder, BenchmarkDeposit deposit, int seed)
    {
        var blocks = $"{deposit.Name}.csv";
        var path = Path.Combine(folder, $"{deposit.Name}.toml");
        WriteBlocks(Path.Combine(folder, blocks), deposit.Generate(seed));
        var lean = FormattableString.Invariant($"max_lean = {deposit.MaxLean}");
        var rules = Project[..Project.IndexOf("[search]", StringComparison.Ordinal)];
        File.WriteAllText(path, rules.Replace("blocks.csv", blocks).Replace("[stope]", $"[stope]\n{lean}"));
        return path;
    }

    /// <summary>The name and SHA-256 of everything in a folder, hidden entries included.</summary>
    public static string[] Fingerprints(string folder) =>
        [.. Directory.GetFileSystemEntries(folder).Order(StringComparer.Ordinal).Select(Fingerprint)];

    private static string Fingerprint(string path)
    {
        var content = File.Exists(path) ? Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path))) : "folder";
        return $"{Path.GetFileName(path)} {content}";
    }

    private static void WriteBlocks(string path, BlockModel model)
    {
        string RowOf(int block)
        {
            var centre = model.WorldCentreOf(block);
            var grade = model.Numbers[0].Values[block];
            return string.Create(CultureInfo.InvariantCulture, $"{centre.X},{centre.Y},{centre.Z},{grade:F3}");
        }
        File.WriteAllLines(path, Enumerable.Range(0, model.Count).Select(RowOf).Prepend("x,y,z,cu"));
    }
}
