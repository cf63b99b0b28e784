using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using StackExchange.Redis;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Mining;
using StopeGrid.Silo.Clustered;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo;

/// <summary><c>stopegrid-silo</c>: one member of a cluster, until SIGTERM or Ctrl+C.</summary>
internal static class Program
{
    private const string Usage = """
        Runs one silo of a StopeGrid cluster. It takes no arguments, and is set by the environment:

          STOPEGRID_REDIS         HOST:PORT of Redis, or a StackExchange.Redis connection string (required)
          STOPEGRID_ADDRESS       The address to bind and advertise (127.0.0.1)
          STOPEGRID_SILO_PORT     For other silos (11111)
          STOPEGRID_GATEWAY_PORT  For "stopegrid --cluster" (30000)
          STOPEGRID_HTTP_PORT     For "stopegrid --server", and /health/ready (8080)
          STOPEGRID_WORKERS       Threads that solve (one for each core)
          STOPEGRID_TOKEN         The cluster's secret (required beyond loopback)

        docs/cluster.md has the rest: TLS, limits and telemetry.
        """;

    /// <summary>Redis and its silos are often started together.</summary>
    private static readonly TimeSpan RedisPatience = TimeSpan.FromMinutes(1);

    private static async Task<int> Main(string[] args)
    {
        if (args.Length > 0)
        {
            var understood = args is ["--help" or "-h" or "--version"];
            (understood ? Console.Out : Console.Error).WriteLine(args is ["--version"] ? Roster.Release : Usage);
            return understood ? 0 : 2;
        }
        try
        {
            await RunAsync(new SiloSettings(Variables.OfProcess()));
            return 0;
        }
        catch (OperationCanceledException)
        {
            // It was told to stop before it had joined.
            return 0;
        }
        catch (Exception exception)
        {
            Console.Error.WriteLine($"error: {exception.Unwrapped().Message}");
            return exception is InputException ? 2 : 1;
        }
    }

    private static async Task RunAsync(SiloSettings settings)
    {
        RequireFree(settings.Silo, "STOPEGRID_SILO_PORT");
        RequireFree(settings.Gateway, "STOPEGRID_GATEWAY_PORT");
        RequireFree(settings.Http, "STOPEGRID_HTTP_PORT");
        await using var redis = await ConnectAsync(settings.Redis);
        var warnings = await RedisCheck.RequireAsync(redis);
        using var telemetry = Telemetry.Start(ClusterSilo.Service, settings.PrintsSpans);
        await ClusterSilo.Build(settings, redis, warnings).RunAsync();
    }

    /// <summary>On Linux, Orleans would share a port with another silo and say nothing.</summary>
    private static void RequireFree(IPEndPoint endpoint, string variable)
    {
        try
        {
            using var socket = new Socket(endpoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            if (endpoint.Address.Equals(IPAddress.IPv6Any))
                socket.DualMode = true;
            socket.Bind(endpoint);
        }
        catch (SocketException exception)
        {
            throw new InputException(
                $"The silo cannot listen on {endpoint}: {exception.Message}. Change {variable} or STOPEGRID_ADDRESS.",
                exception
            );
        }
    }

    private static async Task<IConnectionMultiplexer> ConnectAsync(ConfigurationOptions options)
    {
        var clock = Stopwatch.StartNew();
        for (var first = true; ; first = false)
        {
            try
            {
                return await RedisLink.ConnectAsync(options);
            }
            catch (RunException) when (clock.Elapsed < RedisPatience)
            {
                if (first)
                    Console.Error.WriteLine($"Waiting for Redis at {RedisLink.Name(options)}");
                await Task.Delay(TimeSpan.FromMilliseconds(500));
            }
        }
    }
}
