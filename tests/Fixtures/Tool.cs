namespace StopeGrid.Fixtures;

/// <summary>
/// Runs the built <c>stopegrid</c> command as a real process. It lies beside any test project that refers to the
/// client. A process costs far more than running a command in the test's own, so mark its test as slow.
/// </summary>
internal static class Tool
{
    /// <summary>Gives the path of a program that is built beside the tests.</summary>
    public static string PathOf(string program)
    {
        var extension = OperatingSystem.IsWindows() ? ".exe" : "";
        return Path.Combine(AppContext.BaseDirectory, program + extension);
    }

    /// <param name="folder">The working folder; null for that of the tests.</param>
    public static Child Start(
        IEnumerable<string> arguments,
        IReadOnlyDictionary<string, string>? environment = null,
        string? folder = null
    ) => new(PathOf("stopegrid"), arguments, environment, folder);

    /// <summary>Starts the command, and waits for it to end.</summary>
    public static async Task<Exit> RunAsync(params string[] arguments)
    {
        using var child = Start(arguments);
        return await child.ExitAsync();
    }
}
