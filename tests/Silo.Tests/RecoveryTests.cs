using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Jobs;
using StopeGrid.Remote;
using StopeGrid.Silo.Tests.Rig;
using static StopeGrid.Silo.Tests.Rig.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>
/// Starts a job on two silos, lets a test strike in the middle of it, and checks the layout against the embedded one.
/// </summary>
public abstract class MidJob : IDisposable
{
    private protected const string Id = "struck";

    private protected TestCluster Cluster { get; } = new() { Settings = { ["STOPEGRID_PROBE_SECONDS"] = "1" } };

    private protected SiloProcess Coordinator { get; private set; } = null!;

    private protected SiloProcess Worker { get; private set; } = null!;

    public void Dispose()
    {
        Cluster.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Returns once both silos have saved a piece, and hold more.</summary>
    /// <returns>How many pieces had been saved.</returns>
    private protected async Task<int> BeginAsync()
    {
        await Cluster.StartAsync(2);
        await using var client = Cluster.Client();
        return await BeginAsync(client);
    }

    private protected async Task<int> BeginAsync(RemoteJobs client)
    {
        await client.SubmitAsync(Mine.Large.Job(Id), Test);
        var progress = (
            await client.ReachesAsync(Id, "both silos had worked", job =>
                job.Progress is { Solved.Count: 2, Running: >= 2 }
            )
        ).Progress;
        Coordinator = Cluster.Silos.Single(silo => silo.Name == progress.Coordinator);
        Worker = Cluster.Silos.Single(silo => silo != Coordinator);
        return progress.Solved.Values.Sum();
    }

    private protected async Task<JobStatus> FinishAsync(SiloProcess survivor)
    {
        await using var client = Cluster.Client(survivor);
        return await FinishAsync(client);
    }

    private protected static async Task<JobStatus> FinishAsync(RemoteJobs client)
    {
        var done = await client.WaitAsync(Id, null, Test).WaitAsync(Child.Patience, Test);
        await Mine.Large.AssertSameAsEmbeddedAsync(await client.LayoutAsync(Id, Test));
        return done;
    }
}

public sealed class KilledSiloTests : MidJob
{
    [Fact]
    public async Task The_pieces_of_a_killed_worker_are_sent_again()
    {
        using var collector = new Collector();
        collector.Direct(Cluster.Settings);
        await BeginAsync();
        Worker.Process.Kill();
        Assert.True(await FinishAsync(Coordinator) is { Takeovers: 0, Progress.Retries: > 0 });
        await Wait.ForAsync("the count of retries", () => collector.Metrics.ContainsKey("stopegrid.pieces.retries"));
    }

    [Fact]
    public async Task A_silo_that_leaves_disturbs_no_job_of_another_silo()
    {
        // With no workers the jobs stay open. They are many, so that the leaver's share of any hash ring holds some.
        Cluster.Settings["STOPEGRID_WORKERS"] = "0";
        await Cluster.StartAsync(1);
        await using var client = Cluster.Client(Cluster.Silos[0]);
        string[] ids = [.. Enumerable.Range(0, 8).Select(n => $"open-{n}")];
        foreach (var id in ids)
        {
            await client.SubmitAsync(Mine.Tiny.Job(id), Test);
            await client.ReachesAsync(id, "it had a coordinator", job => job.State == JobState.Running);
        }

        await Cluster.Processes.AddSilosAsync(1);
        Cluster.Silos[1].Process.Signal("TERM");
        await Cluster.Silos[1].Process.ExitAsync();
        Cluster.Settings["STOPEGRID_WORKERS"] = "2";
        await Cluster.Processes.AddSilosAsync(1);

        foreach (var id in ids)
            Assert.Equal(0, (await client.WaitAsync(id, null, Test).WaitAsync(Child.Patience, Test)).Takeovers);
    }

    [Fact]
    public async Task Clients_that_start_while_every_silo_is_dead_wait_for_the_takeover()
    {
        await Cluster.StartAsync(2);
        foreach (var silo in Cluster.Silos)
            silo.Process.Kill();
        // The list of members shows that a cluster is there.
        Cluster.Settings["STOPEGRID_CONNECT_SECONDS"] = "0";
        var notes = new Notes();
        await using var inside = Cluster.GatewayClient(notes.Add);
        var submitted = inside.SubmitAsync(Mine.Tiny.Job(Id), Test);
        await notes.IncludeAsync("is not ready", submitted);
        // Until the silo restarts, its port shows nothing.
        Cluster.Settings["STOPEGRID_CONNECT_SECONDS"] = "300";
        var outsideNotes = new Notes();
        await using var outside = Cluster.Client(Cluster.Silos[0], outsideNotes.Add);
        var listed = outside.ListAsync(1, Test);

        Cluster.Settings.Remove("STOPEGRID_CONNECT_SECONDS");
        Cluster.Processes.Restart(Cluster.Silos[0]);

        // It cannot join until the other silo has been voted out, and says so meanwhile.
        await outsideNotes.IncludeAsync("is not ready", listed);
        await Task.WhenAll(submitted, listed).WaitAsync(Child.Patience, Test);
        await Mine.Tiny.AssertSameAsEmbeddedAsync(await outside.SolveAsync(Mine.Tiny.Job(Id), () => { }, null, Test));
    }

