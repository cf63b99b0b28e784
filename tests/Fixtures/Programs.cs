namespace StopeGrid.Fixtures;

/// <summary>Programs that may or may not be installed.</summary>
internal static class Programs
{
    /// <summary>Null where it is not on the path: the test then skips, saying why.</summary>
    public static string? Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
}
