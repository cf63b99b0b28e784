using StackExchange.Redis;
using StopeGrid.Jobs;

namespace StopeGrid.Silo.Store;

/// <summary>The compressed chunks in Redis. No call here is retried.</summary>
internal sealed class ChunkTable(IDatabase redis, ClusterLimits limits)
{
    public async Task<string[]> FindMissingAsync(IEnumerable<string> hashes)
    {
        var missing = await redis.RunScriptAsync("missing", string.Join(' ', hashes));
        return (string[])missing!;
    }

    /// <param name="limited">False for a layout, which is stored however full the store is.</param>
    /// <returns>False where the store is full.</returns>
    public async Task<bool> PutAsync(string hash, byte[] compressed, bool limited)
    {
        var maxStoreBytes = limited ? limits.MaxStoreBytes : RedisValue.EmptyString;
        return (bool)await redis.RunScriptAsync("put", hash, compressed, limits.GraceMilliseconds, maxStoreBytes);
    }

    /// <exception cref="RefusedException">The chunk is not in the store.</exception>
    public async Task<byte[]> GetAsync(string hash)
    {
        byte[]? compressed = await redis.HashGetAsync(RedisKeys.Chunk(hash), "data");
        if (compressed is null)
            throw new RefusedException(Refusal.NotFound, $"Chunk {hash} is not in the store. Submit the job again.");
        return compressed;
    }
}
