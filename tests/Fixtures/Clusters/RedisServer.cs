namespace StopeGrid.Fixtures.Clusters;

/// <summary>A real redis-server on loopback, with append-only persistence in a folder of its own.</summary>
/// <param name="arguments">Any further arguments.</param>
internal sealed class RedisServer(params string[] arguments) : IDisposable
{
    public const string NotInstalledMessage = "redis-server is not installed.";

    private readonly Scratch _data = new();
    private readonly int _port = Ports.Take();
    private Child? _process;

    public static bool IsInstalled => Programs.Find("redis-server") is not null;

    public string Address => $"127.0.0.1:{_port}";

    public string Folder => _data.Folder;

    public int ProcessId => _process!.Id;

    /// <summary>Starts the server. After <see cref="Kill"/>, it starts again with the same port and data.</summary>
    public Task StartAsync()
    {
        string[] persistence = ["--appendonly", "yes", "--save", ""];
        // These come last, so that no further argument can override them.
        string[] location = ["--bind", "127.0.0.1", "--port", $"{_port}", "--dir", _data.Folder];
        _process = new Child("redis-server", [.. persistence, .. arguments, .. location]);
        return _process.PrintsAsync("Ready to accept connections");
    }

    public void Kill()
    {
        _process?.Dispose();
        _process = null;
    }

    public void Dispose()
    {
        Kill();
        _data.Dispose();
    }
}
