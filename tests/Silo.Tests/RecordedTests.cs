using System.Text.Json.Nodes;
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
    public async Task A_recorded_store_serves_its_finished_job_and_finishes_its_queued_one()
    {
        SkipWithoutRedis();
        if (Recording.IsAsked && !File.Exists(Recording.PathOf(Sample)))
            await RecordAsync();
        var sample = JobJson.Read<StoreSnapshot>(
            await File.ReadAllBytesAsync(Recording.PathOf(Sample), TestCancellation)
        );
        await using var cluster = new TestCluster();
        // However old the sample is, it must not expire.
        cluster.Settings["STOPEGRID_KEEP_HOURS"] = "100000";
        await cluster.StartAsync();
        await sample.RestoreAsync(cluster.Redis.Address);
        await cluster.AddHostedSiloAsync(workers: 1);
        using var scratch = new Scratch();

        Assert.Equal(sample.Value, await FetchValueAsync("finished"), tolerance: 0.01);
        // The planner may have changed since.
        Assert.InRange(await FetchValueAsync("queued"), 0.7 * sample.Value, 2 * sample.Value);

        async Task<double> FetchValueAsync(string id)
        {
            await cluster.OutputOfAsync("jobs", "fetch", id, "--out", scratch.PathOf(id), cluster.ServerOption);
            var layout = await File.ReadAllTextAsync(scratch.PathOf($"{id}/layout.json"), TestCancellation);
            return (double)JsonNode.Parse(layout)!["value"]!;
        }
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

        // The job is sent again, with no path of this machine in its notes.
        var notes = JsonNode.Parse(job.Notes)!;
        notes["inputs"] = new JsonArray();
        job = job with { Notes = JobJson.Write(notes) };
        await client.DeleteAsync(job.Id, TestCancellation);
        await client.SolveAsync(job);
        silo.Process.Kill();
        await using var store = await TestStore.OpenAsync(cluster.Redis.Address);
        await store.SubmitAsync("queued", (await store.Jobs.FindResultAsync(job.Id))!.Submission);
        var snapshot = await StoreSnapshot.ReadAsync(store.Redis, layout.Value);
        await snapshot.WriteAsync(Recording.PathOf(Sample));
    }
}
