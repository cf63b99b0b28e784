using StopeGrid.Fixtures.Clusters;

namespace StopeGrid.Silo.Tests.Rig;

/// <summary>
/// Two silos with a token, which export to a collector. The tests that break nothing take turns on them.
/// </summary>
[CollectionDefinition]
public sealed class TwoSilos : ICollectionFixture<TwoSilos.Running>
{
    public sealed class Running : IAsyncLifetime
    {
        private readonly TestCluster _cluster = new();

        internal Collector Collector { get; } = new();

        /// <summary>Skips the test where there is no Redis.</summary>
        internal TestCluster Cluster
        {
            get
            {
                TestCluster.NeedRedis();
                return _cluster;
            }
        }

        public async ValueTask InitializeAsync()
        {
            Collector.Direct(_cluster.Settings);
            if (RedisServer.IsInstalled)
                await _cluster.StartAsync(2);
        }

        public ValueTask DisposeAsync()
        {
            _cluster.Dispose();
            Collector.Dispose();
            return default;
        }
    }
}
