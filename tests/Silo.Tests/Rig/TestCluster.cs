using System.Net.Http.Headers;
using System.Net.Http.Json;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Hosting;
using StopeGrid.Jobs;
using StopeGrid.Remote;
using StopeGrid.Silo.Clustered;

namespace StopeGrid.Silo.Tests.Rig;

/// <summary>A cluster of real processes, with the means to use it. The silos' logs go to the test's output.</summary>
internal sealed class TestCluster : IDisposable
{
    public const string Secret = "a token for tests";

    public TestCluster(RedisServer? redis = null)
    {
        Processes = new LocalCluster(redis);
        Settings["STOPEGRID_TOKEN"] = Secret;
    }

    public LocalCluster Processes { get; }

    /// <summary>The environment of silos and clients alike.</summary>
    public Dictionary<string, string> Settings => Processes.Settings;

    public IReadOnlyList<SiloProcess> Silos => Processes.Silos;

    public static CancellationToken Test => TestContext.Current.CancellationToken;

    public static void NeedRedis() => Assert.SkipUnless(RedisServer.IsInstalled, RedisServer.Missing);

    public Task StartAsync(int silos)
    {
        NeedRedis();
        return Processes.StartAsync(silos);
    }

    /// <summary>The option that names this cluster, given "--cluster" or "--server".</summary>
    public string Option(string way) => $"{way}={(way == "--cluster" ? Processes.Redis.Address : Silos[0].Url)}";

    public Child Start(params string[] arguments) => Tool.Start(arguments, Settings);

    public async Task<Exit> RunAsync(params string[] arguments)
    {
        using var command = Start(arguments);
        return await command.ExitAsync();
    }

    /// <summary>Runs a command that must succeed, and gives its standard output.</summary>
    public async Task<string> OutputOfAsync(params string[] arguments)
    {
        var exit = await RunAsync(arguments);
        Assert.True(exit.Code == 0, exit.ToString());
        return exit.Output;
    }

    /// <summary>The HTTP API of one silo, with no retries.</summary>
    public HttpTransport Desk(SiloProcess? silo = null) => new((silo ?? Silos[0]).Url, new Variables(Settings));

    public RemoteJobs Client(SiloProcess? silo = null, Action<string>? note = null) =>
        new(Desk(silo), note ?? (_ => { }));

    public RemoteJobs GatewayClient(Action<string>? note = null) =>
        new(new GatewayTransport(Processes.Redis.Address, new Variables(Settings)), note ?? (_ => { }));

    /// <summary>Plain HTTP, with the token.</summary>
    public HttpClient Http() =>
        new()
        {
            BaseAddress = new Uri(Silos[0].Url),
            DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", Secret) },
        };

    public async Task<int> BusyWorkersAsync() => (await SilosSeenByAsync(Silos[0])).Sum(silo => silo.Busy);

    public async Task<SiloFacts[]> SilosSeenByAsync(SiloProcess silo)
    {
        using var http = Http();
        return (await http.GetFromJsonAsync<SiloFacts[]>($"{silo.Url}/v1/silos", JobJson.Options, Test))!;
    }

    public void Dispose()
    {
        TestContext.Current.TestOutputHelper?.WriteLine(Processes.Logs);
        Processes.Dispose();
    }
}

internal static class Watching
{
    /// <summary>Waits for a job to come to some point, which it must reach before it ends.</summary>
    public static async Task<JobStatus> ReachesAsync(
        this RemoteJobs client,
        string id,
        string what,
        Func<JobStatus, bool> isThere
    )
    {
        var status = await Wait.ForAsync(
            what,
            () => client.StatusAsync(id, TestCluster.Test),
            seen => seen.HasEnded || isThere(seen)
        );
        Assert.False(status.HasEnded, $"The job ended before {what}: {status}");
        return status;
    }
}
