using System.Text;
using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>
/// The <c>stopegrid</c> command against two silo processes, with what all three export to a collector.
/// </summary>
[Trait("Tier", "Slow")]
public sealed class TracedJobTests(TwoSiloProcesses shared) : IClassFixture<TwoSiloProcesses>, IDisposable
{
    private static readonly string[] Metrics =
    [
        "jobs.queued",
        "pieces.queued",
        "workers.busy",
        "piece.duration",
        "raise.gap",
    ];

    private readonly Scratch _scratch = new();

    private TestCluster Cluster => shared.Cluster;

    private OtlpCollector Collector => shared.Collector;

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Both_silos_and_the_client_work_in_one_trace_and_export_their_logs_and_metrics()
    {
        var project = MineFiles.Write(_scratch, TestMine.Large.Model);
        await using var client = Cluster.ConnectOverHttp();

        using var solve = Cluster.StartCommand(
            "solve",
            project,
            "--out",
            _scratch.PathOf("out"),
            Cluster.ClusterOption
        );
        var id = await solve.WaitForJobIdAsync();
        var exit = await solve.ExitAsync();

        Assert.True(exit.Code == 0, exit.ToString());
        var done = await client.GetStatusAsync(id, TestCancellation);
        Assert.Equal(Cluster.Silos.Select(silo => silo.Name).Order(), done.Progress.Solved.Keys.Order());
        var trace = await AssertOneTraceAsync(done);
        await Wait.ForAsync("a log line in the trace", () =>
            Collector.Logs.Any(log => log.Trace == trace && log.Text.Contains($"Job {id} is done"))
        );
        Assert.Contains($"TraceId:{trace}", Cluster.Logs);
        foreach (var metric in Metrics)
            await Wait.ForAsync(metric, () => Collector.Metrics.ContainsKey($"stopegrid.{metric}"));
    }

    [Theory]
    [InlineData("jobs cancel", 1)]
    [InlineData("a signal", 130)]
    public async Task Cancelling_stops_running_solves_and_frees_the_workers(string cancelledBy, int exitCode)
    {
        var project = MineFiles.Write(_scratch, TestMine.Large.Model);
        var server = Cluster.ServerOption;
        using var solve = Cluster.StartCommand(
            "solve",
            project,
            "--out",
            _scratch.PathOf("out"),
            "--effort=100",
            server
        );
        var id = await solve.WaitForJobIdAsync();
        await Wait.ForAsync("both workers to be busy", Cluster.CountBusyWorkersAsync, busy => busy == 2);
        Assert.EndsWith("Cancel it first.\n", (await Cluster.RunCommandAsync("jobs", "delete", id, server)).Error);

        if (cancelledBy == "a signal")
        {
            solve.Signal("TERM");
        }
        else
        {
            var output = await Cluster.OutputOfAsync("jobs", "cancel", id, Cluster.ClusterOption);
            Assert.Equal($"Job {id} is cancelled.\n", output);
        }

        Assert.Equal(exitCode, (await solve.ExitAsync()).Code);
        await Wait.ForAsync("the workers to be free", Cluster.CountBusyWorkersAsync, busy => busy == 0);
        await Wait.ForAsync("a solve that was stopped part-way", () =>
            SpansOf(id).Any(span => IsPiece(span) && span.Tags.ContainsKey("stopegrid.cancelled"))
        );
        var json = await Cluster.OutputOfAsync("jobs", "status", id, "--json", server);
        Assert.Equal(JobState.Cancelled, JobJson.Read<JobStatus>(Encoding.UTF8.GetBytes(json)).State);
        Assert.False(Path.Exists(_scratch.PathOf("out")));
    }

    private static bool IsPiece(ReceivedSpan span) => span.Name is "search" or "raise";

    private IEnumerable<ReceivedSpan> SpansOf(string job) =>
        Collector.Spans.Where(span => span.Tags.GetValueOrDefault("stopegrid.job") == job);

    /// <returns>The id of the trace.</returns>
    private async Task<string> AssertOneTraceAsync(JobStatus job)
    {
        await Wait.ForAsync("every piece's span", () =>
            SpansOf(job.Id).Any(span => span.Name == "job")
            && SpansOf(job.Id).Any(span => span.Name == "accept")
            && SpansOf(job.Id).Count(IsPiece) >= job.Progress.Solved.Values.Sum()
        );

        var trace = Assert.Single(SpansOf(job.Id).Select(span => span.Trace).Distinct());
        var spans = Collector.Spans.Where(span => span.Trace == trace).ToDictionary(span => span.Id);
        var root = Assert.Single(spans.Values, span => !spans.ContainsKey(span.Parent));
        Assert.Equal(("solve", "stopegrid"), (root.Name, root.Process.Split(' ')[0]));
        Assert.Equal(3, spans.Values.Select(span => span.Process).Distinct().Count());
        var raises = spans
            .Values.Where(span => span.Name == "raise" && span.Tags.ContainsKey("stopegrid.raise.value"))
            .ToList();
        Assert.Equal(2, raises.Select(span => span.Process).Distinct().Count());
        Assert.All(["cells", "engine", "steps", "gap"], name =>
            Assert.Contains($"stopegrid.raise.{name}", raises[0].Tags.Keys)
        );
        return trace;
    }
}