    [Fact]
    public async Task A_killed_coordinator_is_replaced_with_no_client_attached_and_saved_pieces_are_not_solved_again()
    {
        var saved = await BeginAsync();
        Coordinator.Process.Kill();
        await Worker.Process.PrintsAsync($"Job {Id} is done");
        var done = await FinishAsync(Worker);
        Assert.Equal((1, Worker.Name), (done.Takeovers, done.Progress.Coordinator));
        Assert.InRange(done.Progress.Reused, saved, int.MaxValue);
    }

    [Fact]
    public async Task After_every_silo_is_killed_a_new_one_at_another_address_resumes_and_a_waiting_client_finds_it()
    {
        await Cluster.StartAsync(2);
        await using var client = Cluster.GatewayClient();
        var saved = await BeginAsync(client);
        Coordinator.Process.Kill();
        Worker.Process.Kill();
        var finished = FinishAsync(client);

        await Cluster.Processes.AddSilosAsync(1);

        var done = await finished;
        Assert.Equal(Cluster.Silos[2].Name, done.Progress.Coordinator);
        Assert.InRange(done.Progress.Reused, saved, int.MaxValue);
    }
}

public sealed class StalledPartTests : MidJob
{
    [Fact]
    public async Task A_job_outlasts_a_restart_of_Redis()
    {
        await BeginAsync();
        Cluster.Processes.Redis.Kill();
        var finished = FinishAsync(Worker);
        await Coordinator.Process.PrintsAsync("Jobs wait for Redis");
        await Cluster.Processes.Redis.StartAsync();
        Assert.Equal(0, (await finished).Takeovers);
    }

    [Fact]
    public async Task A_coordinator_paused_until_it_is_replaced_spoils_nothing_when_it_is_resumed()
    {
        await BeginAsync();
        Coordinator.Process.Signal("STOP");
        await Worker.Process.PrintsAsync($"Job {Id} is planned here");
        Coordinator.Process.Signal("CONT");

        Assert.Equal(Worker.Name, (await FinishAsync(Worker)).Progress.Coordinator);
        var expelled = await Coordinator.Process.ExitAsync();
        Assert.Equal(1, expelled.Code);
        Assert.Contains("error: This silo is out of the cluster", expelled.Error);
    }

    [Fact]
    public async Task A_worker_paused_for_a_moment_carries_on_and_SIGTERM_then_hands_the_job_to_it()
    {
        // No silo is ever voted out here, so the job moves only by being handed over.
        Cluster.Settings["STOPEGRID_PROBE_SECONDS"] = "60";
        var saved = await BeginAsync();
        Worker.Process.Signal("STOP");
        await Task.Delay(300, Test);
        Worker.Process.Signal("CONT");
        Coordinator.Process.Signal("TERM");

        Assert.Equal(0, (await Coordinator.Process.ExitAsync()).Code);
        var done = await FinishAsync(Worker);
        Assert.Equal((1, Worker.Name), (done.Takeovers, done.Progress.Coordinator));
        Assert.InRange(done.Progress.Reused, saved, int.MaxValue);
    }

    [Fact]
    public async Task A_silo_that_joins_in_the_middle_of_a_job_is_given_work_and_one_with_another_token_cannot_join()
    {
        Cluster.Settings["STOPEGRID_PROBE_SECONDS"] = "5";
        Cluster.Settings["STOPEGRID_WORKERS"] = "0";
        await Cluster.StartAsync(1);
        await using var client = Cluster.Client();
        await client.SubmitAsync(Mine.Small.Job(Id), Test);
        await client.ReachesAsync(Id, "it had a coordinator", job => job.State == JobState.Running);

        Cluster.Settings["STOPEGRID_WORKERS"] = "1";
        await Cluster.Processes.AddSilosAsync(1);

        var progress = (await client.WaitAsync(Id, null, Test)).Progress;
        Assert.Equal(
            (Cluster.Silos[0].Name, Cluster.Silos[1].Name),
            (progress.Coordinator, Assert.Single(progress.Solved).Key)
        );
        await Mine.Small.AssertSameAsEmbeddedAsync(await client.LayoutAsync(Id, Test));

        Cluster.Settings["STOPEGRID_TOKEN"] = "another token";
        var stranger = await Cluster.Processes.Launch().Process.ExitAsync();
        Assert.Equal(2, stranger.Code);
        Assert.Contains("refused this silo's token", stranger.Error);
    }
}
