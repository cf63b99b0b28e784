using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Hosting;
using StopeGrid.Jobs.Formats;
using StopeGrid.Remote;
using StopeGrid.Silo.Api;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>
/// A real Redis, silos and clients of them. A silo is hosted in the test's process, unless the test needs it to be a
/// process of its own. The silos' logs go to the test's output.
/// </summary>
internal sealed class TestCluster : IAsyncDisposable
{
    private const string Token = "a token for tests";

    private readonly LocalCluster _local;
    private readonly List<LocalSilo> _silos = [];

    public TestCluster(RedisServer? redis = null)
    {
        _local = new LocalCluster(redis);
        Settings["STOPEGRID_TOKEN"] = Token;
    }

    public static CancellationToken TestCancellation => TestContext.Current.CancellationToken;

    public RedisServer Redis => _local.Redis;

    /// <summary>The environment of the silos and clients that are made from now on.</summary>
    public Dictionary<string, string> Settings => _local.Settings;

    /// <summary>In the order in which they were started, including those that have ended.</summary>
    public IReadOnlyList<LocalSilo> Silos => _silos;

    public string Logs => string.Join('\n', _silos.Select(silo => $"--- {silo.Name}\n{silo.Log}"));

    public string ClusterOption => $"--cluster={Redis.Address}";

    public string ServerOption => $"--server={Silos[0].Url}";

    public static void SkipWithoutRedis() =>
        Assert.SkipUnless(RedisServer.IsInstalled, RedisServer.NotInstalledMessage);

    /// <summary>Sets the loopback address on which silos are started.</summary>
    public void UseLoopback(IPAddress address) => _local.Loopback = address;

    /// <summary>Starts Redis and some silos, and returns once they have all joined.</summary>
    public async Task StartAsync(int hostedSilos = 0, int siloProcesses = 0)
    {
        SkipWithoutRedis();
        await Redis.StartAsync();
        for (var count = 0; count < siloProcesses; count++)
            LaunchSiloProcess();
        for (var count = 0; count < hostedSilos; count++)
            LaunchHostedSilo();
        await Task.WhenAll(_silos.Select(silo => silo.WaitUntilJoinedAsync()));
    }

    public async Task<HostedSilo> AddHostedSiloAsync(int workers, PieceGate? gate = null)
    {
        var silo = LaunchHostedSilo(workers, gate);
        await silo.WaitUntilJoinedAsync();
        return silo;
    }

    public async Task<SiloProcess> AddSiloProcessAsync(int workers)
    {
        var silo = LaunchSiloProcess(workers);
        await silo.WaitUntilJoinedAsync();
        return silo;
    }

    /// <summary>Starts a hosted silo, and does not wait for it to join.</summary>
    /// <param name="replacing">A silo that has ended, whose ports the new one takes.</param>
    public HostedSilo LaunchHostedSilo(int? workers = null, PieceGate? gate = null, LocalSilo? replacing = null)
    {
        var silo = new HostedSilo(_local.PrepareSilo(workers, replacing), gate);
        _silos.Add(silo);
        return silo;
    }

    /// <summary>Starts a silo process, and does not wait for it to join.</summary>
    public SiloProcess LaunchSiloProcess(int? workers = null)
    {
        var silo = _local.Launch(_local.PrepareSilo(workers));
        _silos.Add(silo);
        return silo;
    }

    /// <summary>The option that names this cluster, given "--cluster" or "--server".</summary>
    public string OptionFor(string name) => name == "--cluster" ? ClusterOption : ServerOption;

    /// <summary>Starts the <c>stopegrid</c> command with the cluster's settings.</summary>
    public Child StartCommand(params string[] arguments) => Tool.Start(arguments, Settings);

    public async Task<Exit> RunCommandAsync(params string[] arguments)
    {
        using var command = StartCommand(arguments);
        return await command.ExitAsync();
    }

    /// <summary>Runs a command that must succeed, and returns its standard output.</summary>
    public async Task<string> OutputOfAsync(params string[] arguments)
    {
        var exit = await RunCommandAsync(arguments);
        Assert.True(exit.Code == 0, exit.ToString());
        return exit.Output;
    }

    /// <summary>The HTTP API of one silo, by default the first, with no retries.</summary>
    public HttpTransport CreateHttpTransport(LocalSilo? silo = null) =>
        new((silo ?? Silos[0]).Url, new EnvironmentVariables(Settings));

    public RemoteJobs ConnectOverHttp(LocalSilo? silo = null, Action<string>? note = null) =>
        new(CreateHttpTransport(silo), note ?? (_ => { }));

    public RemoteJobs ConnectToGateway(Action<string>? note = null) =>
        new(new GatewayTransport(Redis.Address, new EnvironmentVariables(Settings)), note ?? (_ => { }));

    /// <summary>A plain HTTP client of the first silo, which sends the token.</summary>
    public HttpClient CreateRawHttpClient() =>
        new()
        {
            BaseAddress = new Uri(Silos[0].Url),
            DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", Token) },
        };

    public async Task<int> CountBusyWorkersAsync()
    {
        var silos = await ListSilosSeenByAsync(Silos[0]);
        return silos.Sum(silo => silo.Busy);
    }

    public async Task<SiloSummary[]> ListSilosSeenByAsync(LocalSilo silo)
    {
        using var http = CreateRawHttpClient();
        var url = $"{silo.Url}/v1/silos";
        return (await http.GetFromJsonAsync<SiloSummary[]>(url, JobJson.Options, TestCancellation))!;
    }

    public async ValueTask DisposeAsync()
    {
        TestContext.Current.TestOutputHelper?.WriteLine(Logs);
        await Task.WhenAll(_silos.OfType<HostedSilo>().Select(silo => silo.DisposeAsync().AsTask()));
        _local.Dispose();
    }
}
