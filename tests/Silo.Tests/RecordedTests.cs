using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using StackExchange.Redis;
using StopeGrid.Fixtures;
using StopeGrid.Jobs.Formats;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>Holds the store to what is recorded. See <see cref="Recording"/>.</summary>
[Trait("Tier", "Slow")]
public class RecordedTests
{
    private const string Sample = "store-format-1.json";

    [Fact]
    public async Task A_kept_store_gives_up_its_finished_job_and_finishes_its_queued_one()
    {
        SkipWithoutRedis();
        if (Recording.IsAsked && !File.Exists(Recording.PathOf(Sample)))
            await RecordAsync();
        var sample = JobJson.Read<KeptStore>(await File.ReadAllBytesAsync(Recording.PathOf(Sample), TestCancellation));
        await using var cluster = new TestCluster();
        // However old the sample is, it must not expire.
        cluster.Settings["STOPEGRID_KEEP_HOURS"] = "100000";
        await cluster.StartAsync();
        await sample.RestoreAsync(cluster.Redis.Address);
        await cluster.AddHostedSiloAsync(workers: 1);
        using var scratch = new Scratch();

        async Task<double> ValueAsync(string id)
        {
            await cluster.OutputOfAsync("jobs", "fetch", id, "--out", scratch.PathOf(id), cluster.ServerOption);
            return (double)
                JsonNode.Parse(await File.ReadAllTextAsync(scratch.PathOf($"{id}/layout.json"), TestCancellation))![
                    "value"
                ]!;
        }
        Assert.Equal(sample.Value, await ValueAsync("finished"), tolerance: 0.01);
        // The planner may have changed since.
        Assert.InRange(await ValueAsync("queued"), 0.7 * sample.Value, 2 * sample.Value);
    }

    private static async Task RecordAsync()
    {
        using var scratch = new Scratch();
        var project = MineFiles.Write(scratch, Deposits.Pod());
        await using var cluster = new TestCluster();
        await cluster.StartAsync();
        var silo = await cluster.AddSiloProcessAsync(workers: 1);
        await cluster.OutputOfAsync("solve", project, "--detach", "--id=finished", cluster.ServerOption);
        await using var client = cluster.ConnectOverHttp();
        await client.WaitAsync("finished", null, TestCancellation);
        var (job, layout) = await client.FetchAsync("finished", TestCancellation);

        // Sent again, with no path of this machine in its notes.
        var notes = JsonNode.Parse(job.Notes)!;
        notes["inputs"] = new JsonArray();
        job = job with { Notes = JobJson.Write(notes) };
        await client.DeleteAsync(job.Id, TestCancellation);
        await client.SolveAsync(job);
        silo.Process.Kill();
        await using var store = await TestStore.OpenAsync(cluster.Redis.Address);
        await store.SubmitAsync("queued", (await store.Jobs.FindResultAsync(job.Id))!.Submission);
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
            await using var store = await TestStore.OpenAsync(address);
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
[Collection<OnTwoHostedSilos>]
[Trait("Tier", "Slow")]
public class RouteRecordedTests(TwoHostedSilos shared)
{
    [Fact]
    public async Task The_routes_in_the_OpenAPI_document_are_those_recorded()
    {
        using var http = new HttpClient { BaseAddress = new Uri(shared.Cluster.Silos[0].Url) };
        var document = JsonNode.Parse(await http.GetStringAsync("/openapi/v1.json", TestCancellation))!;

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
            (
                await http.GetStringAsync("/health/live", TestCancellation),
                await http.GetStringAsync("/health/ready", TestCancellation)
            )
        );
    }
}
