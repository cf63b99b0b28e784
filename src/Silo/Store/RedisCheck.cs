using StackExchange.Redis;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Silo.Store;

/// <summary>
/// Finds out whether a Redis can hold a cluster. It tries the commands themselves, since a managed Redis may hide its
/// version and its settings.
/// </summary>
internal static class RedisCheck
{
    private const string UnusedKey = "stopegrid:check:unused";

    /// <summary>Checks Redis before a silo joins its cluster.</summary>
    /// <returns>Warnings for the operator.</returns>
    /// <exception cref="InputException">Redis is set up in a way that would stall or lose jobs.</exception>
    /// <exception cref="RunException">Redis refuses writes for the present.</exception>
    public static async Task<IReadOnlyList<string>> RequireAsync(IConnectionMultiplexer redis)
    {
        var servers = redis.GetServers().Where(server => server.IsConnected).ToList();
        if (servers.Any(server => server.ServerType == ServerType.Cluster))
            throw new InputException(RedisRefusal.ClusterMode.Message);
        // A script is sent whole the first time, and by its hash the second. Those are two commands.
        var refusal = await FindRefusalAsync(redis) ?? await FindRefusalAsync(redis);
        if (refusal?.Kind == RefusalKind.Setup)
            throw new InputException(refusal.Message);
        if (refusal is not null)
            throw new RunException(refusal.Message);
        var primary = servers.Find(server => !server.IsReplica) ?? redis.GetServers()[0];
        return await ReviewSettingsAsync(primary);
    }

    /// <summary>
    /// Tries every command that a silo uses, and leaves nothing behind. Null where Redis accepts them all.
    /// </summary>
    /// <exception cref="RedisException">Redis does not answer.</exception>
    public static async Task<RedisRefusal?> FindRefusalAsync(IConnectionMultiplexer redis)
    {
        var database = redis.GetDatabase();
        try
        {
            // Redis in cluster mode refuses two keys of different slots, even where it hides its mode.
            await database.KeyExistsAsync([UnusedKey, RedisKeys.Job("?")]);
            await database.RunScriptAsync("check");
            return null;
        }
        catch (Exception exception) when (RedisRefusal.FromException(exception, redis) is { } refusal)
        {
            return refusal;
        }
    }

    private static async Task<IReadOnlyList<string>> ReviewSettingsAsync(IServer server)
    {
        var info = await ReadUnlessHiddenAsync(async () => (await server.InfoAsync()).SelectMany(section => section));
        List<string> warnings = [];
        var policy = await ReadSettingAsync("maxmemory_policy", "maxmemory-policy");
        // The volatile policies evict only keys that expire, and none that a job uses does.
        if (policy?.StartsWith("allkeys", StringComparison.Ordinal) == true)
        {
            var evictionWarning =
                $"Redis's maxmemory-policy is {policy}, which deletes jobs at its maxmemory. Set it to noeviction.";
            if (await ReadSettingAsync("maxmemory", "maxmemory") != "0")
                throw new InputException(evictionWarning);
            warnings.Add(evictionWarning);
        }
        if (policy is null)
            warnings.Add("Redis hides its settings. See that it has maxmemory-policy noeviction and appendonly yes.");
        if (await ReadSettingAsync("aof_enabled", "appendonly") is "0" or "no")
            warnings.Add("Redis keeps no append-only file, so its restart would lose jobs. Set appendonly yes.");
        if (!info.ContainsKey("used_memory"))
        {
            warnings.Add(
                "Redis hides its use of memory (INFO), so STOPEGRID_MAX_STORE_MB has no effect. Give it a maxmemory."
            );
        }
        return warnings;

        // Either INFO or CONFIG may be hidden, and each has its own name for a setting.
        async Task<string?> ReadSettingAsync(string nameInInfo, string nameInConfig)
        {
            if (info.TryGetValue(nameInInfo, out var value))
                return value;
            var config = await ReadUnlessHiddenAsync(async () => await server.ConfigGetAsync(nameInConfig));
            return config.GetValueOrDefault(nameInConfig);
        }
    }

    /// <summary>Empty where Redis lacks or refuses the command.</summary>
    private static async Task<Dictionary<string, string>> ReadUnlessHiddenAsync(
        Func<Task<IEnumerable<KeyValuePair<string, string>>>> read
    )
    {
        try
        {
            return (await read()).DistinctBy(setting => setting.Key).ToDictionary();
        }
        catch (Exception exception) when (exception is RedisServerException or RedisCommandException)
        {
            return [];
        }
    }
}
