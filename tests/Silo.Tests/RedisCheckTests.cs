using StopeGrid.Fixtures.Clusters;
using StopeGrid.Jobs;
using StopeGrid.Mining;
using StopeGrid.Silo.Store;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>
/// The check that a silo makes of its Redis before it joins. In a case's arguments, two spaces in a row stand for an
/// empty argument.
/// </summary>
[Trait("Tier", "Slow")]
public class RedisCheckTests
{
    private const string ClusterMode = "--cluster-enabled yes --cluster-announce-ip 127.0.0.1 --cluster-port PORT";
    private const string Evicts = "--maxmemory 1gb --maxmemory-policy allkeys-lru";

    [Theory]
    [InlineData(ClusterMode, "Redis is in cluster mode")]
    [InlineData($"{ClusterMode} --rename-command INFO  --rename-command CLUSTER ", "Redis is in cluster mode")]
    [InlineData("--rename-command EVAL  --rename-command EVALSHA ", "Redis lacks a command.*EVAL")]
    [InlineData("--rename-command EVALSHA ", "Redis lacks a command.*EVALSHA")]
    [InlineData("--rename-command ECHO ", "Redis lacks a command.*ECHO")]
    [InlineData("--rename-command UNLINK hidden", "Redis lacks a command.*UNLINK")]
    [InlineData("--user default on nopass ~* &* +@all -@scripting", "NOPERM.*eval")]
    [InlineData("--user default on nopass ~stopegrid:* &* +@all", @"NOPERM.*the keys ~stopegrid\*")]
    [InlineData(Evicts, "allkeys-lru, which deletes jobs.*noeviction")]
    [InlineData($"{Evicts} --rename-command INFO ", "allkeys-lru, which deletes jobs")]
    [InlineData($"{Evicts} --rename-command CONFIG ", "allkeys-lru, which deletes jobs")]
    public async Task A_Redis_that_would_stall_or_lose_jobs_is_refused(string arguments, string reason) =>
        Assert.Matches(reason, (await Assert.ThrowsAsync<InputException>(() => CheckAsync(arguments))).Message);

    [Theory]
    [InlineData("--maxmemory 1", "out of memory.*raise its maxmemory")]
    [InlineData("--min-replicas-to-write 1", "too few replicas")]
    public async Task A_Redis_that_takes_no_writes_is_named_as_such(string arguments, string reason) =>
        Assert.Matches(reason, (await Assert.ThrowsAsync<RunException>(() => CheckAsync(arguments))).Message);

    [Theory]
    [InlineData("--maxmemory 1gb", "^$")]
    [InlineData("--maxmemory 1gb --maxmemory-policy volatile-lru", "^$")]
    [InlineData("--rename-command ZINTER  --rename-command CONFIG  --rename-command SCRIPT ", "^$")]
    [InlineData("--maxmemory-policy allkeys-lfu", "^[^\n]*allkeys-lfu[^\n]*$")]
    [InlineData("--appendonly no", "^[^\n]*Set appendonly yes.$")]
    [InlineData(
        "--rename-command INFO  --rename-command CONFIG ",
        "^Redis hides its settings.*\n.*MAX_STORE_MB has no effect.*$"
    )]
    public async Task A_Redis_that_can_serve_gets_only_the_warnings_that_fit(string arguments, string warnings) =>
        Assert.Matches(warnings, string.Join('\n', await CheckAsync(arguments)));

    [Fact]
    public async Task The_check_misses_no_command_of_the_manual_and_leaves_no_key()
    {
        SkipWithoutRedis();
        using var redis = ManagedRedis.Create();
        await redis.StartAsync();
        await using var admin = await TestStore.OpenAsync(redis.Address + ManagedRedis.AsOperator);
        await using var silo = await TestStore.OpenAsync(redis.Address);
        // The client library uses these for its connection, and sends a script whole where it cannot load it.
        string[] connectionCommands = ["+echo", "+ping", "+select", "+script|load", "+eval"];
        await RedisCheck.RequireAsync(silo.Redis.Multiplexer);

        foreach (var command in ManagedRedis.Rule.Skip(1).Except(connectionCommands).Select(word => word[1..]))
        {
            await admin.SendAsync($"ACL SETUSER default -{command}");
            var refusal = await RedisCheck.FindRefusalAsync(silo.Redis.Multiplexer);
            Assert.Matches($@"(?i)NOPERM.*\b{command}\b", refusal?.Message);
            await admin.SendAsync($"ACL SETUSER default +{command}");
        }

        Assert.Null(await RedisCheck.FindRefusalAsync(silo.Redis.Multiplexer));
        Assert.Equal(0, (int)await admin.Redis.ExecuteAsync("DBSIZE"));
    }

    [Fact]
    public async Task A_silo_on_a_Redis_that_evicts_keys_stops_with_one_line()
    {
        await using var cluster = new TestCluster(new RedisServer(Evicts.Split(' ')));
        await cluster.StartAsync();
        var exit = await cluster.LaunchSiloProcess().Process.ExitAsync();
        Assert.Equal(2, exit.Code);
        Assert.Matches("^error: Redis's maxmemory-policy is allkeys-lru.*\n$", exit.Error);
    }

    private static async Task<IReadOnlyList<string>> CheckAsync(string arguments)
    {
        SkipWithoutRedis();
        using var redis = new RedisServer(arguments.Replace("PORT", $"{Ports.Take()}").Split(' '));
        await redis.StartAsync();
        await using var store = await TestStore.OpenAsync(redis.Address);
        return await RedisCheck.RequireAsync(store.Redis.Multiplexer);
    }
}
