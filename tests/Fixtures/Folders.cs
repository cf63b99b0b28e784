namespace StopeGrid.Fixtures;

/// <summary>Where the checkout is, and the optional folder of public data beside it.</summary>
internal static class Folders
{
    public static readonly string Repository = Find(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>A path under <c>../shared</c>, or null where it is absent: the test then skips, saying why.</summary>
    public static string? Shared(string path)
    {
        var full = Path.GetFullPath(Path.Combine(Repository, "..", "shared", path));
        return Path.Exists(full) ? full : null;
    }

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "StopeGrid.sln"))
            ? folder.FullName
            : Find(folder.Parent ?? throw new InvalidOperationException("Run the tests inside the checkout."));
}
