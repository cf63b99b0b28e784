using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Remote;
using StopeGrid.Silo.Store;
using StopeGrid.Silo.Tests.Rig;
using StopeGrid.Verification;
using static StopeGrid.Silo.Tests.Rig.TestCluster;

namespace StopeGrid.Silo.Tests;

public sealed class LateTakeoverTests : IDisposable
{
    private const string Id = "late";

    private readonly TestCluster _cluster = new() { Settings = { ["STOPEGRID_PROBE_SECONDS"] = "1" } };

    public void Dispose() => _cluster.Dispose();

    [Fact]
    public async Task A_job_taken_over_after_its_time_limit_gives_the_layout_of_its_saved_work()
    {
        // The quick searches end soon, and the full one does not end within the test.
        var model = Mine.Tiny.Model;
        var design = Mine.Tiny.Design with
        {
            Search = new SearchSettings() { Effort = 100, TimeLimit = TimeSpan.FromDays(1) },
        };
        await _cluster.StartAsync(2);
        await using var store = await StoreRig.OpenAsync(_cluster.Processes.Redis.Address);
        await using var submitter = _cluster.Client();
        await submitter.SubmitAsync(new NewJob(Id, "mine", model, design), Test);
        await Wait.ForAsync(
            "the second quick search had saved work",
            () => store.Redis.HashKeysAsync($"stopegrid:pieces:{Id}"),
            keys => keys.Any(key => key.ToString().Contains("quick1", StringComparison.Ordinal))
        );
        var running = await submitter.ReachesAsync(Id, "it had reported", job => job.Progress.Coordinator is not null);
        var coordinator = _cluster.Silos.Single(silo => silo.Name == running.Progress.Coordinator);

        // The job's start is put back, so that the limit has passed for whoever takes it over.
        await store.Redis.HashDecrementAsync(
            JobTable.KeyOf(Id),
            "started",
            (long)TimeSpan.FromDays(2).TotalMilliseconds
        );
        coordinator.Process.Kill();

        await using var client = _cluster.Client(_cluster.Silos.Single(silo => silo != coordinator));
        var done = await client.WaitAsync(Id, null, Test).WaitAsync(Child.Patience, Test);
        var layout = await client.LayoutAsync(Id, Test);
        Assert.Equal((JobState.Done, 1, true), (done.State, done.Takeovers, layout.CutShort));
        Assert.Empty(done.Progress.Solved);
        Assert.NotEmpty(layout.Stopes);
        Assert.Empty(LayoutCheck.Run(model, design, layout).Violations);
    }
}
