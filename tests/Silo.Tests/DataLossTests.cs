using StopeGrid.Fixtures;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Silo.Tests.Rig;
using static StopeGrid.Silo.Tests.Rig.TestCluster;

namespace StopeGrid.Silo.Tests;

public class DataLossTests
{
    private const string Members = "stopegrid/members/stopegrid";

    [Fact]
    public async Task After_Redis_loses_its_data_old_and_new_silos_are_one_cluster_and_waiting_clients_are_told()
    {
        using var cluster = new TestCluster();
        // With no workers, the job stays open. The probe period is long, so that the paused silo is not voted out.
        cluster.Settings["STOPEGRID_WORKERS"] = "0";
        cluster.Settings["STOPEGRID_PROBE_SECONDS"] = "60";
        await cluster.StartAsync(1);
        var old = cluster.Silos[0];
        await using var store = await StoreRig.OpenAsync(cluster.Processes.Redis.Address);
        await using var outside = cluster.Client();
        await using var inside = cluster.GatewayClient();
        var earlierList = await store.Redis.HashGetAllAsync(Members);
        var waits = new List<Task>();
        foreach (var client in new[] { outside, inside })
        {
            var accepted = new TaskCompletionSource();
            waits.Add(client.SolveAsync(Mine.Tiny.Job(), accepted.SetResult, null, Test));
            await accepted.Task.WaitAsync(Child.Patience, Test);
        }

        // The worst order: a new silo has founded a cluster before the old one can notice the loss.
        old.Process.Signal("STOP");
        await store.SendAsync("FLUSHALL");
        cluster.Settings["STOPEGRID_WORKERS"] = "1";
        await cluster.Processes.AddSilosAsync(1);
        old.Process.Signal("CONT");

        foreach (var wait in waits)
        {
            Assert.Matches(
                @"^Job \w+ is lost",
                (await Assert.ThrowsAsync<RunException>(() => wait.WaitAsync(Child.Patience, Test))).Message
            );
        }
        await old.Process.PrintsAsync("Redis has lost data");
        await AssertOneClusterAsync(cluster, store);
        // Only the keeper's reminder can start a job that is put straight into the store.
        await store.SubmitAsync("after");
        Assert.Equal(
            JobState.Done,
            (await inside.WaitAsync("after", null, Test).WaitAsync(Child.Patience, Test)).State
        );
        await Mine.Small.AssertSameAsEmbeddedAsync(await outside.LayoutAsync("after", Test));

        // As after a failover to a replica that was behind: the old silo is listed, and the new one is not.
        var rollback = store.Redis.CreateTransaction();
        _ = rollback.KeyDeleteAsync(Members);
        _ = rollback.HashSetAsync(Members, earlierList);
        Assert.True(await rollback.ExecuteAsync());
        await AssertOneClusterAsync(cluster, store);
    }

    private static async Task AssertOneClusterAsync(TestCluster cluster, StoreRig store)
    {
        await Wait.ForAsync(
            "both silos to be listed",
            () => MemberList.ReadAsync(store.Redis),
            list => list.Active.Count() == 2
        );
        foreach (var silo in cluster.Silos)
        {
            var seen = await Wait.ForAsync(
                "each silo to see the other",
                () => cluster.SilosSeenByAsync(silo),
                all => all.Length == 2
            );
            Assert.Equal(cluster.Silos.Select(one => one.Name).Order(), seen.Select(one => one.Name).Order());
        }
    }
}
