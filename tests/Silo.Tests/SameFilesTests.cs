using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Mining.Geometry;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>The files that <c>stopegrid</c> writes are the same from a cluster as from the embedded silo.</summary>
[Trait("Tier", "Slow")]
public sealed class SameFilesTests : IAsyncDisposable
{
    /// <summary>A tetrahedron at the corner of the first pod.</summary>
    private const string VoidMesh = """
        v 512000 7204000 600
        v 512004 7204000 600
        v 512000 7204004 600
        v 512000 7204000 604
        f 1 3 2
        f 1 2 4
        f 2 3 4
        f 1 4 3

        """;

    /// <summary>The given raise is in the second pod. The search adds one in the first.</summary>
    private const string EveryKindOfRule = """

        [[zones]]
        file = "void.obj"
        standoff = 3
        [[raises]]
        bottom = [512052, 7204010, 600]
        top = [512052, 7204010, 620]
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
        """;

    private readonly Scratch _scratch = new();
    private readonly TestCluster _cluster = new();

    public async ValueTask DisposeAsync()
    {
        await _cluster.DisposeAsync();
        _scratch.Dispose();
    }

    [Fact]
    public async Task Every_kind_of_rule_gives_the_same_files_to_a_waiting_client_and_after_the_client_is_killed()
    {
        await _cluster.StartAsync();
        await _cluster.AddHostedSiloAsync(workers: 0);
        string[] overrides = ["--set=layout.add_raises=true", "--set=stope.min_grade=0.6", "--set=stope.max_lean=10"];
        string[] solve = ["solve", WriteProjectWithEveryKindOfRule(), .. overrides, "--effort=0.01"];
        var embedded = await Tool.RunAsync([.. solve, "--out", _scratch.PathOf("embedded")]);
        Assert.True(embedded.Code == 0, embedded.ToString());
        Assert.All(["\nDrifts ", "\nDiluted ", "\nStability "], row => Assert.Contains(row, embedded.Output));

        // The coordinator has no workers, so every piece and outcome travels between two silos.
        await using var client = _cluster.ConnectOverHttp();
        using var killed = _cluster.StartCommand([
            .. solve,
            "--out",
            _scratch.PathOf("fetched"),
            _cluster.ServerOption,
        ]);
        var id = await killed.WaitForJobIdAsync();
        await client.WaitUntilRunningAsync(id);
        var gate = PieceGate.AllowingFirst(1);
        await _cluster.AddHostedSiloAsync(workers: 1, gate);
        await client.WaitUntilAsync(id, "a piece was saved", job => job.Progress.Solved.Count > 0);
        killed.Kill();
        gate.Open();
        await client.WaitUntilDoneAsync(id);
        await _cluster.OutputOfAsync("jobs", "fetch", id, "--out", _scratch.PathOf("fetched"), _cluster.ServerOption);
        AssertSameFiles("embedded", "fetched");

        await _cluster.OutputOfAsync([.. solve, "--out", _scratch.PathOf("attached"), _cluster.ClusterOption]);
        AssertSameFiles("embedded", "attached");
    }

    [Fact]
    public async Task A_killed_study_takes_up_its_jobs_repeats_a_cancelled_one_and_equals_the_embedded_study()
    {
        // There is no worker at first, so neither job can finish before one is cancelled.
        await _cluster.StartAsync();
        await _cluster.AddHostedSiloAsync(workers: 0);
        string[] sweep = ["sweep", MineFiles.Write(_scratch, TestMine.Tiny.Model), "--vary", "economics.cost=40,60"];
        await using var client = _cluster.ConnectOverHttp();

        using (_cluster.StartCommand([.. sweep, "--out", _scratch.PathOf("study"), _cluster.ServerOption]))
            await Wait.ForAsync("both cases' jobs", ListJobsAsync, jobs => jobs.Length == 2);
        var leftBehind = await ListJobsAsync();
        Assert.Equal(JobState.Cancelled, (await client.CancelAsync(leftBehind[0].Id, TestCancellation)).State);
        await _cluster.AddHostedSiloAsync(workers: 1);
        await client.WaitUntilDoneAsync(leftBehind[1].Id);

        await _cluster.OutputOfAsync([.. sweep, "--out", _scratch.PathOf("study"), _cluster.ClusterOption]);
        var ended = (await ListJobsAsync()).ToDictionary(job => job.Id);
        Assert.Equal([JobState.Done, JobState.Done], ended.Values.Select(job => job.State));
        Assert.All(ended.Values, job => Assert.StartsWith("mine cost-", job.Name));
        Assert.Equal(leftBehind[1].Submitted, ended[leftBehind[1].Id].Submitted);

        await _cluster.OutputOfAsync([.. sweep, "--out", _scratch.PathOf("embedded")]);
        foreach (var folder in (string[])["", "cost-40", "cost-60"])
            AssertSameFiles($"embedded/{folder}", $"study/{folder}");

        Task<JobStatus[]> ListJobsAsync() => client.ListAsync(100, TestCancellation);
    }

    /// <summary>Two pods, 15 m wide and 30 m apart.</summary>
    private static double? TwoPodsGradeAt(Point3 at) => at.X is < 15 or > 45 ? 1 + at.Z / 50 : null;

    private string WriteProjectWithEveryKindOfRule()
    {
        var model = Deposits.Of(new Point3(60, 20, 25), new Point3(5, 5, 5), TwoPodsGradeAt);
        var project = MineFiles.Write(_scratch, model);
        _scratch.Write("void.obj", VoidMesh);
        File.AppendAllText(project, EveryKindOfRule);
        return project;
    }

    private void AssertSameFiles(string expectedFolder, string actualFolder) =>
        Assert.Equal(
            MineFiles.Fingerprints(_scratch.PathOf(expectedFolder)),
            MineFiles.Fingerprints(_scratch.PathOf(actualFolder))
        );
}
