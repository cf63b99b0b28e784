using System.Net;

namespace StopeGrid.Fixtures.Clusters;

/// <summary>A real <c>stopegrid-silo</c> process.</summary>
/// <param name="Name">What a job's progress calls it.</param>
/// <param name="Url">The root of its HTTP API.</param>
internal sealed record SiloProcess(Child Process, string Name, string Url);

/// <summary>Redis and any number of silo processes, all on loopback, on ports of their own.</summary>
internal sealed class LocalCluster(RedisServer? redis = null) : IDisposable
{
    private readonly List<SiloProcess> _silos = [];

    public RedisServer Redis { get; } = redis ?? new RedisServer();

    /// <summary>
    /// The environment of the silos that are started from now on. Addresses and ports are not taken from it.
    /// </summary>
    public Dictionary<string, string> Settings { get; } = new() { ["STOPEGRID_WORKERS"] = "1" };

    /// <summary>The loopback address, of either family, on which silos are started.</summary>
    public IPAddress Loopback { get; set; } = IPAddress.Loopback;

    /// <summary>In the order started, the dead among them.</summary>
    public IReadOnlyList<SiloProcess> Silos => _silos;

    public string Logs => string.Join('\n', _silos.Select(silo => $"--- {silo.Name}\n{silo.Process.Error}"));

    public async Task StartAsync(int silos)
    {
        await Redis.StartAsync();
        await AddSilosAsync(silos);
    }

    /// <summary>Returns once they have all joined.</summary>
    public Task AddSilosAsync(int count) => Task.WhenAll(Enumerable.Range(0, count).Select(_ => JoinedAsync(Launch())));

    /// <summary>Starts a silo, and does not wait for it.</summary>
    /// <param name="through">A command that runs the silo, such as taskset.</param>
    public SiloProcess Launch(params string[] through) => Launch(Ports.Take(3), through);

    /// <summary>
    /// Starts a silo on the ports of one that has ended, as a supervisor would, and does not wait for it.
    /// </summary>
    public SiloProcess Restart(SiloProcess ended) => Launch(IPEndPoint.Parse(ended.Name).Port, []);

    public static Task JoinedAsync(SiloProcess silo) => silo.Process.PrintsAsync("has joined");

    public void Dispose()
    {
        foreach (var silo in _silos)
            silo.Process.Dispose();
        Redis.Dispose();
    }

    private SiloProcess Launch(int port, string[] through)
    {
        Dictionary<string, string> settings = new(Settings)
        {
            ["STOPEGRID_REDIS"] = Redis.Address,
            ["STOPEGRID_ADDRESS"] = $"{Loopback}",
            ["STOPEGRID_HTTP_ADDRESS"] = $"{Loopback}",
            ["STOPEGRID_SILO_PORT"] = $"{port}",
            ["STOPEGRID_GATEWAY_PORT"] = $"{port + 1}",
            ["STOPEGRID_HTTP_PORT"] = $"{port + 2}",
        };
        string[] command = [.. through, Tool.PathOf("stopegrid-silo")];
        var scheme = settings.ContainsKey("STOPEGRID_HTTP_CERT") ? "https" : "http";
        var url = $"{scheme}://{new IPEndPoint(Loopback, port + 2)}";
        _silos.Add(
            new SiloProcess(new Child(command[0], command[1..], settings), $"{new IPEndPoint(Loopback, port)}", url)
        );
        return _silos[^1];
    }
}
