using StackExchange.Redis;

namespace StopeGrid.Silo.Store;

/// <summary>Runs store.lua, which makes every change to the store. Each of its operations is atomic.</summary>
internal static class StoreScript
{
    private static readonly string Script = ReadScript();

    /// <param name="operation">The name of a function in the script's table of operations.</param>
    public static Task<RedisResult> RunScriptAsync(
        this IDatabase redis,
        string operation,
        params RedisValue[] arguments
    ) => redis.ScriptEvaluateAsync(Script, keys: null, [operation, .. arguments], CommandFlags.DemandMaster);

    private static string ReadScript()
    {
        using var reader = new StreamReader(typeof(StoreScript).Assembly.GetManifestResourceStream("store.lua")!);
        return reader.ReadToEnd();
    }
}
