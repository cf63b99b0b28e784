using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using StackExchange.Redis;
using StopeGrid.Fixtures;
using StopeGrid.Grains.Jobs;
using StopeGrid.Jobs;
using StopeGrid.Silo.Tests.Rig;
using static StopeGrid.Silo.Tests.Rig.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>Holds the messages and the store to what is recorded. See <see cref="Recording"/>.</summary>
public class RecordedTests
{
    private static readonly string Sample = $"store-format-{Submission.CurrentFormat}.json";

    [Fact]
    public void Every_message_keeps_its_name_and_its_fields_their_numbers()
    {
        static string? Alias(MemberInfo member) => member.GetCustomAttribute<AliasAttribute>(inherit: false)?.Alias;
        static string? Describe(MemberInfo member) =>
            member switch
            {
                PropertyInfo field when field.GetCustomAttribute<IdAttribute>() is { } id => $"{id.Id}={field.Name}",
                MethodInfo call when Alias(call) is { } name =>
                    $"{name}({string.Join(',', call.GetParameters().Select(one => one.ParameterType.Name))})",
                _ => null,
            };
        Recording.Compare(
            "messages.txt",
            from type in new[] { typeof(IJobService), typeof(IJobStore), typeof(Program) }.SelectMany(one =>
                one.Assembly.GetTypes()
            )
            where Alias(type) is not null || type.IsDefined(typeof(GenerateSerializerAttribute), inherit: false)
            select $"{Alias(type)}: {string.Join(' ', type.GetMembers().Select(Describe).OfType<string>().Order(StringComparer.Ordinal))}".TrimEnd()
        );
    }

    [Fact]
    public async Task A_kept_store_gives_up_its_finished_job_and_finishes_its_queued_one()
    {
        NeedRedis();
        if (Recording.IsAsked)
            await RecordAsync();
        var sample = JobJson.Read<KeptStore>(await File.ReadAllBytesAsync(Recording.PathOf(Sample), Test));
        using var cluster = new TestCluster();
        // However old the sample is, it must not expire.
        cluster.Settings["STOPEGRID_KEEP_HOURS"] = "100000";
        await cluster.StartAsync(0);
        await sample.RestoreAsync(cluster.Processes.Redis.Address);
        await cluster.Processes.AddSilosAsync(1);
        using var scratch = new Scratch();

        async Task<double> ValueAsync(string id)
        {
            await cluster.OutputOfAsync("jobs", "fetch", id, "--out", scratch.PathOf(id), cluster.Option("--server"));
            return (double)
                JsonNode.Parse(await File.ReadAllTextAsync(scratch.PathOf($"{id}/layout.json"), Test))!["value"]!;
        }
        Assert.Equal(sample.Value, await ValueAsync("finished"), tolerance: 0.01);
        // The planner may have changed since.
        Assert.InRange(await ValueAsync("queued"), 0.7 * sample.Value, 2 * sample.Value);
    }

    private static async Task RecordAsync()
    {
        using var scratch = new Scratch();
        var project = MineFiles.Write(scratch, Deposits.Pod());
        using var cluster = new TestCluster();
        await cluster.StartAsync(1);
        await cluster.OutputOfAsync("solve", project, "--detach", "--id=finished", cluster.Option("--server"));
        await using var client = cluster.Client();
        await client.WaitAsync("finished", null, Test);
        var (job, layout) = await client.FetchAsync("finished", Test);

        // Sent again, with no path of this machine in its notes.
        var notes = JsonNode.Parse(job.Notes)!;
        notes["inputs"] = new JsonArray();
        job = job with { Notes = JobJson.Write(notes) };
        await client.DeleteAsync(job.Id, Test);
        await client.SolveAsync(job, () => { }, null, Test);
        cluster.Silos[0].Process.Kill();
        await using var store = await StoreRig.OpenAsync(cluster.Processes.Redis.Address);
        await store.SubmitAsync("queued", (await store.Jobs.ResultAsync(job.Id))!.Submission);
        await (await KeptStore.ReadAsync(store.Redis, layout.Value)).WriteAsync(Recording.PathOf(Sample));
    }

