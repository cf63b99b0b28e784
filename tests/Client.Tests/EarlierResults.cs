using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary>Stand-ins for the files of an earlier run, which a run that does not finish must leave alone.</summary>
internal static class EarlierResults
{
    /// <summary>Writes the files, and returns the folder's fingerprints.</summary>
    public static string[] Write(string folder)
    {
        Directory.CreateDirectory(folder);
        string[] names = ["layout.json", "stopes.csv", "stopes.obj"];
        foreach (var name in names)
            File.WriteAllText(Path.Combine(folder, name), $"the earlier {name}");
        return MineFiles.Fingerprints(folder);
    }
}
