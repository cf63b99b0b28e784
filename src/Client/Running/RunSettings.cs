using StopeGrid.Application.Solving;

namespace StopeGrid.Client.Running;

/// <summary>Where a command's jobs run, and whether they are traced.</summary>
internal sealed record RunSettings
{
    /// <summary>Null to run the jobs in this process.</summary>
    public ClusterAddress? Cluster { get; init; }

    /// <summary>How many cores to use in this process; null for all.</summary>
    public int? Threads { get; init; }

    /// <summary>True to print spans on the process's standard output.</summary>
    public bool PrintsSpans { get; init; }
}
