using System.Diagnostics;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Hosting;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Remote;

namespace StopeGrid.Benchmarks.Clusters;

/// <summary>One job's cost.</summary>
/// <param name="Seconds">From the first byte submitted to the layout in hand.</param>
/// <param name="SiloCpu">Processor seconds, for each silo.</param>
/// <param name="Layout">A hash of every figure and vertex.</param>
internal sealed record Lap(
    double Seconds,
    double[] SiloCpu,
    double RedisCpu,
    JobStatus Status,
    int Stopes,
    string Layout
)
{
    public int Pieces => Status.Progress.Solved.Values.Sum();
}

/// <summary>A cluster of real processes on this machine, and a client of its HTTP API.</summary>
internal sealed class Rig : IAsyncDisposable
{
    private readonly LocalCluster _cluster = new();
    private RemoteJobs? _client;

    public RemoteJobs Client =>
        _client ??= new RemoteJobs(
            new HttpTransport(_cluster.Silos[0].Url, new Variables(_cluster.Settings)),
            Console.Error.WriteLine
        );

    public IReadOnlyList<SiloProcess> Silos => _cluster.Silos;

    /// <param name="core">The one core that the silo may use, as if it had a machine to itself; null for any.</param>
    public async Task AddSiloAsync(int workers, int? core = null)
    {
        if (Silos.Count == 0)
        {
            await (
                RedisServer.IsInstalled ? _cluster.Redis.StartAsync() : throw new InputException(RedisServer.Missing)
            );
        }
        _cluster.Settings["STOPEGRID_WORKERS"] = $"{workers}";
        await LocalCluster.JoinedAsync(_cluster.Launch(core is null ? [] : ["taskset", "-c", $"{core}"]));
    }

    /// <summary>A silo in service has long since compiled its code.</summary>
    public Task WarmAsync(CancellationToken cancellation) => SolveSmallAsync(8 * Silos.Count, cancellation);

    /// <summary>Runs jobs at once, each on a lens with its own seed.</summary>
    public async Task SolveSmallAsync(int jobs, CancellationToken cancellation)
    {
        var lens = Deposits.Lens();
        var design = Deposits.Design;
        var layouts = await Task.WhenAll(
            Enumerable
                .Range(1, jobs)
                .Select(seed =>
                    Client.SolveAsync(
                        "lens",
                        lens,
                        design with
                        {
                            Search = design.Search with { Seed = seed },
                        },
                        null,
                        cancellation
                    )
                )
        );
        if (layouts.Any(layout => layout.Stopes.Count == 0))
            throw new InvalidOperationException("A job gave no stopes.");
    }

    /// <param name="coordinator">The silo that must coordinate the job; null for any.</param>
    public async Task<Lap> TimeAsync(
        BlockModel model,
        Design design,
        SiloProcess? coordinator,
        CancellationToken cancellation
    )
    {
        while (true)
        {
            var before = Cpu();
            var clock = Stopwatch.StartNew();
            var id = JobId.New();
            await Client.SubmitAsync(new NewJob(id, "timed", model, design), cancellation);
            // Coordinators are placed at random.
            if (coordinator is not null && await CoordinatorOfAsync(id, cancellation) != coordinator.Name)
            {
                await Client.CancelAsync(id, cancellation);
                continue;
            }
            var status = await Client.WaitAsync(id, null, cancellation);
            var layout = await Client.LayoutAsync(id, cancellation);
            double[] used = [.. Cpu().Zip(before, (now, then) => now - then)];
            return new Lap(
                clock.Elapsed.TotalSeconds,
                used[1..],
                used[0],
                status,
                layout.Stopes.Count,
                BlobManifest.HashOf(JobJson.Write(layout))
            );
        }
    }

    /// <summary>Resident megabytes: Redis, then each silo.</summary>
    public double[] Memory() => Each(process => process.WorkingSet64 / 1048576.0);

    public async ValueTask DisposeAsync()
    {
        await (_client?.DisposeAsync() ?? default);
        _cluster.Dispose();
    }

    private async Task<string> CoordinatorOfAsync(string id, CancellationToken cancellation) =>
        (
            await Wait.ForAsync(
                "a coordinator",
                () => Client.StatusAsync(id, cancellation),
                job => job.Progress.Coordinator != ""
            )
        )
            .Progress
            .Coordinator;

    private double[] Cpu() => Each(process => process.TotalProcessorTime.TotalSeconds);

    private double[] Each(Func<Process, double> measure) =>
        [
            .. Silos
                .Select(silo => silo.Process.Id)
                .Prepend(_cluster.Redis.ProcessId)
                .Select(id =>
                {
                    using var process = Process.GetProcessById(id);
                    return measure(process);
                }),
        ];
}
