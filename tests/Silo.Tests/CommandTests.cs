using System.Text;
using System.Text.RegularExpressions;
using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>The <c>stopegrid</c> command against two silos.</summary>
[Trait("Tier", "Slow")]
public sealed class CommandTests(TwoSiloProcesses shared) : IClassFixture<TwoSiloProcesses>, IDisposable
{
    private readonly Scratch _scratch = new();

    private TestCluster Cluster => shared.Cluster;

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Both_silos_work_in_one_trace_and_every_file_is_as_from_the_embedded_silo_even_after_the_client_is_killed()
    {
        var project = MineFiles.Write(_scratch, TestMine.Large.Model);
        await using var client = Cluster.ConnectOverHttp();
        Assert.Equal(0, (await Tool.RunAsync("solve", project, "--out", _scratch.PathOf("embedded"))).Code);
        var expected = MineFiles.Fingerprints(_scratch.PathOf("embedded"));

        var attached = await Cluster.RunCommandAsync(
            "solve",
            project,
            "--out",
            _scratch.PathOf("attached"),
            Cluster.ClusterOption
        );
        Assert.True(attached.Code == 0, attached.ToString());
        Assert.Equal(expected, MineFiles.Fingerprints(_scratch.PathOf("attached")));
        var done = await client.StatusAsync(IdIn(attached.Error), TestCancellation);
        Assert.Equal(Cluster.Silos.Select(silo => silo.Name).Order(), done.Progress.Solved.Keys.Order());
        await AssertOneTraceAsync(done);

        using var doomed = Cluster.StartCommand(
            "solve",
            project,
            "--out",
            _scratch.PathOf("fetched"),
            Cluster.ServerOption
        );
        await doomed.PrintsAsync("is with the cluster");
        await client.WaitUntilAsync(IdIn(doomed.Error), "a piece was saved", job => job.Progress.Solved.Count > 0);
        doomed.Kill();
        await client.WaitAsync(IdIn(doomed.Error), null, TestCancellation);
        await Cluster.OutputOfAsync(
            "jobs",
            "fetch",
            IdIn(doomed.Error),
            "--out",
            _scratch.PathOf("fetched"),
            Cluster.ServerOption
        );
        Assert.Equal(expected, MineFiles.Fingerprints(_scratch.PathOf("fetched")));
    }

    [Fact]
    public async Task Every_kind_of_rule_and_result_survives_the_journey()
    {
        var project = MineFiles.Write(_scratch, TestMine.Small.Model);
        _scratch.Write(
            "void.obj",
            "v 512020 7204010 600\nv 512030 7204010 600\nv 512020 7204030 600\nv 512020 7204010 620\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n"
        );
        File.AppendAllText(
            project,
            """

            [[zones]]
            file = "void.obj"
            standoff = 3
            [[raises]]
            bottom = [512050, 7204020, 600]
            top = [512050, 7204020, 620]
            [topography]
            cover = 2
            [dilution]
            hangingwall = 0.5
            [drifts]
            cost = 500
            access = [[512050, 7203990]]
            [rock]
            depth = 450
            intact_strength = 120
            gsi = 55
            mi = 25
            q_prime = 10
            enforce = true
            [output]
            formats = ["stl", "lines"]
            """
        );
        string[] solve =
        [
            "solve",
            project,
            "--set=layout.add_raises=true",
            "--set=stope.min_grade=0.6",
            "--set=stope.max_lean=10",
            "--effort=0.01",
        ];

        var embedded = await Tool.RunAsync([.. solve, "--out", _scratch.PathOf("embedded")]);
        await Cluster.OutputOfAsync([.. solve, "--detach", "--id=every-rule", Cluster.ServerOption]);
        await Cluster.OutputOfAsync(
            "jobs",
            "fetch",
            "every-rule",
            "--out",
            _scratch.PathOf("fetched"),
            Cluster.ServerOption
        );

        Assert.True(embedded.Code == 0, embedded.ToString());
        Assert.All(["\nDrifts ", "\nDiluted ", "\nStability "], row => Assert.Contains(row, embedded.Output));
        Assert.Equal(
            MineFiles.Fingerprints(_scratch.PathOf("embedded")),
            MineFiles.Fingerprints(_scratch.PathOf("fetched"))
        );
    }

