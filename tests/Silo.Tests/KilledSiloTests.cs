using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Remote;
using StopeGrid.Silo.Store;
using StopeGrid.Silo.Tests.Support;
using StopeGrid.Verification;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

[Trait("Tier", "Slow")]
public sealed class KilledSiloTests : RecoveryTest
{
    [Fact]
    public async Task The_pieces_of_a_killed_worker_are_sent_again()
    {
        // The coordinator is a process too, so that the count of retries can only be its own.
        using var collector = new OtlpCollector();
        collector.SetExportVariables(Cluster.Settings);
        await Cluster.StartAsync();
        var coordinator = await Cluster.AddSiloProcessAsync(workers: 0);
        Cluster.Settings["OTEL_SDK_DISABLED"] = "true";
        await SubmitToOnlySiloAsync(TestMine.Large.NewJob(Id));
        var worker = await Cluster.AddSiloProcessAsync(workers: 1);
        await using var client = Cluster.ConnectOverHttp(coordinator);
        await client.WaitUntilAsync(Id, "the worker had saved a piece and held more", job =>
            job.Progress is { Solved.Count: 1, Running: > 0 }
        );

        worker.Process.Kill();
        await Cluster.AddHostedSiloAsync(workers: 1);

        Assert.True(await AssertFinishesAsync(TestMine.Large, client) is { Takeovers: 0, Progress.Retries: > 0 });
        await Wait.ForAsync("the count of retries", () => collector.Metrics.ContainsKey("stopegrid.pieces.retries"));
    }

    [Fact]
    public async Task A_killed_coordinator_is_replaced_with_no_client_attached_and_saved_pieces_are_not_solved_again()
    {
        await Cluster.StartAsync();
        var coordinator = await Cluster.AddSiloProcessAsync(workers: 0);
        var worker = await RunJobUpToGateAsync();

        coordinator.Process.Kill();
        Gate.Open();

        await worker.WaitForLogAsync($"Job {Id} is done");
        var done = await AssertFinishesAsync(TestMine.Small, worker);
        Assert.Equal((1, worker.Name), (done.Takeovers, done.Progress.Coordinator));
        Assert.InRange(done.Progress.Reused, PiecesBeforeGate, int.MaxValue);
    }

    [Fact]
    public async Task A_job_taken_over_after_its_time_limit_gives_the_layout_of_its_saved_work()
    {
        // The quick searches end soon. The gate holds the full one, which would not end within the test.
        var model = TestMine.Tiny.Model;
        var design = TestMine.Tiny.Design with
        {
            Search = new SearchSettings { Effort = 100, TimeLimit = TimeSpan.FromDays(1) },
        };
        await Cluster.StartAsync();
        var coordinator = await Cluster.AddSiloProcessAsync(workers: 0);
        await SubmitToOnlySiloAsync(new NewJob(Id, "mine", model, design));
        var gate = new PieceGate(allows: key => key.Contains("quick", StringComparison.Ordinal));
        var worker = await Cluster.AddHostedSiloAsync(workers: 1, gate);
        await using var store = await TestStore.OpenAsync(Cluster.Redis.Address);
        await Wait.ForAsync(
            "the second quick search to save work",
            () => store.Redis.HashKeysAsync(RedisKeys.Pieces(Id)),
            keys => keys.Any(key => key.ToString().Contains("quick1", StringComparison.Ordinal))
        );

        // The job's start is put back, so that the limit has passed for whoever takes it over.
        var twoDays = (long)TimeSpan.FromDays(2).TotalMilliseconds;
        await store.Redis.HashDecrementAsync(RedisKeys.Job(Id), "started", twoDays);
        coordinator.Process.Kill();

        await using var client = Cluster.ConnectOverHttp(worker);
        var done = await client.WaitUntilDoneAsync(Id);
        var layout = await client.FetchLayoutAsync(Id, TestCancellation);
        Assert.Equal((JobState.Done, 1, true), (done.State, done.Takeovers, layout.CutShort));
        Assert.Empty(done.Progress.Solved);
        Assert.NotEmpty(layout.Stopes);
        Assert.Empty(LayoutCheck.Run(model, design, layout).Violations);
    }
}
