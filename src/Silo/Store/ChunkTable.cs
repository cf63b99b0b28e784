using StackExchange.Redis;
using StopeGrid.Jobs;

namespace StopeGrid.Silo.Store;

/// <summary>The chunks in Redis, compressed.</summary>
internal sealed class ChunkTable(IDatabase redis, Limits limits)
{
    public async Task<string[]> MissingAsync(IEnumerable<string> hashes) =>
        (string[])(await redis.StepAsync("missing", string.Join(' ', hashes)))!;

    /// <param name="limited">False for a layout, which is stored however full the store is.</param>
    /// <returns>False where the store is full.</returns>
    public async Task<bool> PutAsync(string hash, byte[] compressed, bool limited) =>
        (bool)
            await redis.StepAsync(
                "put",
                hash,
                compressed,
                limits.GraceMilliseconds,
                limited ? limits.StoreBytes : RedisValue.EmptyString
            );

    public async Task<byte[]> GetAsync(string hash) =>
        (byte[]?)await redis.HashGetAsync($"stopegrid:chunk:{hash}", "data")
        ?? throw new RefusedException(Refusal.NotFound, $"Chunk {hash} is not in the store. Submit the job again.");
}
