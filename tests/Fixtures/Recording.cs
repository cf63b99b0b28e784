using System.Reflection;
using Xunit;

namespace StopeGrid.Fixtures;

/// <summary>
/// The files in a test project's Recorded folder, which hold what other releases and other people's programs rely on.
/// With STOPEGRID_RECORD=1, a test adds what is new to its file. It never changes or removes what is there.
/// </summary>
internal static class Recording
{
    public static bool IsAsked => Environment.GetEnvironmentVariable("STOPEGRID_RECORD") == "1";

    public static string PathOf(string name)
    {
        var project = Assembly.GetEntryAssembly()!.GetName().Name!["StopeGrid.".Length..];
        return Path.Combine(Folders.Repository, "tests", project, "Recorded", name);
    }

    public static void Compare(string name, IEnumerable<string> lines) =>
        Compare(name, string.Join('\n', lines.Order(StringComparer.Ordinal)));

    public static void Compare(string name, string text) => CompareWithFile(PathOf(name), text, mayAdd: IsAsked);

    /// <param name="mayAdd">True to write the text to the file, provided that it keeps every promise there.</param>
    public static void CompareWithFile(string path, string text, bool mayAdd)
    {
        var current = text.ReplaceLineEndings("\n").TrimEnd() + "\n";
        var recorded = File.Exists(path) ? File.ReadAllText(path) : "";
        var broken = PromisesIn(recorded).Except(PromisesIn(current)).ToList();
        Assert.True(broken.Count == 0, $"These promises of {path} are broken:\n{string.Join('\n', broken)}");

        if (mayAdd)
            File.WriteAllText(path, current);
        else
            Assert.Equal(recorded, current);
    }

    /// <summary>
    /// Each line, with the less indented lines that it stands under. A line of the form "name: a b c" is one promise
    /// for the name and one for each word, so it may gain words. A line that starts with "//" heads all that follows.
    /// </summary>
    private static IEnumerable<string> PromisesIn(string text)
    {
        var headings = new Stack<(int Indent, string Name)>();
        foreach (var line in text.Split('\n').Where(line => line.Trim() is not ("" or "{" or "}")))
        {
            var indent = line.StartsWith("//", StringComparison.Ordinal) ? -1 : line.Length - line.TrimStart().Length;
            while (headings.Count > 0 && headings.Peek().Indent >= indent)
                headings.Pop();

            var parts = line.Trim().TrimEnd(':').Split(": ", 2);
            headings.Push((indent, parts[0]));
            var name = string.Join(" > ", headings.Reverse().Select(heading => heading.Name));
            yield return name;
            foreach (var word in parts.Skip(1).SelectMany(words => words.Split(' ')))
                yield return $"{name}: {word}";
        }
    }
}
