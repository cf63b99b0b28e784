using StopeGrid.Fixtures.Clusters;
using StopeGrid.Remote;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

[Trait("Tier", "Slow")]
public sealed class PausedSiloTests : RecoveryTest
{
    [Fact]
    public async Task A_coordinator_paused_until_it_is_replaced_damages_nothing_when_it_is_resumed()
    {
        await Cluster.StartAsync();
        var coordinator = await Cluster.AddSiloProcessAsync(workers: 0);
        var worker = await RunJobUpToGateAsync();

        coordinator.Process.Signal("STOP");
        await worker.WaitForLogAsync($"Job {Id} is planned here");
        coordinator.Process.Signal("CONT");
        Gate.Open();

        Assert.Equal(worker.Name, (await AssertFinishesAsync(TestMine.Small, worker)).Progress.Coordinator);
        var exit = await coordinator.Process.ExitAsync();
        Assert.Equal(1, exit.Code);
        Assert.Contains("error: This silo is out of the cluster", exit.Error);
    }

    [Fact]
    public async Task A_silo_paused_for_a_moment_carries_on_and_SIGTERM_then_hands_its_job_to_another()
    {
        // No silo is declared dead here, so the job moves only by being handed over.
        Cluster.Settings["STOPEGRID_PROBE_SECONDS"] = LongProbeSeconds;
        await Cluster.StartAsync();
        var leaver = await Cluster.AddSiloProcessAsync(workers: 1);
        var gate = PieceGate.AllowingFirst(0);
        var successor = await Cluster.AddHostedSiloAsync(workers: 1, gate);
        await using var client = Cluster.ConnectOverHttp(successor);
        var id = await SubmitUntilCoordinatedByAsync(leaver, client);
        var before = await client.WaitUntilAsync(id, "a piece was saved", job => SavedPieces(job) > 0);

        leaver.Process.Signal("STOP");
        await Task.Delay(TimeSpan.FromMilliseconds(300), TestCancellation);
        leaver.Process.Signal("CONT");
        leaver.Process.Signal("TERM");
        await leaver.WaitForLogAsync("hands its work over");
        gate.Open();

        Assert.Equal(0, (await leaver.Process.ExitAsync()).Code);
        var done = await AssertFinishesAsync(TestMine.Large, client, id);
        Assert.Equal((1, successor.Name), (done.Takeovers, done.Progress.Coordinator));
        Assert.InRange(done.Progress.Reused, SavedPieces(before), int.MaxValue);
    }

    /// <summary>
    /// Coordinators are placed at random, so a job that lands on another silo is cancelled and replaced.
    /// </summary>
    /// <returns>The id of the job that is kept.</returns>
    private static async Task<string> SubmitUntilCoordinatedByAsync(LocalSilo silo, RemoteJobs client)
    {
        while (true)
        {
            var id = (await client.SubmitAsync(TestMine.Large.NewJob(), TestCancellation)).Id;
            var status = await client.WaitUntilAsync(id, "it had reported", job => job.Progress.Coordinator != "");
            if (status.Progress.Coordinator == silo.Name)
                return id;
            await client.CancelAsync(id, TestCancellation);
        }
    }
}
