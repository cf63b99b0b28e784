using Microsoft.Extensions.Logging.Abstractions;
using StackExchange.Redis;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Tests.Rig;

/// <summary>The store's own classes on a real Redis, with no silo.</summary>
internal sealed class StoreRig : IAsyncDisposable
{
    private readonly IConnectionMultiplexer _connection;

    private StoreRig(IConnectionMultiplexer connection, Limits limits)
    {
        _connection = connection;
        Redis = connection.GetDatabase();
        Jobs = new JobTable(Redis, limits);
        Chunks = new ChunkTable(Redis, limits);
        Health = new RedisHealth(connection, NullLogger<RedisHealth>.Instance);
        Claims = new RedisJobStore(Redis, Chunks, Health, NullLogger<RedisJobStore>.Instance);
    }

    public IDatabase Redis { get; }

    public JobTable Jobs { get; }

    public ChunkTable Chunks { get; }

    public RedisHealth Health { get; }

    public RedisJobStore Claims { get; }

    public static async Task<StoreRig> OpenAsync(string address, Limits? limits = null) =>
        new(await RedisLink.ConnectAsync(RedisLink.Parse(address, "address", null)), limits ?? new Limits());

    /// <summary>Uploads the small mine, or another design for it, and returns what would submit it.</summary>
    public async Task<Submission> UploadAsync(byte[]? design = null)
    {
        Dictionary<string, ReadOnlyMemory<byte>> chunks = [];
        var submission = new Submission
        {
            Format = Submission.CurrentFormat,
            Name = "mine",
            Model = BlobManifest.Cut(ModelCodec.Encode(Mine.Small.Model), chunks),
            Design = BlobManifest.Cut(design ?? JobJson.Write(Mine.Small.Design), chunks),
        };
        foreach (var (hash, content) in chunks)
            Assert.True(await Chunks.PutAsync(hash, BlobManifest.Compress(content.Span), limited: true));
        return submission;
    }

    public async Task SubmitAsync(string id, Submission? submission = null) =>
        Assert.Equal(Entry.Stored, await Jobs.SubmitAsync(id, submission ?? await UploadAsync()));

    /// <summary>
    /// Sends commands as an operator would. Spaces part their words, and semicolons part the commands.
    /// </summary>
    public async Task SendAsync(string commands)
    {
        foreach (var words in commands.Split("; ").Select(command => command.Split(' ')))
            await Redis.ExecuteAsync(words[0], [.. words[1..]]);
    }

    public ValueTask DisposeAsync() => _connection.DisposeAsync();
}
