using StopeGrid.Fixtures.Clusters;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>A cluster that several tests use, one after another. Each must leave it working.</summary>
public abstract class SharedCluster : IAsyncLifetime
{
    private readonly TestCluster _cluster;

    private protected SharedCluster(RedisServer? redis = null) => _cluster = new TestCluster(redis);

    /// <summary>Skips the test where there is no Redis.</summary>
    internal TestCluster Cluster
    {
        get
        {
            TestCluster.SkipWithoutRedis();
            return _cluster;
        }
    }

    public async ValueTask InitializeAsync()
    {
        if (RedisServer.IsInstalled)
            await StartAsync(_cluster);
    }

    public virtual async ValueTask DisposeAsync()
    {
        await _cluster.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    private protected abstract Task StartAsync(TestCluster cluster);
}

/// <summary>Two hosted silos with a token.</summary>
public sealed class TwoHostedSilos : SharedCluster
{
    private protected override Task StartAsync(TestCluster cluster) => cluster.StartAsync(hostedSilos: 2);
}

/// <summary>The test classes that share one <see cref="TwoHostedSilos"/>.</summary>
[CollectionDefinition]
public sealed class OnTwoHostedSilos : ICollectionFixture<TwoHostedSilos>;

/// <summary>Two silo processes with a token, which export their telemetry to a collector.</summary>
public sealed class TwoSiloProcesses : SharedCluster
{
    internal OtlpCollector Collector { get; } = new();

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        Collector.Dispose();
    }

    private protected override Task StartAsync(TestCluster cluster)
    {
        Collector.SetExportVariables(cluster.Settings);
        return cluster.StartAsync(siloProcesses: 2);
    }
}

/// <summary>One hosted silo on a <see cref="ManagedRedis"/>. It has no workers, so its jobs stay running.</summary>
public sealed class SiloOnManagedRedis() : SharedCluster(ManagedRedis.Create())
{
    private protected override async Task StartAsync(TestCluster cluster)
    {
        await cluster.StartAsync();
        await cluster.AddHostedSiloAsync(workers: 0);
    }
}
