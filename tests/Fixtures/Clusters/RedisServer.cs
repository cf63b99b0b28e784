namespace StopeGrid.Fixtures.Clusters;

/// <summary>A real redis-server on loopback, with append-only persistence in a folder of its own.</summary>
/// <param name="arguments">Any further arguments.</param>
internal sealed class RedisServer(params string[] arguments) : IDisposable
{
    public const string Missing = "redis-server is not installed.";

    private readonly Scratch _data = new();
    private readonly int _port = Ports.Take();
    private Child? _process;

    public static bool IsInstalled => Programs.Find("redis-server") is not null;

    public string Address => $"127.0.0.1:{_port}";

    public string Folder => _data.Folder;

    public int ProcessId => _process!.Id;

    /// <summary>Also starts it again, on the same port and data, after <see cref="Kill"/>.</summary>
    public Task StartAsync()
    {
        _process = new Child(
            "redis-server",
            [
                "--appendonly",
                "yes",
                "--save",
                "",
                .. arguments,
                "--bind",
                "127.0.0.1",
                "--port",
                $"{_port}",
                "--dir",
                _data.Folder,
            ]
        );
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
