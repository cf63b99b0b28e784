using System.Net;
using System.Net.Sockets;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Jobs;
using StopeGrid.Silo.Tests.Rig;
using static StopeGrid.Silo.Tests.Rig.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>One silo on a <see cref="ManagedRedis"/>, which each test breaks and mends.</summary>
public sealed class RedisFaultTests(RedisFaultTests.Running running) : IClassFixture<RedisFaultTests.Running>
{
    private TestCluster Cluster => running.Cluster;

    [Theory]
    [InlineData("CONFIG SET maxmemory 1", "CONFIG SET maxmemory 0", "Redis is out of memory")]
    [InlineData("ACL SETUSER default -sadd", "ACL SETUSER default +sadd", "(SADD)")]
    [InlineData("ACL SETUSER default -hmget -hget", "ACL SETUSER default +hmget +hget", "(NOPERM)")]
    [InlineData("REPLICAOF 127.0.0.1 PORT", "REPLICAOF NO ONE", "read-only replica")]
    [InlineData("MISCONF", "CONFIG SET stop-writes-on-bgsave-error no", "cannot write to its disk")]
    [InlineData(
        "ACL SETUSER default >new; CLIENT KILL USER default",
        "ACL SETUSER default nopass",
        "refused the password"
    )]
    public async Task A_refusal_is_named_to_a_submitter_to_a_waiting_client_and_in_the_log_and_the_job_is_kept(
        string fault,
        string remedy,
        string cause
    )
    {
        var notes = new Notes();
        await using var admin = await running.OpenAsOperatorAsync();
        await using var outside = Cluster.Client();
        await using var inside = Cluster.GatewayClient();
        await using var waiter = Cluster.Client(note: notes.Add);
        var job = Mine.Endless.Job();
        var accepted = new TaskCompletionSource();
        var waiting = waiter.SolveAsync(job, accepted.SetResult, null, Test);
        await accepted.Task.WaitAsync(Child.Patience, Test);
        await inside.ReachesAsync(job.Id, "it had a coordinator", seen => seen.State == JobState.Running);
        // The replica's primary: a port that is this test's, and where nothing listens.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        var port = Ports.Take();
        closed.Bind(new IPEndPoint(IPAddress.Loopback, port));
        try
        {
            await (fault == "MISCONF" ? FailSnapshotAsync(admin) : admin.SendAsync(fault.Replace("PORT", $"{port}")));
            var refusals = await Task.WhenAll(
                new[] { outside, inside }.Select(client =>
                    Assert.ThrowsAsync<RunException>(() =>
                        client.SubmitAsync(Mine.Tiny.Job(), Test).WaitAsync(Child.Patience, Test)
                    )
                )
            );
            Assert.All(refusals, refusal => Assert.Contains(cause, refusal.Message));
            await notes.IncludeAsync(cause, waiting);
            await Cluster.Silos[0].Process.PrintsAsync(cause);
        }
        finally
        {
            await admin.SendAsync(remedy);
            await running.MendedAsync();
        }

        var kept = await outside.ReachesAsync(job.Id, "it was free to go on", seen => seen.Error is null);
        Assert.Equal((JobState.Running, 0), (kept.State, kept.Takeovers));
        await outside.CancelAsync(job.Id, Test);
        Assert.EndsWith("was cancelled.", (await Assert.ThrowsAsync<RunException>(() => waiting)).Message);
    }

    [Fact]
    public async Task While_Redis_is_full_a_new_client_sees_why_and_can_cancel_and_delete_a_job()
    {
        await using var admin = await running.OpenAsOperatorAsync();
        await using var client = Cluster.Client();
        var old = await client.SubmitAsync(Mine.Endless.Job(), Test);
        await admin.SendAsync("CONFIG SET maxmemory 1");
        try
        {
            await client.ReachesAsync(old.Id, "it was held up", seen => seen.Error is not null);
            var status = await Cluster.OutputOfAsync("jobs", "status", old.Id, Cluster.Option("--cluster"));
            Assert.Matches("\nHeld up +Redis is out of memory", status);
            // The remedy must work while Redis is full.
            await client.CancelAsync(old.Id, Test);
            await client.DeleteAsync(old.Id, Test);
        }
        finally
        {
            await admin.SendAsync("CONFIG SET maxmemory 0");
        }
    }

    [Fact]
    public async Task A_job_that_no_coordinator_was_woken_for_is_recovered_and_outlasts_a_refusal_to_save_its_pieces()
    {
        await using var admin = await running.OpenAsOperatorAsync();
        await using var client = Cluster.Client();
        // Only the keys of saved pieces are left out.
        await admin.SendAsync(
            "ACL SETUSER default resetkeys ~stopegrid/* ~stopegrid:[^p]* ~stopegrid:pieces:\\? %R~stopegrid:pieces:*"
        );
        try
        {
            await admin.SubmitAsync("orphan");
            var held = await client.ReachesAsync("orphan", "it was held up", seen => seen.Error is not null);
            Assert.Matches("NOPERM.*HSET", held.Error);
        }
        finally
        {
            await admin.SendAsync("ACL SETUSER default resetkeys ~stopegrid*");
        }

        Assert.Equal(0, (await client.WaitAsync("orphan", null, Test).WaitAsync(Child.Patience, Test)).Takeovers);
        await Mine.Small.AssertSameAsEmbeddedAsync(await client.LayoutAsync("orphan", Test));
    }

    /// <summary>A folder in the snapshot's place makes it fail, whoever runs the test.</summary>
    private async Task FailSnapshotAsync(StoreRig admin)
    {
        Directory.CreateDirectory(Path.Combine(Cluster.Processes.Redis.Folder, "dump.rdb"));
        await admin.Redis.ExecuteAsync("CONFIG", "SET", "save", "3600 1");
        await admin.SendAsync("BGSAVE");
        await Wait.ForAsync(
            "the snapshot to fail",
            async () => $"{await admin.Redis.ExecuteAsync("INFO", "persistence")}",
            info => info.Contains("rdb_last_bgsave_status:err")
        );
    }

    public sealed class Running : IAsyncLifetime
    {
        private readonly TestCluster _cluster = new(ManagedRedis.Create());

        /// <summary>Skips the test where there is no Redis.</summary>
        internal TestCluster Cluster
        {
            get
            {
                NeedRedis();
                return _cluster;
            }
        }

        public async ValueTask InitializeAsync()
        {
            if (RedisServer.IsInstalled)
                await _cluster.StartAsync(1);
        }

        public ValueTask DisposeAsync()
        {
            _cluster.Dispose();
            return default;
        }

        internal Task<StoreRig> OpenAsOperatorAsync() =>
            StoreRig.OpenAsync(Cluster.Processes.Redis.Address + ManagedRedis.AsOperator);

        /// <summary>Waits until the silo has reconnected.</summary>
        internal async Task MendedAsync()
        {
            using var http = Cluster.Http();
            await Wait.ForAsync(
                "the silo to use Redis again",
                () => http.GetAsync("/v1/jobs", Test),
                reply => reply.IsSuccessStatusCode
            );
        }
    }
}
