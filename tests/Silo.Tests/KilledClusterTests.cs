using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>What happens after every silo of a cluster has been killed.</summary>
[Trait("Tier", "Slow")]
public sealed class KilledClusterTests : RecoveryTest
{
    [Fact]
    public async Task Clients_that_start_while_every_silo_is_dead_wait_for_the_takeover()
    {
        await Cluster.StartAsync(siloProcesses: 2);
        foreach (var silo in Cluster.Silos.Cast<SiloProcess>())
            silo.Process.Kill();
        // The list of members shows that a cluster is there.
        Cluster.Settings["STOPEGRID_CONNECT_SECONDS"] = "0";
        var gatewayNotes = new ClientNotes();
        await using var gatewayClient = Cluster.ConnectToGateway(gatewayNotes.Add);
        var submitted = gatewayClient.SubmitAsync(TestMine.Tiny.NewJob(Id), TestCancellation);
        await gatewayNotes.WaitForAsync("is not ready", submitted);
        // Until the silo restarts, its port shows nothing.
        Cluster.Settings["STOPEGRID_CONNECT_SECONDS"] = "300";
        var httpNotes = new ClientNotes();
        await using var httpClient = Cluster.ConnectOverHttp(Cluster.Silos[0], httpNotes.Add);
        var listed = httpClient.ListAsync(1, TestCancellation);

        Cluster.Settings.Remove("STOPEGRID_CONNECT_SECONDS");
        Cluster.LaunchHostedSilo(replacing: Cluster.Silos[0]);

        // It cannot join until the other silo has been declared dead, and says so meanwhile.
        await httpNotes.WaitForAsync("is not ready", listed);
        await Task.WhenAll(submitted, listed).WaitAsync(Child.Patience, TestCancellation);
        await TestMine.Tiny.AssertSameAsEmbeddedAsync(await httpClient.SolveAsync(TestMine.Tiny.NewJob(Id)));
    }

    [Fact]
    public async Task A_new_silo_at_another_address_resumes_a_job_and_a_waiting_client_finds_it()
    {
        await Cluster.StartAsync(siloProcesses: 2);
        await using var client = Cluster.ConnectToGateway();
        await client.SubmitAsync(TestMine.Large.NewJob(Id), TestCancellation);
        var before = await client.WaitUntilAsync(Id, "a piece was saved", job => SavedPieces(job) > 0);
        foreach (var silo in Cluster.Silos.Cast<SiloProcess>())
            silo.Process.Kill();
        var finished = AssertFinishesAsync(TestMine.Large, client);

        var newSilo = await Cluster.AddHostedSiloAsync(workers: 1);

        var done = await finished;
        Assert.Equal(newSilo.Name, done.Progress.Coordinator);
        Assert.InRange(done.Progress.Reused, SavedPieces(before), int.MaxValue);
    }
}
