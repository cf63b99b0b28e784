using StackExchange.Redis;

namespace StopeGrid.Silo.Store;

/// <summary>Runs store.lua, which makes each change to the store atomic.</summary>
internal static class StoreScript
{
    private static readonly string Script = ReadScript();

    /// <summary>Runs one step of store.lua.</summary>
    public static Task<RedisResult> StepAsync(this IDatabase redis, string step, params RedisValue[] arguments) =>
        redis.ScriptEvaluateAsync(Script, keys: null, [step, .. arguments], CommandFlags.DemandMaster);

    private static string ReadScript()
    {
        using var reader = new StreamReader(typeof(StoreScript).Assembly.GetManifestResourceStream("store.lua")!);
        return reader.ReadToEnd();
    }
}
