using StopeGrid.Hosting;

namespace StopeGrid.Remote;

/// <summary>How long a client retries a cluster that does not answer. It depends on what the client has seen.</summary>
internal static class RetryLimits
{
    /// <summary>For a cluster that has answered this client before.</summary>
    public static readonly TimeSpan AfterContact = TimeSpan.FromMinutes(10);

    /// <summary>
    /// For a cluster that exists but has not answered yet. A takeover lasts up to a minute at the default probe period.
    /// </summary>
    public static readonly TimeSpan ForTakeover = TimeSpan.FromMinutes(2);

    /// <summary>Long enough for a silo to be restarted, and short enough to learn of a mistyped address.</summary>
    private const double DefaultConnectSeconds = 20;

    private const double MaxConnectSeconds = 3600;

    /// <summary>Reads the limit for an address that shows no sign of a cluster.</summary>
    public static TimeSpan ReadConnectTimeout(EnvironmentVariables variables)
    {
        var seconds = variables.ReadNumber("STOPEGRID_CONNECT_SECONDS", DefaultConnectSeconds, 0, MaxConnectSeconds);
        return TimeSpan.FromSeconds(seconds);
    }
}
