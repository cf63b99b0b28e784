using System.Net;
using System.Net.Sockets;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Jobs;
using StopeGrid.Remote;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>A Redis that is running but refuses commands. Each test causes a refusal, and then removes it.</summary>
[Trait("Tier", "Slow")]
public sealed class RedisRefusalTests(SiloOnManagedRedis shared) : IClassFixture<SiloOnManagedRedis>
{
    /// <summary>Stands for the steps of <see cref="FailSnapshotAsync"/>, which are more than commands.</summary>
    private const string FailedSnapshot = "a failed snapshot";

    private TestCluster Cluster => shared.Cluster;

    [Theory]
    [InlineData("CONFIG SET maxmemory 1", "CONFIG SET maxmemory 0", "Redis is out of memory")]
    [InlineData("ACL SETUSER default -sadd", "ACL SETUSER default +sadd", "(SADD)")]
    [InlineData("ACL SETUSER default -hmget -hget", "ACL SETUSER default +hmget +hget", "(NOPERM)")]
    [InlineData("REPLICAOF 127.0.0.1 PORT", "REPLICAOF NO ONE", "read-only replica")]
    [InlineData(FailedSnapshot, "CONFIG SET stop-writes-on-bgsave-error no", "cannot write to its disk")]
    [InlineData(
        "ACL SETUSER default >new; CLIENT KILL USER default",
        "ACL SETUSER default nopass",
        "refused the password"
    )]
    public async Task A_refusal_is_named_to_a_submitter_to_a_waiting_client_and_in_the_log_and_the_job_is_kept(
        string breakage,
        string remedy,
        string cause
    )
    {
        var notes = new ClientNotes();
        await using var admin = await OpenAsOperatorAsync(Cluster);
        await using var httpClient = Cluster.ConnectOverHttp();
        await using var gatewayClient = Cluster.ConnectToGateway();
        await using var waitingClient = Cluster.ConnectOverHttp(note: notes.Add);
        var job = TestMine.Tiny.NewJob();
        var accepted = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var waiting = waitingClient.SolveAsync(job, accepted.SetResult);
        await accepted.Task.WaitAsync(Child.Patience, TestCancellation);
        await gatewayClient.WaitUntilRunningAsync(job.Id);
        // The replica's primary: a port that is this test's, and where nothing listens.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        var port = Ports.Take();
        closed.Bind(new IPEndPoint(IPAddress.Loopback, port));
        try
        {
            if (breakage == FailedSnapshot)
                await FailSnapshotAsync(admin);
            else
                await admin.SendAsync(breakage.Replace("PORT", $"{port}"));

            await Task.WhenAll(AssertRefusedAsync(httpClient, cause), AssertRefusedAsync(gatewayClient, cause));
            await notes.WaitForAsync(cause, waiting);
            await Cluster.Silos[0].WaitForLogAsync(cause);
        }
        finally
        {
            await admin.SendAsync(remedy);
            await WaitUntilSiloUsesRedisAsync();
        }

        var kept = await httpClient.WaitUntilAsync(job.Id, "it was free to go on", seen => seen.Error is null);
        Assert.Equal((JobState.Running, 0), (kept.State, kept.Takeovers));
        await httpClient.CancelAsync(job.Id, TestCancellation);
        Assert.EndsWith("was cancelled.", (await Assert.ThrowsAsync<RunException>(() => waiting)).Message);
    }

    [Fact]
    public async Task While_Redis_is_full_a_new_client_sees_why_and_can_cancel_and_delete_a_job()
    {
        await using var admin = await OpenAsOperatorAsync(Cluster);
        await using var client = Cluster.ConnectOverHttp();
        var job = await client.SubmitAsync(TestMine.Tiny.NewJob(), TestCancellation);
        await admin.SendAsync("CONFIG SET maxmemory 1");
        try
        {
            await client.WaitUntilAsync(job.Id, "it was blocked", seen => seen.Error is not null);
            var status = await Cluster.OutputOfAsync("jobs", "status", job.Id, Cluster.ClusterOption);
            Assert.Matches("\nHeld up +Redis is out of memory", status);
            // The remedy must work while Redis is full.
            await client.CancelAsync(job.Id, TestCancellation);
            await client.DeleteAsync(job.Id, TestCancellation);
        }
        finally
        {
            await admin.SendAsync("CONFIG SET maxmemory 0");
        }
    }

    [Fact]
    public async Task A_job_that_no_coordinator_was_woken_for_is_recovered_and_outlasts_a_refusal_to_save_its_pieces()
    {
        // The shared silo has no workers.
        await using var cluster = new TestCluster(ManagedRedis.Create());
        await cluster.StartAsync(hostedSilos: 1);
        await using var admin = await OpenAsOperatorAsync(cluster);
        await using var client = cluster.ConnectOverHttp();
        // Only the keys of saved pieces are made read-only.
        await admin.SendAsync(
            "ACL SETUSER default resetkeys ~stopegrid/* ~stopegrid:[^p]* ~stopegrid:pieces:\\? %R~stopegrid:pieces:*"
        );

        await admin.SubmitAsync("orphan");
        var blocked = await client.WaitUntilAsync("orphan", "it was blocked", seen => seen.Error is not null);
        Assert.Matches("NOPERM.*HSET", blocked.Error);

        await admin.SendAsync("ACL SETUSER default resetkeys ~stopegrid*");
        Assert.Equal(0, (await client.WaitUntilDoneAsync("orphan")).Takeovers);
        await TestMine.Small.AssertSameAsEmbeddedAsync(await client.FetchLayoutAsync("orphan", TestCancellation));
    }

    private static Task<TestStore> OpenAsOperatorAsync(TestCluster cluster) =>
        TestStore.OpenAsync(cluster.Redis.Address + ManagedRedis.AsOperator);

    private static async Task AssertRefusedAsync(RemoteJobs client, string cause)
    {
        var submitting = client.SubmitAsync(TestMine.Tiny.NewJob(), TestCancellation);
        var refusal = await Assert.ThrowsAsync<RunException>(() =>
            submitting.WaitAsync(Child.Patience, TestCancellation)
        );
        Assert.Contains(cause, refusal.Message);
    }

    /// <summary>A folder in the snapshot's place makes it fail, whoever runs the test.</summary>
    private async Task FailSnapshotAsync(TestStore admin)
    {
        Directory.CreateDirectory(Path.Combine(Cluster.Redis.Folder, "dump.rdb"));
        await admin.Redis.ExecuteAsync("CONFIG", "SET", "save", "3600 1");
        await admin.SendAsync("BGSAVE");
        await Wait.ForAsync(
            "the snapshot to fail",
            async () => $"{await admin.Redis.ExecuteAsync("INFO", "persistence")}",
            info => info.Contains("rdb_last_bgsave_status:err")
        );
    }

    private async Task WaitUntilSiloUsesRedisAsync()
    {
        using var http = Cluster.CreateRawHttpClient();
        await Wait.ForAsync(
            "the silo to use Redis again",
            () => http.GetAsync("/v1/jobs", TestCancellation),
            reply => reply.IsSuccessStatusCode
        );
    }
}
