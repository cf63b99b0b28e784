using System.Net;
using System.Net.Sockets;
using StackExchange.Redis;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Redis;
using StopeGrid.Hosting.Security;
using StopeGrid.Mining;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo;

/// <summary>
/// All that an operator sets, read and checked before anything starts. docs/cluster.md lists the variables.
/// </summary>
internal sealed class SiloSettings
{
    /// <summary>The longest time from SIGTERM to exit. An orchestrator's grace period must be longer.</summary>
    public static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(25);

    /// <summary>
    /// How long a stopping silo lets running pieces go on. It leaves most of the shutdown for Orleans.
    /// </summary>
    private static readonly TimeSpan DrainTime = TimeSpan.FromSeconds(5);

    /// <param name="time">The clock by which certificates expire; by default, the system's.</param>
    /// <exception cref="InputException">A variable is missing or wrong.</exception>
    public SiloSettings(EnvironmentVariables variables, TimeProvider? time = null)
    {
        time ??= TimeProvider.System;
        Variables = variables;
        Redis = ReadRedis(variables);

        var address = ReadAdvertisedAddress(variables);
        Silo = new IPEndPoint(address, ReadPort(variables, "STOPEGRID_SILO_PORT", 11111));
        Gateway = new IPEndPoint(address, ReadPort(variables, "STOPEGRID_GATEWAY_PORT", 30000));
        var httpAddress = ReadAddress(variables, "STOPEGRID_HTTP_ADDRESS") ?? address;
        var requestedHttp = new IPEndPoint(httpAddress, ReadPort(variables, "STOPEGRID_HTTP_PORT", 8080));
        Http = ListeningEndpoint(requestedHttp, Socket.OSSupportsIPv6);
        RequireDistinctPorts([Silo.Port, Gateway.Port, Http.Port]);

        Token = new ClusterToken(variables.ReadText(ClusterToken.Variable));
        if (!Token.IsSet)
        {
            RequireLoopback(address);
            RequireLoopback(httpAddress);
        }
        HttpCertificate = Certificates.ReadCertificate(variables, "STOPEGRID_HTTP", time);
        MutualTls = MutualTls.Read(variables, time);

        var probeSeconds = variables.ReadNumber("STOPEGRID_PROBE_SECONDS", defaultValue: 5, min: 0.5, max: 60);
        ProbePeriod = TimeSpan.FromSeconds(probeSeconds);
        PrintsSpans = ReadPrintsSpans(variables);
        Work = ReadWork(variables);
        Limits = ReadLimits(variables);
        UnknownVariables = [.. variables.UnreadNames];
    }

    /// <summary>The variables that these settings were read from. OpenTelemetry's are among them.</summary>
    public EnvironmentVariables Variables { get; }

    public ConfigurationOptions Redis { get; }

    /// <summary>Where other silos connect.</summary>
    public IPEndPoint Silo { get; }

    /// <summary>Where Orleans clients connect.</summary>
    public IPEndPoint Gateway { get; }

    public IPEndPoint Http { get; }

    public ClusterToken Token { get; }

    /// <summary>Null for plain HTTP.</summary>
    public CertificateWithChain? HttpCertificate { get; }

    /// <summary>Null where Orleans' connections are not encrypted.</summary>
    public MutualTls? MutualTls { get; }

    /// <summary>A silo that misses three probes is declared dead.</summary>
    public TimeSpan ProbePeriod { get; }

    public bool PrintsSpans { get; }

    public WorkOptions Work { get; }

    public ClusterLimits Limits { get; }

    /// <summary>The STOPEGRID_ variables that are set and that mean nothing to a silo.</summary>
    public IReadOnlyList<string> UnknownVariables { get; }

    /// <summary>
    /// Either wildcard means every address of both families. Kestrel serves both on the IPv6 wildcard.
    /// </summary>
    /// <param name="hasIPv6">Whether the machine can open an IPv6 socket.</param>
    public static IPEndPoint ListeningEndpoint(IPEndPoint requested, bool hasIPv6)
    {
        if (!IsWildcard(requested.Address))
            return requested;
        return new IPEndPoint(hasIPv6 ? IPAddress.IPv6Any : IPAddress.Any, requested.Port);
    }

