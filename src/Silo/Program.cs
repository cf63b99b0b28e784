using System.Net;
using System.Net.Sockets;
using StackExchange.Redis;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Mining;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo;

/// <summary><c>stopegrid-silo</c>: runs one silo of a cluster, until SIGTERM or Ctrl+C.</summary>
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

    /// <summary>Redis and its silos are often started together, so a silo waits this long for it.</summary>
    private static readonly TimeSpan RedisWaitLimit = TimeSpan.FromMinutes(1);

    private static readonly TimeSpan RedisRetryDelay = TimeSpan.FromMilliseconds(500);

    private static async Task<int> Main(string[] args)
    {
        var exitCode = args.Length > 0 ? PrintUsageOrVersion(args) : await RunAsync();
        return (int)exitCode;
    }

    private static SiloExitCode PrintUsageOrVersion(string[] args)
    {
        switch (args)
        {
            case ["--version"]:
                Console.WriteLine(SiloDirectory.Release);
                return SiloExitCode.Success;
            case ["--help" or "-h"]:
                Console.WriteLine(Usage);
                return SiloExitCode.Success;
            default:
                Console.Error.WriteLine(Usage);
                return SiloExitCode.BadSetting;
        }
    }

    private static async Task<SiloExitCode> RunAsync()
    {
        try
        {
            await RunSiloAsync(new SiloSettings(EnvironmentVariables.OfProcess()));
            return SiloExitCode.Success;
        }
        catch (OperationCanceledException)
        {
            // The silo was told to stop before it had joined.
            return SiloExitCode.Success;
        }
        catch (Exception exception)
        {
            Console.Error.WriteLine($"error: {exception.Unwrapped().Message}");
            return exception is InputException ? SiloExitCode.BadSetting : SiloExitCode.Failure;
        }
    }

    private static async Task RunSiloAsync(SiloSettings settings)
    {
        RequireFreePort(settings.Silo, "STOPEGRID_SILO_PORT");
        RequireFreePort(settings.Gateway, "STOPEGRID_GATEWAY_PORT");
        RequireFreePort(settings.Http, "STOPEGRID_HTTP_PORT");
        await using var redis = await ConnectToRedisAsync(settings.Redis, TimeProvider.System);
        var warnings = await RedisCheck.RequireAsync(redis);
        using var telemetry = Telemetry.Start(ClusterSilo.ServiceName, settings.PrintsSpans);
        await ClusterSilo.Build(settings, redis, warnings).RunAsync();
    }

    /// <summary>On Linux, Orleans would share a port with another silo, and report no error.</summary>
    private static void RequireFreePort(IPEndPoint endpoint, string variable)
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

    private static Task<IConnectionMultiplexer> ConnectToRedisAsync(ConfigurationOptions options, TimeProvider time)
    {
        var startedAt = time.GetTimestamp();
        var isFirstFailure = true;
        var retry = new RetryPolicy(RedisRetryDelay, time);
        return retry.RunAsync(() => RedisConnection.ConnectAsync(options), ShouldRetry, CancellationToken.None);

        bool ShouldRetry(Exception exception)
        {
            if (exception is not RunException || time.GetElapsedTime(startedAt) >= RedisWaitLimit)
                return false;
            if (isFirstFailure)
                Console.Error.WriteLine($"Waiting for Redis at {RedisConnection.AddressOf(options)}");
            isFirstFailure = false;
            return true;
        }
    }
}