    /// <summary>All that Redis holds of some jobs, with the value of the finished one's layout.</summary>
    /// <param name="Hashes">By key and field. A chunk's data is in base 64.</param>
    private sealed record KeptStore(
        double Value,
        SortedDictionary<string, Dictionary<string, string>> Hashes,
        Dictionary<string, Dictionary<string, double>> Indexes,
        string[] Open
    )
    {
        public static async Task<KeptStore> ReadAsync(IDatabase redis, double value)
        {
            var kept = new KeptStore(value, [], [], (await redis.SetMembersAsync("stopegrid:open")).ToStringArray()!);
            foreach (var key in (string[])(await redis.ExecuteAsync("KEYS", "stopegrid:*"))!)
            {
                var type = await redis.KeyTypeAsync(key);
                if (type == RedisType.SortedSet)
                {
                    kept.Indexes[key] = (await redis.SortedSetRangeByRankWithScoresAsync(key)).ToDictionary(
                        entry => $"{entry.Element}",
                        entry => entry.Score
                    );
                }
                if (type == RedisType.Hash && await redis.KeyTimeToLiveAsync(key) is null)
                {
                    kept.Hashes[key] = (await redis.HashGetAllAsync(key)).ToDictionary(
                        entry => $"{entry.Name}",
                        entry => entry.Name == "data" ? Convert.ToBase64String((byte[])entry.Value!) : $"{entry.Value}"
                    );
                }
            }
            return kept;
        }

        public Task WriteAsync(string path) =>
            File.WriteAllTextAsync(path, JsonSerializer.Serialize(this, Readable) + "\n");

        public async Task RestoreAsync(string address)
        {
            await using var store = await StoreRig.OpenAsync(address);
            foreach (var (key, fields) in Hashes)
            {
                await store.Redis.HashSetAsync(
                    key,
                    [
                        .. fields.Select(field => new HashEntry(
                            field.Key,
                            field.Key == "data" ? Convert.FromBase64String(field.Value) : field.Value
                        )),
                    ]
                );
            }
            foreach (var (key, scores) in Indexes)
            {
                await store.Redis.SortedSetAddAsync(
                    key,
                    [.. scores.Select(score => new SortedSetEntry(score.Key, score.Value))]
                );
            }
            await store.Redis.SetAddAsync("stopegrid:open", Open.ToRedisValueArray());
        }

        private static JsonSerializerOptions Readable { get; } =
            new(JobJson.Options)
            {
                WriteIndented = true,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            };
    }
}

/// <summary>Holds the API to what is recorded, on silos that are running anyway.</summary>
[Collection<TwoSilos>]
public class RouteRecordedTests(TwoSilos.Running running)
{
    [Fact]
    public async Task The_routes_in_the_OpenAPI_document_are_those_recorded()
    {
        using var http = new HttpClient { BaseAddress = new Uri(running.Cluster.Silos[0].Url) };
        var document = JsonNode.Parse(await http.GetStringAsync("/openapi/v1.json", Test))!;

        static IEnumerable<string> Keys(JsonNode? node) => node?.AsObject().Select(member => member.Key) ?? [];
        Recording.Compare(
            "routes.txt",
            [
                .. from path in document["paths"]!.AsObject()
                from method in path.Value!.AsObject()
                select $"{path.Key} {method.Key.ToUpperInvariant()}: {string.Join(' ', Keys(method.Value!["responses"]).Order())}",
                .. from schema in document["components"]!["schemas"]!.AsObject()
                where schema.Value!["properties"] is not null
                select $"{schema.Key}: {string.Join(' ', Keys(schema.Value!["properties"]))}",
            ]
        );
        Assert.Equal(
            ("live", "ready"),
            (await http.GetStringAsync("/health/live", Test), await http.GetStringAsync("/health/ready", Test))
        );
    }
}
