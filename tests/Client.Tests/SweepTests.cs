using System.Text.Json.Nodes;
using StopeGrid.Application.Studies;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Report;

namespace StopeGrid.Client.Tests;

/// <summary>Tests of whole studies. <see cref="CasePlanTests"/> has those that solve nothing.</summary>
public sealed class SweepTests : IDisposable
{
    private const string Project = """
        model = { file = "blocks.csv", density = 2.7 }
        layout = { pillar = 5, sill_pillar = 5, level_spacing = 30, level_origin = 0 }
        search = { effort = 0.05 }

        [stope]
        max_radius = 12
        min_width = 6
        min_height = 15
        max_height = 25
        footwall_angle = 60
        hangingwall_angle = 45

        [economics]
        cost = 50
        metals = [{ column = "cu", unit = "%", price = 10, per = "kg", recovery = 0.9 }]
        """;

    private static readonly Point3 Extent = new(40, 25, 25);

    private readonly Scratch _scratch = new();
    private readonly string _blocks;
    private readonly string _project;
    private readonly string _study;

    public SweepTests()
    {
        // The grade falls to the east, so that each cost gives a different layout.
        _blocks = _scratch.Write("blocks.csv", BlockRows.Csv(Extent, "cu", centre => $"{1.8 - centre.X / 25:F2}"));
        _project = _scratch.Write("mine.toml", Project);
        _study = _scratch.PathOf("study");
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task A_sweeps_cases_equal_the_same_cases_run_alone()
    {
        await InProcess.SucceedAsync(Sweep("economics.cost=40,60", "stope.max_radius=9,12"));

        var table = File.ReadAllLines(InStudy("cases.csv")).Select(row => row.Split(',')).ToArray();
        var valueColumn = Array.IndexOf(table[0], "value");
        Assert.Equal(4, table[1..].Select(row => row[valueColumn]).Distinct().Count());
        await AssertCaseEqualsSolveAsync(cost: 40, radius: 12);
        await AssertCaseEqualsSolveAsync(cost: 60, radius: 9);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task A_killed_sweep_resumes_and_a_changed_model_starts_it_afresh()
    {
        const int CaseCount = 6;
        var sweep = Sweep("economics.cost=" + string.Join(',', Enumerable.Range(40, CaseCount)));
        using (var killed = Tool.Start(sweep))
        {
            while (!killed.Error.Contains("Solved", StringComparison.Ordinal) && !killed.HasExited)
                await Task.Delay(5, TestContext.Current.CancellationToken);
        }
        var writeTimes = FindFinishedLayouts().ToDictionary(path => path, File.GetLastWriteTimeUtc);
        Assert.NotEmpty(writeTimes);

        var resumed = await InProcess.SucceedAsync(sweep);

        Assert.Contains($"Kept {writeTimes.Count} of {CaseCount} cases", resumed.Error);
        Assert.Equal(CaseCount, FindFinishedLayouts().Length);
        Assert.All(writeTimes, kept => Assert.Equal(kept.Value, File.GetLastWriteTimeUtc(kept.Key)));
        Assert.Equal(CaseCount + 1, File.ReadAllLines(InStudy("cases.csv")).Length);

        File.AppendAllText(_blocks, "502.5,2.5,2.5,0\n");
        var afresh = await InProcess.RunAsync(Sweep("economics.cost=40"));
        Assert.Contains("Solved cost-40", afresh.Error);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task Cases_of_the_first_release_are_kept_only_where_their_figures_hold()
    {
        string[] smoothnesses = ["0.5", "1", "2"];
        var sweep = Sweep($"stope.smoothness={string.Join(',', smoothnesses)}");
        await InProcess.RunAsync(sweep);
        foreach (var smoothness in smoothnesses)
        {
            var provenance = Provenance.Of([_project, _blocks], [$"stope.smoothness={smoothness}"]);
            var fingerprint = CaseFingerprint.Compute(provenance, release: "1.0.0");
            SetField(InStudy($"smoothness-{smoothness}/case.json"), "fingerprint", fingerprint);
        }

        // The first case now claims wrong tonnes, and the third has a smoothness that release 1.0 got wrong.
        SetField(InStudy("smoothness-0.5/layout.json"), "tonnes", 1);
        var resumed = await InProcess.RunAsync(sweep);

        Assert.Contains("Kept 1 of 3 cases", resumed.Error);
        Assert.DoesNotContain("Solved smoothness-1", resumed.Error);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task With_realisations_the_layout_is_that_of_their_mean()
    {
        // One realisation is rich in the west and the other in the east. Quarters add up exactly.
        static string GradesAt(Point3 centre)
        {
            var east = Math.Floor(centre.X / 5) / 4;
            return $"{1.25 - east / 4},{2.5 - east * 1.25},{east * 0.75}";
        }
        File.WriteAllText(_blocks, BlockRows.Csv(Extent, "cu,cu_1,cu_2", GradesAt));

        await InProcess.SucceedAsync(Sweep("""economics.metals.realisations=["cu_{1..2}"],["cu_1","cu"],[]"""));

        var table = File.ReadAllLines(InStudy("cases.csv"));
        var caseNames = table[1..].Select(row => row.Split(',')[0]);
        string[] solids = [.. caseNames.Select(name => File.ReadAllText(InStudy($"{name}/stopes.obj")))];
        Assert.Equal(solids[2], solids[0]);
        Assert.NotEqual(solids[2], solids[1]);
        Assert.EndsWith(",value_p10,value_p50,value_p90,loss_chance", table[0]);
        Assert.EndsWith(",,,,", table[3]);
    }

    [Fact]
    public async Task A_key_that_changes_nothing_and_a_later_cases_misplaced_zone_are_warned_of()
    {
        static string Tetrahedron(int x) =>
            $"v {x} 0 0\nv {x + 1} 0 0\nv {x} 1 0\nv {x} 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n";
        _scratch.Write("near.obj", Tetrahedron(44));
        _scratch.Write("far.obj", Tetrahedron(9000));
        var sweep = Sweep("zones=[{file='near.obj'}],[{file='far.obj'}]");

        // Nothing pays at this cost, so the cases are quick and alike.
        var exit = await InProcess.SucceedAsync([.. sweep, "--set", "economics.cost=500"]);

        Assert.Contains("warning: --vary zones changes nothing", exit.Error);
        Assert.Contains("\"far.obj\" misses the block model", exit.Error);
        Assert.Contains("zones changes nothing", File.ReadAllText(InStudy("report.html")));
        var warnedOf = Assert.Single(FindFinishedLayouts(), path =>
            File.ReadAllText(path).Contains("misses the block")
        );
        Assert.Contains("far", warnedOf);
    }

    private async Task AssertCaseEqualsSolveAsync(int cost, int radius)
    {
        var alone = _scratch.PathOf($"alone-{cost}");
        string[] overrides = ["--set", $"economics.cost={cost}", "--set", $"stope.max_radius={radius}"];
        await InProcess.SucceedAsync(["solve", _project, "--out", alone, .. overrides]);

        Assert.True(File.Exists(Path.Combine(alone, "report.html")));
        string[] names = ["stopes.csv", "stopes.obj", "mined_blocks.csv"];
        foreach (var name in names)
        {
            var inStudy = File.ReadAllText(InStudy($"cost-{cost}_max_radius-{radius}/{name}"));
            Assert.Equal(File.ReadAllText(Path.Combine(alone, name)), inStudy);
        }
    }

    /// <summary>Finds the cases' layout.json files, but not those deeper down that are still being written.</summary>
    private string[] FindFinishedLayouts()
    {
        var oneFolderDown = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 };
        return Directory.GetFiles(_study, "layout.json", oneFolderDown);
    }

    private static void SetField(string jsonPath, string field, JsonNode value)
    {
        var json = JsonNode.Parse(File.ReadAllText(jsonPath))!;
        json[field] = value;
        File.WriteAllText(jsonPath, json.ToJsonString());
    }

    private string InStudy(string relativePath) => Path.Combine(_study, relativePath);

    private string[] Sweep(params string[] variations) =>
        ["sweep", _project, "--out", _study, .. variations.Select(variation => $"--vary={variation}")];
}
