using StackExchange.Redis;
using StopeGrid.Fixtures;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Remote;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>A Redis that restarts, or that loses its data.</summary>
[Trait("Tier", "Slow")]
public sealed class RedisOutageTests : RecoveryTest
{
    private const string MembersKey = "stopegrid/members/stopegrid";

    [Fact]
    public async Task A_job_outlasts_a_restart_of_Redis()
    {
        await Cluster.StartAsync();
        var coordinator = await Cluster.AddHostedSiloAsync(workers: 0);
        var worker = await RunJobUpToGateAsync();

        Cluster.Redis.Kill();
        Gate.Open();
        var finished = AssertFinishesAsync(TestMine.Small, worker);
        await coordinator.WaitForLogAsync("Jobs wait for Redis");
        await Cluster.Redis.StartAsync();

        Assert.Equal(0, (await finished).Takeovers);
    }

    [Fact]
    public async Task After_Redis_loses_its_data_old_and_new_silos_are_one_cluster_and_waiting_clients_are_told()
    {
        // With no workers the jobs stay open. The paused silo must not be declared dead.
        Cluster.Settings["STOPEGRID_PROBE_SECONDS"] = LongProbeSeconds;
        await Cluster.StartAsync();
        var oldSilo = await Cluster.AddSiloProcessAsync(workers: 0);
        await using var store = await TestStore.OpenAsync(Cluster.Redis.Address);
        await using var httpClient = Cluster.ConnectOverHttp();
        await using var gatewayClient = Cluster.ConnectToGateway();
        var earlierList = await store.Redis.HashGetAllAsync(MembersKey);
        Task[] waits = [await StartWaitingForJobAsync(httpClient), await StartWaitingForJobAsync(gatewayClient)];

        // The worst order: a new silo has founded a cluster before the old one can notice the loss.
        oldSilo.Process.Signal("STOP");
        await store.SendAsync("FLUSHALL");
        await Cluster.AddHostedSiloAsync(workers: 1);
        oldSilo.Process.Signal("CONT");

        foreach (var wait in waits)
            Assert.Matches(@"^Job \w+ is lost", (await Assert.ThrowsAsync<RunException>(() => wait)).Message);
        await oldSilo.WaitForLogAsync("Redis has lost data");
        await AssertOneClusterAsync(store);
        // Only the job supervisor's reminder can start a job that is put straight into the store.
        await store.SubmitAsync("after");
        Assert.Equal(JobState.Done, (await gatewayClient.WaitUntilDoneAsync("after")).State);
        await TestMine.Small.AssertSameAsEmbeddedAsync(await httpClient.FetchLayoutAsync("after", TestCancellation));

        // As after a failover to a replica that was behind: the old silo is listed, and the new one is not.
        await ReplaceMemberListAsync(store, earlierList);
        await AssertOneClusterAsync(store);
    }

    /// <summary>Submits a job, and returns the client's wait for its layout once the job has been accepted.</summary>
    private static async Task<Task> StartWaitingForJobAsync(RemoteJobs client)
    {
        var accepted = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var solving = client.SolveAsync(TestMine.Tiny.NewJob(), accepted.SetResult);
        await accepted.Task.WaitAsync(Child.Patience, TestCancellation);
        return solving;
    }

    private static async Task ReplaceMemberListAsync(TestStore store, HashEntry[] list)
    {
        var transaction = store.Redis.CreateTransaction();
        _ = transaction.KeyDeleteAsync(MembersKey);
        _ = transaction.HashSetAsync(MembersKey, list);
        Assert.True(await transaction.ExecuteAsync());
    }

    private async Task AssertOneClusterAsync(TestStore store)
    {
        await Wait.ForAsync(
            "both silos to be listed",
            () => MemberList.ReadAsync(store.Redis),
            list => list.Active.Count() == 2
        );
        foreach (var silo in Cluster.Silos)
        {
            var seen = await Wait.ForAsync(
                "each silo to see the other",
                () => Cluster.ListSilosSeenByAsync(silo),
                silos => silos.Length == 2
            );
            Assert.Equal(Cluster.Silos.Select(one => one.Name).Order(), seen.Select(one => one.Name).Order());
        }
    }
}
