namespace StopeGrid.Client.Shell;

/// <summary>
/// Messages for the person at the keyboard. They go to standard error, leaving standard output to results.
/// </summary>
internal static class Terminal
{
    public static void Note(string message) => Console.Error.WriteLine(Plain(message));

    public static void Warn(string message) => Note($"warning: {message}");

    public static void Error(string message) => Note($"error: {message}");

    /// <summary>A path as it is typed in a command.</summary>
    public static string Argument(string path) => path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;

    /// <summary>Text from a user's file, with nothing in it that a terminal would obey.</summary>
    public static string Plain(string text) =>
        string.Concat(
            text.ReplaceLineEndings("\n")
                .Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? '?' : letter)
        );
}
