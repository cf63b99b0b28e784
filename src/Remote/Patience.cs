using StopeGrid.Hosting;

namespace StopeGrid.Remote;

/// <summary>How long a client tries a cluster that does not answer, by what it knows of it.</summary>
internal static class Patience
{
    public const string Variable = "STOPEGRID_CONNECT_SECONDS";

    /// <summary>For a cluster that has answered this client before.</summary>
    public static readonly TimeSpan AfterContact = TimeSpan.FromMinutes(10);

    /// <summary>
    /// For a cluster that shows signs of life. A takeover lasts up to a minute at the usual probe period.
    /// </summary>
    public static readonly TimeSpan ForTakeover = TimeSpan.FromMinutes(2);

    /// <summary>Enough for a supervisor to restart a silo, and soon enough to learn of a mistyped address.</summary>
    private const double UsualSeconds = 20;

    private const double MaxSeconds = 3600;

    /// <summary>For an address that shows no sign of a cluster.</summary>
    public static TimeSpan ForSilence(Variables variables) =>
        TimeSpan.FromSeconds(variables.Number(Variable, UsualSeconds, 0, MaxSeconds));
}