    [Theory]
    [InlineData("--cluster")]
    [InlineData("--server")]
    public async Task A_detached_job_is_listed_watched_fetched_and_deleted(string transport)
    {
        var project = MineFiles.Write(_scratch, TestMine.Tiny.Model);
        var option = Cluster.OptionFor(transport);
        var id = (await Cluster.OutputOfAsync("solve", project, "--detach", option)).TrimEnd();

        Assert.Matches(
            $"^Job +{id}\nName +mine\nState +done\n",
            await Cluster.OutputOfAsync("jobs", "watch", id, option)
        );
        Assert.Matches($"^ID +STATE.*\n{id} +done .* mine +took", await Cluster.OutputOfAsync("jobs", "list", option));
        Assert.Matches(
            "^Stopes +[1-9]",
            await Cluster.OutputOfAsync("jobs", "fetch", id, "--out", _scratch.PathOf("out"), option)
        );
        await Cluster.OutputOfAsync("jobs", "delete", id, option);

        var gone = await Cluster.RunCommandAsync("jobs", "status", id, option);
        Assert.Equal((2, ""), (gone.Code, gone.Output));
        Assert.StartsWith($"error: The cluster has no job {id}.", gone.Error);
    }

    [Theory]
    [InlineData("--cluster", "another token")]
    [InlineData("--cluster", "")]
    [InlineData("--server", "another token")]
    [InlineData("--server", "")]
    public async Task A_wrong_or_missing_token_is_refused(string transport, string token)
    {
        using var list = Tool.Start(
            ["jobs", "list", Cluster.OptionFor(transport)],
            new Dictionary<string, string> { ["STOPEGRID_TOKEN"] = token }
        );
        Assert.Equal(
            new Exit(2, "", $"error: {Hosting.Security.ClusterToken.RefusalMessage}\n"),
            await list.ExitAsync()
        );
    }

    [Theory]
    [InlineData("jobs cancel", 1)]
    [InlineData("a signal", 130)]
    public async Task Cancelling_stops_running_solves_and_frees_the_workers(string by, int exitCode)
    {
        var project = MineFiles.Write(_scratch, TestMine.Large.Model);
        var option = Cluster.ServerOption;
        using var solve = Cluster.StartCommand(
            "solve",
            project,
            "--out",
            _scratch.PathOf("out"),
            "--effort=100",
            option
        );
        await solve.PrintsAsync("is with the cluster");
        var id = IdIn(solve.Error);
        await Wait.ForAsync("both workers to be busy", Cluster.CountBusyWorkersAsync, busy => busy == 2);
        Assert.EndsWith("Cancel it first.\n", (await Cluster.RunCommandAsync("jobs", "delete", id, option)).Error);

        if (by == "a signal")
        {
            solve.Signal("TERM");
        }
        else
        {
            Assert.Equal(
                $"Job {id} is cancelled.\n",
                await Cluster.OutputOfAsync("jobs", "cancel", id, Cluster.ClusterOption)
            );
        }

        Assert.Equal(exitCode, (await solve.ExitAsync()).Code);
        await Wait.ForAsync("the workers to be free", Cluster.CountBusyWorkersAsync, busy => busy == 0);
        await Wait.ForAsync("a solve that was stopped part-way", () =>
            shared.Collector.Spans.Any(span =>
                span is { Name: "search" or "raise" }
                && span.Tags["stopegrid.job"] == id
                && span.Tags.ContainsKey("stopegrid.cancelled")
            )
        );
        var status = JobJson.Read<JobStatus>(
            Encoding.UTF8.GetBytes(await Cluster.OutputOfAsync("jobs", "status", id, "--json", option))
        );
        Assert.Equal(JobState.Cancelled, status.State);
        Assert.False(Path.Exists(_scratch.PathOf("out")));
    }

    private static string IdIn(string printed) =>
        Regex.Match(printed, @"Job (\w+) is with the cluster").Groups[1].Value;

    private async Task AssertOneTraceAsync(JobStatus job)
    {
        var collector = shared.Collector;
        IEnumerable<ReceivedSpan> OfJob() =>
            collector.Spans.Where(span => span.Tags.GetValueOrDefault("stopegrid.job") == job.Id);
        await Wait.ForAsync("every piece's span", () =>
            OfJob().Any(span => span.Name == "job")
            && OfJob().Any(span => span.Name == "accept")
            && OfJob().Count(span => span.Name is "search" or "raise") >= job.Progress.Solved.Values.Sum()
        );

        var trace = Assert.Single(OfJob().Select(span => span.Trace).Distinct());
        var spans = collector.Spans.Where(span => span.Trace == trace).ToDictionary(span => span.Id);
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

        await Wait.ForAsync("a log line in the trace", () =>
            collector.Logs.Any(log => log.Trace == trace && log.Text.Contains($"Job {job.Id} is done"))
        );
        Assert.Contains($"TraceId:{trace}", Cluster.Logs);
        foreach (
            var metric in (string[])["jobs.queued", "pieces.queued", "workers.busy", "piece.duration", "raise.gap"]
        )
        {
            await Wait.ForAsync(metric, () => collector.Metrics.ContainsKey($"stopegrid.{metric}"));
        }
    }
}
