using System.Diagnostics;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Hosting;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Remote;

namespace StopeGrid.Benchmarks.Clusters;

/// <summary>What one job cost.</summary>
/// <param name="WallSeconds">From the start of the submission until the layout has been downloaded.</param>
/// <param name="SiloCpuSeconds">The processor time of each silo.</param>
/// <param name="LayoutHash">A hash of every figure and vertex.</param>
internal sealed record JobMeasurement(
    double WallSeconds,
    double[] SiloCpuSeconds,
    double RedisCpuSeconds,
    JobStatus Status,
    int Stopes,
    string LayoutHash
)
{
    public int Pieces => Status.Progress.Solved.Values.Sum();
}

/// <summary>A cluster of real processes on this machine, and a client of its HTTP API.</summary>
internal sealed class BenchmarkCluster : IAsyncDisposable
{
    /// <summary>Meant to be enough for the runtime to optimise the solver's hot code on every silo.</summary>
    private const int WarmUpJobsPerSilo = 8;

    private const double Megabyte = 1 << 20;

    private readonly LocalCluster _cluster = new();
    private RemoteJobs? _client;

    public IReadOnlyList<SiloProcess> Silos => _cluster.Processes;

    private RemoteJobs Client =>
        _client ??= new RemoteJobs(
            new HttpTransport(Silos[0].Url, new EnvironmentVariables(_cluster.Settings)),
            Console.Error.WriteLine
        );

    /// <param name="core">The one core that the silo may use, as if it had a machine to itself; null for any.</param>
    public async Task AddSiloAsync(int workers, int? core = null)
    {
        if (!RedisServer.IsInstalled)
            throw new InputException(RedisServer.NotInstalledMessage);
        if (Silos.Count == 0)
            await _cluster.Redis.StartAsync();
        string[] launcher = core is null ? [] : ["taskset", "-c", $"{core}"];
        await _cluster.Launch(_cluster.PrepareSilo(workers), launcher).WaitUntilJoinedAsync();
    }

    /// <summary>Runs some jobs untimed, since a silo in service has long since compiled its code.</summary>
    public Task WarmUpAsync(CancellationToken cancellation) =>
        SolveSmallJobsAsync(WarmUpJobsPerSilo * Silos.Count, cancellation);

    /// <summary>Runs jobs at once, all on one small lens, each with its own seed.</summary>
    public async Task SolveSmallJobsAsync(int count, CancellationToken cancellation)
    {
        var lens = Deposits.Lens();
        var layouts = await Task.WhenAll(Enumerable.Range(1, count).Select(SolveAsync));
        if (layouts.Any(layout => layout.Stopes.Count == 0))
            throw new InvalidOperationException("A job gave no stopes.");

        Task<MineLayout> SolveAsync(int seed)
        {
            var design = Deposits.Design with { Search = Deposits.Design.Search with { Seed = seed } };
            return Client.SolveAsync("lens", lens, design, progress: null, cancellation);
        }
    }

    /// <param name="coordinator">The silo that must coordinate the job; null for any.</param>
    public async Task<JobMeasurement> MeasureAsync(
        BlockModel model,
        Design design,
        SiloProcess? coordinator,
        CancellationToken cancellation
    )
    {
        while (true)
        {
            var cpuBefore = ReadCpuSeconds();
            var clock = Stopwatch.StartNew();
            var id = JobId.New();
            await Client.SubmitAsync(new NewJob(id, "timed", model, design), cancellation);
            // Coordinators are placed at random, so a job that lands on the wrong silo is submitted again.
            if (coordinator is not null && await WaitForCoordinatorAsync(id, cancellation) != coordinator.Name)
            {
                await Client.CancelAsync(id, cancellation);
                continue;
            }
            var status = await Client.WaitAsync(id, progress: null, cancellation);
            var layout = await Client.FetchLayoutAsync(id, cancellation);
            double[] cpuUsed = [.. ReadCpuSeconds().Zip(cpuBefore, (after, before) => after - before)];
            return new JobMeasurement(
                clock.Elapsed.TotalSeconds,
                SiloCpuSeconds: cpuUsed[1..],
                RedisCpuSeconds: cpuUsed[0],
                status,
                layout.Stopes.Count,
                BlobManifest.HashOf(LayoutFormat.Write(layout))
            );
        }
    }

    /// <summary>The resident memory of Redis, and then of each silo.</summary>
    public double[] ReadResidentMegabytes() => MeasureProcesses(process => process.WorkingSet64 / Megabyte);

    public async ValueTask DisposeAsync()
    {
        if (_client is not null)
            await _client.DisposeAsync();
        _cluster.Dispose();
    }

    private async Task<string> WaitForCoordinatorAsync(string id, CancellationToken cancellation)
    {
        var status = await Wait.ForAsync(
            "a coordinator",
            () => Client.GetStatusAsync(id, cancellation),
            job => job.Progress.Coordinator != ""
        );
        return status.Progress.Coordinator;
    }

    private double[] ReadCpuSeconds() => MeasureProcesses(process => process.TotalProcessorTime.TotalSeconds);

    /// <summary>Measures Redis, and then each silo.</summary>
    private double[] MeasureProcesses(Func<Process, double> measure)
    {
        int[] ids = [_cluster.Redis.ProcessId, .. Silos.Select(silo => silo.Process.Id)];
        return Array.ConvertAll(ids, id =>
        {
            using var process = Process.GetProcessById(id);
            return measure(process);
        });
    }
}
