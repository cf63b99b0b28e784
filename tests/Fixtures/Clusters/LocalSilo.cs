namespace StopeGrid.Fixtures.Clusters;

/// <summary>The addresses of a silo that is about to start, and its environment variables.</summary>
/// <param name="Name">The silo's address and port, as a job's progress gives them.</param>
/// <param name="Url">The root of its HTTP API.</param>
internal sealed record SiloEnvironment(string Name, string Url, Dictionary<string, string> Variables);

/// <summary>A silo on this machine's loopback.</summary>
internal abstract class LocalSilo(SiloEnvironment environment)
{
    /// <summary>The silo's address and port, as a job's progress gives them.</summary>
    public string Name => environment.Name;

    /// <summary>The root of its HTTP API.</summary>
    public string Url => environment.Url;

    /// <summary>All that the silo has logged so far.</summary>
    public abstract string Log { get; }

    /// <summary>Waits until the silo has logged some text, and fails if the silo ends first.</summary>
    public abstract Task WaitForLogAsync(string text);

    public Task WaitUntilJoinedAsync() => WaitForLogAsync("has joined");
}

/// <summary>A real <c>stopegrid-silo</c> process.</summary>
internal sealed class SiloProcess(SiloEnvironment environment, Child process) : LocalSilo(environment)
{
    public Child Process => process;

    public override string Log => process.Error;

    public override Task WaitForLogAsync(string text) => process.PrintsAsync(text);
}
