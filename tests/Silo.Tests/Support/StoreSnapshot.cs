using System.Text.Encodings.Web;
using System.Text.Json;
using StackExchange.Redis;
using StopeGrid.Jobs.Formats;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>All that Redis holds of some jobs, in a form that can be kept as JSON.</summary>
/// <param name="Value">The value of the finished job's layout.</param>
/// <param name="Hashes">By key and field. A chunk's data is in base 64.</param>
/// <param name="Indexes">The scores in the sorted sets, by key and member.</param>
/// <param name="Open">The ids of the jobs that have not ended.</param>
internal sealed record StoreSnapshot(
    double Value,
    SortedDictionary<string, Dictionary<string, string>> Hashes,
    Dictionary<string, Dictionary<string, double>> Indexes,
    string[] Open
)
{
    private const string OpenKey = "stopegrid:open";
    private const string ChunkDataField = "data";

    private static readonly JsonSerializerOptions Readable = new(JobJson.Options)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>Leaves out the chunks that no job uses, which are the only hashes that expire.</summary>
    public static async Task<StoreSnapshot> ReadAsync(IDatabase redis, double value)
    {
        var open = await redis.SetMembersAsync(OpenKey);
        var snapshot = new StoreSnapshot(value, [], [], open.ToStringArray()!);
        foreach (var key in (string[])(await redis.ExecuteAsync("KEYS", "stopegrid:*"))!)
        {
            var type = await redis.KeyTypeAsync(key);
            if (type == RedisType.SortedSet)
            {
                var entries = await redis.SortedSetRangeByRankWithScoresAsync(key);
                snapshot.Indexes[key] = entries.ToDictionary(entry => $"{entry.Element}", entry => entry.Score);
            }
            else if (type == RedisType.Hash && await redis.KeyTimeToLiveAsync(key) is null)
            {
                var entries = await redis.HashGetAllAsync(key);
                snapshot.Hashes[key] = entries.ToDictionary(entry => $"{entry.Name}", ToText);
            }
        }
        return snapshot;
    }

    public Task WriteAsync(string path) =>
        File.WriteAllTextAsync(path, JsonSerializer.Serialize(this, Readable) + "\n");

    public async Task RestoreAsync(string address)
    {
        await using var store = await TestStore.OpenAsync(address);
        foreach (var (key, fields) in Hashes)
            await store.Redis.HashSetAsync(key, [.. fields.Select(ToHashEntry)]);
        foreach (var (key, scores) in Indexes)
        {
            var entries = scores.Select(score => new SortedSetEntry(score.Key, score.Value));
            await store.Redis.SortedSetAddAsync(key, [.. entries]);
        }
        await store.Redis.SetAddAsync(OpenKey, Open.ToRedisValueArray());
    }

    private static string ToText(HashEntry entry) =>
        entry.Name == ChunkDataField ? Convert.ToBase64String((byte[])entry.Value!) : $"{entry.Value}";

    private static HashEntry ToHashEntry(KeyValuePair<string, string> field) =>
        new(field.Key, field.Key == ChunkDataField ? Convert.FromBase64String(field.Value) : field.Value);
}
