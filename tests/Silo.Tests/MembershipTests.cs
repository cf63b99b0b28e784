using StopeGrid.Silo.Tests.Support;

namespace StopeGrid.Silo.Tests;

/// <summary>Silos that join and leave a cluster while it has jobs.</summary>
[Trait("Tier", "Slow")]
public sealed class MembershipTests : RecoveryTest
{
    public MembershipTests() => Cluster.Settings["STOPEGRID_PROBE_SECONDS"] = "5";

    [Fact]
    public async Task A_silo_that_leaves_disturbs_no_job_of_another_silo()
    {
        // With no workers the jobs stay open. They are many, so that the leaver's share of any hash ring holds some.
        await Cluster.StartAsync();
        await Cluster.AddHostedSiloAsync(workers: 0);
        string[] ids = [.. Enumerable.Range(0, 8).Select(number => $"open-{number}")];
        foreach (var id in ids)
            await SubmitToOnlySiloAsync(TestMine.Tiny.NewJob(id));

        var leaver = await Cluster.AddHostedSiloAsync(workers: 0);
        await leaver.LeaveAsync();
        await Cluster.AddHostedSiloAsync(workers: 2);

        await using var client = Cluster.ConnectOverHttp();
        foreach (var id in ids)
            Assert.Equal(0, (await client.WaitUntilDoneAsync(id)).Takeovers);
    }

    [Fact]
    public async Task A_silo_that_joins_in_the_middle_of_a_job_is_given_work_and_one_with_another_token_cannot_join()
    {
        await Cluster.StartAsync();
        var coordinator = await Cluster.AddHostedSiloAsync(workers: 0);
        await SubmitToOnlySiloAsync(TestMine.Small.NewJob(Id));

        var worker = await Cluster.AddHostedSiloAsync(workers: 1);

        var progress = (await AssertFinishesAsync(TestMine.Small, coordinator)).Progress;
        Assert.Equal((coordinator.Name, worker.Name), (progress.Coordinator, Assert.Single(progress.Solved).Key));

        Cluster.Settings["STOPEGRID_TOKEN"] = "another token";
        var exit = await Cluster.LaunchSiloProcess().Process.ExitAsync();
        Assert.Equal(2, exit.Code);
        Assert.Contains("refused this silo's token", exit.Error);
    }
}
