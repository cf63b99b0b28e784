using StackExchange.Redis;

namespace StopeGrid.Silo.Store;

/// <summary>The keys that are read without store.lua. The top of that script describes every key.</summary>
internal static class RedisKeys
{
    public const string Jobs = "stopegrid:jobs";

    public static RedisKey Job(string id) => $"stopegrid:job:{id}";

    public static RedisKey Pieces(string id) => $"stopegrid:pieces:{id}";

    public static RedisKey Refusal(string id) => $"stopegrid:refused:{id}";

    public static RedisKey Chunk(string hash) => $"stopegrid:chunk:{hash}";
}
