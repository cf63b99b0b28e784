using Orleans.Clustering.Redis;
using Orleans.Configuration;
using StackExchange.Redis;

namespace StopeGrid.Hosting;

/// <summary>
/// What silos and their clients must agree on to find each other. One Redis database holds one cluster.
/// </summary>
internal static class Rendezvous
{
    public static void Name(ClusterOptions cluster) => cluster.ClusterId = cluster.ServiceId = "stopegrid";

    /// <summary>Keeps membership in Redis, over a connection that the caller owns.</summary>
    public static Action<RedisClusteringOptions> In(IConnectionMultiplexer redis) =>
        membership =>
        {
            membership.ConfigurationOptions = new ConfigurationOptions();
            membership.CreateMultiplexer = _ => Task.FromResult((redis, true));
        };
}
