using StopeGrid.Fixtures.Clusters;
using StopeGrid.Jobs;
using StopeGrid.Remote;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>
/// The base of tests that interrupt a job, and then compare its layout with the embedded silo's. A silo that is killed,
/// paused or signalled is a real process. The other silos are hosted in the test's process.
/// </summary>
public abstract class RecoveryTest : IAsyncDisposable
{
    private protected const string Id = "interrupted";

    /// <summary>The pieces that are saved before a gate stops the job. The small mine has many more.</summary>
    private protected const int PiecesBeforeGate = 3;

    /// <summary>With this probe period, no silo is declared dead within a test.</summary>
    private protected const string LongProbeSeconds = "60";

    /// <summary>Its probes are frequent, so that a dead silo is declared so within seconds.</summary>
    private protected TestCluster Cluster { get; } = new() { Settings = { ["STOPEGRID_PROBE_SECONDS"] = "1" } };

    private protected PieceGate Gate { get; } = PieceGate.AllowingFirst(PiecesBeforeGate);

    public async ValueTask DisposeAsync()
    {
        Gate.Open();
        await Cluster.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    /// <summary>Submits a job while the cluster has only one silo, which therefore coordinates it.</summary>
    private protected async Task SubmitToOnlySiloAsync(NewJob job)
    {
        await using var client = Cluster.ConnectOverHttp(Assert.Single(Cluster.Silos));
        await client.SubmitAsync(job, TestCancellation);
        await client.WaitUntilRunningAsync(job.Id);
    }

    /// <summary>
    /// Submits the small mine to the cluster's only silo, which must have no workers. It then adds a worker, and
    /// returns it once some pieces are saved and <see cref="Gate"/> holds the next.
    /// </summary>
    private protected async Task<HostedSilo> RunJobUpToGateAsync()
    {
        await SubmitToOnlySiloAsync(TestMine.Small.NewJob(Id));
        var worker = await Cluster.AddHostedSiloAsync(workers: 1, Gate);
        await Gate.WaitUntilHoldingAsync();
        await using var client = Cluster.ConnectOverHttp(worker);
        await client.WaitUntilAsync(Id, "its first pieces were saved", job => SavedPieces(job) == PiecesBeforeGate);
        return worker;
    }

    private protected static int SavedPieces(JobStatus job) => job.Progress.Solved.Values.Sum();

    /// <summary>Waits for the job through a silo that is still up, and checks its layout.</summary>
    private protected async Task<JobStatus> AssertFinishesAsync(TestMine mine, LocalSilo survivor, string id = Id)
    {
        await using var client = Cluster.ConnectOverHttp(survivor);
        return await AssertFinishesAsync(mine, client, id);
    }

    private protected static async Task<JobStatus> AssertFinishesAsync(TestMine mine, RemoteJobs client, string id = Id)
    {
        var done = await client.WaitUntilDoneAsync(id);
        await mine.AssertSameAsEmbeddedAsync(await client.FetchLayoutAsync(id, TestCancellation));
        return done;
    }
}
