using Microsoft.Extensions.Logging.Abstractions;
using StackExchange.Redis;
using StopeGrid.Grains.Jobs;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>The store's own classes on a real Redis, with no silo.</summary>
internal sealed class TestStore : IAsyncDisposable
{
    private readonly IConnectionMultiplexer _connection;

    private TestStore(IConnectionMultiplexer connection, ClusterLimits limits)
    {
        _connection = connection;
        Redis = connection.GetDatabase();
        Jobs = new JobTable(Redis, limits);
        Chunks = new ChunkTable(Redis, limits);
        Health = new RedisHealth(connection, TimeProvider.System, NullLogger<RedisHealth>.Instance);
        var retry = new RedisRetry(Redis, Health, TimeProvider.System);
        JobStore = new RedisJobStore(Redis, Chunks, retry, NullLogger<RedisJobStore>.Instance);
    }

    public IDatabase Redis { get; }

    public JobTable Jobs { get; }

    public ChunkTable Chunks { get; }

    public RedisHealth Health { get; }

    public RedisJobStore JobStore { get; }

    public static async Task<TestStore> OpenAsync(string address, ClusterLimits? limits = null)
    {
        var options = RedisConnection.Parse(address, "address", password: null);
        return new TestStore(await RedisConnection.ConnectAsync(options), limits ?? new ClusterLimits());
    }

    /// <summary>Uploads the small mine, or another design for it, and returns its submission.</summary>
    public async Task<Submission> UploadAsync(byte[]? design = null)
    {
        Dictionary<string, ReadOnlyMemory<byte>> chunks = [];
        var submission = new Submission
        {
            Format = Submission.CurrentFormat,
            Name = "mine",
            Model = BlobManifest.Split(ModelCodec.Encode(TestMine.Small.Model), chunks),
            Design = BlobManifest.Split(design ?? DesignFormat.Write(TestMine.Small.Design), chunks),
        };
        foreach (var (hash, content) in chunks)
            Assert.True(await Chunks.PutAsync(hash, BlobManifest.Compress(content.Span), limited: true));
        return submission;
    }

    /// <summary>Stores a job, and wakes no coordinator for it.</summary>
    public async Task SubmitAsync(string id, Submission? submission = null) =>
        Assert.Equal(SubmitResult.Stored, await Jobs.SubmitAsync(id, submission ?? await UploadAsync()));

    /// <summary>Claims a job that must be open.</summary>
    public async Task<IJobClaim> ClaimAsync(string id)
    {
        var claim = await JobStore.ClaimAsync(id, TestCluster.TestCancellation);
        Assert.NotNull(claim);
        return claim;
    }

    /// <summary>
    /// Sends commands as an operator would. Spaces separate their words, and semicolons separate the commands.
    /// </summary>
    public async Task SendAsync(string commands)
    {
        foreach (var words in commands.Split("; ").Select(command => command.Split(' ')))
            await Redis.ExecuteAsync(words[0], [.. words[1..]]);
    }

    public ValueTask DisposeAsync() => _connection.DisposeAsync();
}
