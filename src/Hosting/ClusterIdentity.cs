using Orleans.Configuration;

namespace StopeGrid.Hosting;

/// <summary>
/// The Orleans ids on which silos and clients must agree. They are fixed, so one Redis database holds one cluster.
/// </summary>
internal static class ClusterIdentity
{
    public const string Id = "stopegrid";

    public static void Configure(ClusterOptions options)
    {
        options.ClusterId = Id;
        options.ServiceId = Id;
    }
}
