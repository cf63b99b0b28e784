namespace StopeGrid.Fixtures;

/// <summary>The built <c>stopegrid</c> command, which lies beside any test project that refers to the client.</summary>
internal static class Tool
{
    public static string PathOf(string program) =>
        Path.Combine(AppContext.BaseDirectory, program + (OperatingSystem.IsWindows() ? ".exe" : ""));

    public static Child Start(
        IEnumerable<string> arguments,
        IReadOnlyDictionary<string, string>? environment = null,
        string? folder = null
    ) => new(PathOf("stopegrid"), arguments, environment, folder);

    public static async Task<Exit> RunAsync(params string[] arguments)
    {
        using var child = Start(arguments);
        return await child.ExitAsync();
    }
}
