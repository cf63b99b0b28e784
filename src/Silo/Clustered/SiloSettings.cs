using System.Net;
using System.Net.Sockets;
using Orleans.Connections.Security;
using StackExchange.Redis;
using StopeGrid.Grains;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Redis;
using StopeGrid.Hosting.Security;
using StopeGrid.Mining;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Clustered;

/// <summary>
/// All that an operator sets, read and checked before anything starts. docs/cluster.md lists the variables.
/// </summary>
internal sealed class SiloSettings
{
    /// <summary>From SIGTERM to exit, at most. An orchestrator's grace period must be longer.</summary>
    public static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(25);

    /// <exception cref="InputException">A variable is missing or wrong.</exception>
    public SiloSettings(Variables variables)
    {
        Redis = RedisLink.Parse(
            variables.Text("STOPEGRID_REDIS")
                ?? throw new InputException("STOPEGRID_REDIS is not set. Set it to HOST:PORT of the cluster's Redis."),
            "STOPEGRID_REDIS",
            variables.Text(RedisLink.PasswordVariable)
        );
        var address = ReadAddress(variables, "STOPEGRID_ADDRESS") ?? IPAddress.Loopback;
        if (IsWildcard(address))
        {
            throw new InputException(
                $"STOPEGRID_ADDRESS is where other silos reach this one, so it cannot be {address}. Give this machine's own address."
            );
        }
        Silo = new IPEndPoint(address, variables.Number("STOPEGRID_SILO_PORT", 11111, 1, 65535));
        Gateway = new IPEndPoint(address, variables.Number("STOPEGRID_GATEWAY_PORT", 30000, 1, 65535));
        Http = new IPEndPoint(
            ReadAddress(variables, "STOPEGRID_HTTP_ADDRESS") ?? address,
            variables.Number("STOPEGRID_HTTP_PORT", 8080, 1, 65535)
        );
        if (new[] { Silo.Port, Gateway.Port, Http.Port }.Distinct().Count() < 3)
        {
            throw new InputException(
                "STOPEGRID_SILO_PORT, STOPEGRID_GATEWAY_PORT and STOPEGRID_HTTP_PORT must all differ."
            );
        }
        Token = new Token(variables.Text(Token.Variable));
        if (
            !Token.IsSet
            && new[] { Silo.Address, Http.Address }.FirstOrDefault(bound => !IPAddress.IsLoopback(bound)) is { } open
        )
        {
            throw new InputException(
                $"{open} is beyond loopback, where a silo listens only with a token. Set {Token.Variable} to a long random secret."
            );
        }

        Http = ListeningEndpoint(Http, Socket.OSSupportsIPv6);

        HttpIdentity = Certificates.ReadIdentity(variables, "STOPEGRID_HTTP");
        MutualTls = Certificates.ReadMutual(variables);
        ProbePeriod = TimeSpan.FromSeconds(variables.Number("STOPEGRID_PROBE_SECONDS", 5, 0.5, 60));
        PrintsSpans = variables.Text("STOPEGRID_TRACE") switch
        {
            null => false,
            "console" => true,
            var other => throw new InputException($"STOPEGRID_TRACE can only be \"console\", not \"{other}\"."),
        };
        Work = ReadWork(variables);
        Limits = ReadLimits(variables);
        Unknown = [.. variables.Unread];
    }

    public ConfigurationOptions Redis { get; }

    public IPEndPoint Silo { get; }

    public IPEndPoint Gateway { get; }

    public IPEndPoint Http { get; }

    public Token Token { get; }

    public Identity? HttpIdentity { get; }

    public Action<TlsOptions>? MutualTls { get; }

    /// <summary>A silo that misses three probes is declared dead.</summary>
    public TimeSpan ProbePeriod { get; }

    public bool PrintsSpans { get; }

    public WorkOptions Work { get; }

    public Limits Limits { get; }

    /// <summary>Variables that look like StopeGrid's, and mean nothing to a silo.</summary>
    public IReadOnlyList<string> Unknown { get; }

    /// <summary>
    /// Either wildcard means every address of both families. Kestrel serves both on the IPv6 wildcard.
    /// </summary>
    /// <param name="hasIPv6">Whether the machine can open an IPv6 socket.</param>
    public static IPEndPoint ListeningEndpoint(IPEndPoint asked, bool hasIPv6) =>
        IsWildcard(asked.Address) ? new IPEndPoint(hasIPv6 ? IPAddress.IPv6Any : IPAddress.Any, asked.Port) : asked;

    private static bool IsWildcard(IPAddress address) =>
        address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);

    private static WorkOptions ReadWork(Variables variables) =>
        new()
        {
            Workers = variables.Number("STOPEGRID_WORKERS", new WorkOptions().Workers, 0, 1024),
            ActiveJobs = variables.Number("STOPEGRID_ACTIVE_JOBS", new WorkOptions().ActiveJobs, 1, 1000),
            LongestPiece = TimeSpan.FromSeconds(variables.Number("STOPEGRID_MAX_PIECE_SECONDS", 3600, 0.001, 86_400)),
            Drain = TimeSpan.FromSeconds(5),
        };

    private static Limits ReadLimits(Variables variables)
    {
        var usual = new Limits();
        return new Limits()
        {
            ModelBytes =
                Limits.Megabyte
                * variables.Number("STOPEGRID_MAX_MODEL_MB", usual.ModelBytes / Limits.Megabyte, 1, 2000),
            StoreBytes =
                Limits.Megabyte
                * variables.Number("STOPEGRID_MAX_STORE_MB", usual.StoreBytes / Limits.Megabyte, 1, 1_000_000),
            OpenJobs = variables.Number("STOPEGRID_MAX_JOBS", usual.OpenJobs, 1, 10_000),
            Cells = variables.Number("STOPEGRID_MAX_CELLS", usual.Cells, 1, 16_000_000),
            Retention = TimeSpan.FromHours(
                variables.Number("STOPEGRID_KEEP_HOURS", usual.Retention.TotalHours, 0.001, 100_000)
            ),
        };
    }

    /// <summary>An address, or a name for one, as a container has.</summary>
    private static IPAddress? ReadAddress(Variables variables, string name)
    {
        if (variables.Text(name) is not { } text)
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
}
