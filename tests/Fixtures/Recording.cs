using System.Reflection;
using Xunit;

namespace StopeGrid.Fixtures;

/// <summary>
/// The files in a test project's Recorded/ folder, which hold what other releases and other people's programs rely on.
/// A line may be added there, but never changed or removed. To write them afresh, run that project's RecordedTests with
/// STOPEGRID_RECORD=1.
/// </summary>
internal static class Recording
{
    public static bool IsAsked => Environment.GetEnvironmentVariable("STOPEGRID_RECORD") == "1";

    public static string PathOf(string name) =>
        Path.Combine(
            Folders.Repository,
            "tests",
            Assembly.GetEntryAssembly()!.GetName().Name!["StopeGrid.".Length..],
            "Recorded",
            name
        );

    public static void Compare(string name, IEnumerable<string> lines) =>
        Compare(name, string.Join('\n', lines.Order(StringComparer.Ordinal)));

    public static void Compare(string name, string text)
    {
        text = text.ReplaceLineEndings("\n").TrimEnd() + "\n";
        if (IsAsked)
            File.WriteAllText(PathOf(name), text);
        Assert.Equal(File.ReadAllText(PathOf(name)), text);
    }
}
