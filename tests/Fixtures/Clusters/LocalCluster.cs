using System.Net;

namespace StopeGrid.Fixtures.Clusters;

/// <summary>Redis and any number of silo processes, all on loopback, on ports of their own.</summary>
internal sealed class LocalCluster(RedisServer? redis = null) : IDisposable
{
    /// <summary>A silo has consecutive ports for other silos, for its gateway and for HTTP.</summary>
    private const int PortsPerSilo = 3;

    private readonly List<SiloProcess> _processes = [];

    public RedisServer Redis { get; } = redis ?? new RedisServer();

    /// <summary>
    /// The environment of the silos that are started from now on. Addresses and ports are not taken from it.
    /// </summary>
    public Dictionary<string, string> Settings { get; } = new() { ["STOPEGRID_WORKERS"] = "1" };

    /// <summary>The loopback address, of either family, on which silos are started.</summary>
    public IPAddress Loopback { get; set; } = IPAddress.Loopback;

    /// <summary>In the order in which they were started, including those that have ended.</summary>
    public IReadOnlyList<SiloProcess> Processes => _processes;

    /// <summary>Chooses a new silo's ports, and makes its environment.</summary>
    /// <param name="workers">Null for the number in <see cref="Settings"/>.</param>
    /// <param name="replacing">A silo that has ended, whose ports the new one takes, as it would on a restart.</param>
    public SiloEnvironment PrepareSilo(int? workers = null, LocalSilo? replacing = null)
    {
        var siloPort = replacing is null ? Ports.Take(PortsPerSilo) : IPEndPoint.Parse(replacing.Name).Port;
        var httpPort = siloPort + 2;
        Dictionary<string, string> variables = new(Settings)
        {
            ["STOPEGRID_REDIS"] = Redis.Address,
            ["STOPEGRID_ADDRESS"] = $"{Loopback}",
            ["STOPEGRID_HTTP_ADDRESS"] = $"{Loopback}",
            ["STOPEGRID_SILO_PORT"] = $"{siloPort}",
            ["STOPEGRID_GATEWAY_PORT"] = $"{siloPort + 1}",
            ["STOPEGRID_HTTP_PORT"] = $"{httpPort}",
        };
        if (workers is not null)
            variables["STOPEGRID_WORKERS"] = $"{workers}";
        var scheme = variables.ContainsKey("STOPEGRID_HTTP_CERT") ? "https" : "http";
        var name = new IPEndPoint(Loopback, siloPort).ToString();
        return new SiloEnvironment(name, $"{scheme}://{new IPEndPoint(Loopback, httpPort)}", variables);
    }

    /// <summary>Starts a silo process, and does not wait for it to join.</summary>
    /// <param name="launcher">A command that runs the silo, such as taskset, with its arguments.</param>
    public SiloProcess Launch(SiloEnvironment environment, params string[] launcher)
    {
        string[] command = [.. launcher, Tool.PathOf("stopegrid-silo")];
        var silo = new SiloProcess(environment, new Child(command[0], command[1..], environment.Variables));
        _processes.Add(silo);
        return silo;
    }

    public void Dispose()
    {
        foreach (var silo in _processes)
            silo.Process.Dispose();
        Redis.Dispose();
    }
}