    private static bool IsWildcard(IPAddress address) =>
        address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);

    private static ConfigurationOptions ReadRedis(EnvironmentVariables variables)
    {
        if (variables.ReadText("STOPEGRID_REDIS") is not { } text)
            throw new InputException("STOPEGRID_REDIS is not set. Set it to HOST:PORT of the cluster's Redis.");
        return RedisConnection.Parse(text, "STOPEGRID_REDIS", variables.ReadText(RedisConnection.PasswordVariable));
    }

    private static IPAddress ReadAdvertisedAddress(EnvironmentVariables variables)
    {
        var address = ReadAddress(variables, "STOPEGRID_ADDRESS") ?? IPAddress.Loopback;
        if (IsWildcard(address))
        {
            throw new InputException(
                $"STOPEGRID_ADDRESS is where other silos reach this one, so it cannot be {address}. "
                    + "Give this machine's own address."
            );
        }
        return address;
    }

    /// <summary>Reads an IP address, or resolves a host name such as a container's, preferring IPv4.</summary>
    private static IPAddress? ReadAddress(EnvironmentVariables variables, string name)
    {
        if (variables.ReadText(name) is not { } text)
            return null;
        if (IPAddress.TryParse(text, out var address))
            return address;
        try
        {
            return Dns.GetHostAddresses(text)
                .OrderBy(found => found.AddressFamily != AddressFamily.InterNetwork)
                .First();
        }
        catch (Exception exception)
            when (exception is SocketException or ArgumentException or InvalidOperationException)
        {
            throw new InputException(
                $"{name} needs an IP address of this machine, or a name for one, not \"{text}\".",
                exception
            );
        }
    }

    private static int ReadPort(EnvironmentVariables variables, string name, int defaultPort) =>
        variables.ReadNumber(name, defaultPort, min: 1, max: IPEndPoint.MaxPort);

    private static void RequireDistinctPorts(int[] ports)
    {
        if (ports.Distinct().Count() < ports.Length)
        {
            throw new InputException(
                "STOPEGRID_SILO_PORT, STOPEGRID_GATEWAY_PORT and STOPEGRID_HTTP_PORT must all differ."
            );
        }
    }

    private static void RequireLoopback(IPAddress address)
    {
        if (!IPAddress.IsLoopback(address))
        {
            throw new InputException(
                $"{address} is beyond loopback, where a silo listens only with a token. "
                    + $"Set {ClusterToken.Variable} to a long random secret."
            );
        }
    }

    private static bool ReadPrintsSpans(EnvironmentVariables variables)
    {
        var value = variables.ReadText("STOPEGRID_TRACE");
        if (value is not (null or "console"))
            throw new InputException($"STOPEGRID_TRACE can only be \"console\", not \"{value}\".");
        return value is not null;
    }

    private static WorkOptions ReadWork(EnvironmentVariables variables)
    {
        var defaults = new WorkOptions();
        var workers = variables.ReadNumber("STOPEGRID_WORKERS", defaults.Workers, min: 0, max: 1024);
        var activeJobs = variables.ReadNumber("STOPEGRID_ACTIVE_JOBS", defaults.ActiveJobs, min: 1, max: 1000);
        var pieceSeconds = variables.ReadNumber("STOPEGRID_MAX_PIECE_SECONDS", 3600, min: 0.001, max: 86_400);
        return new WorkOptions
        {
            Workers = workers,
            ActiveJobs = activeJobs,
            MaxPieceDuration = TimeSpan.FromSeconds(pieceSeconds),
            Drain = DrainTime,
        };
    }

    private static ClusterLimits ReadLimits(EnvironmentVariables variables)
    {
        var defaults = new ClusterLimits();
        return new ClusterLimits
        {
            MaxModelBytes = ReadSize("STOPEGRID_MAX_MODEL_MB", defaults.MaxModelBytes, maxMegabytes: 2000),
            MaxStoreBytes = ReadSize("STOPEGRID_MAX_STORE_MB", defaults.MaxStoreBytes, maxMegabytes: 1_000_000),
            MaxOpenJobs = variables.ReadNumber("STOPEGRID_MAX_JOBS", defaults.MaxOpenJobs, min: 1, max: 10_000),
            MaxCells = variables.ReadNumber("STOPEGRID_MAX_CELLS", defaults.MaxCells, min: 1, max: 16_000_000),
            Retention = TimeSpan.FromHours(
                variables.ReadNumber("STOPEGRID_KEEP_HOURS", defaults.Retention.TotalHours, min: 0.001, max: 100_000)
            ),
        };

        long ReadSize(string name, long defaultBytes, long maxMegabytes)
        {
            var megabytes = variables.ReadNumber(name, defaultBytes / ClusterLimits.Megabyte, min: 1, maxMegabytes);
            return megabytes * ClusterLimits.Megabyte;
        }
    }
}
