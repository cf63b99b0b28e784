using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using StopeGrid.Client.Studies;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Report;

namespace StopeGrid.Client.Tests;

public sealed class SweepTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly string _project;

    public SweepTests()
    {
        var model = Deposits.Of(new Point3(40, 25, 25), new Point3(5, 5, 5), at => 1.8 - at.X / 25);
        _scratch.Write(
            "blocks.csv",
            "x,y,z,cu\n"
                + string.Concat(
                    Enumerable
                        .Range(0, model.Count)
                        .Select(block =>
                            string.Create(
                                CultureInfo.InvariantCulture,
                                $"{model.Centres[block].X},{model.Centres[block].Y},{model.Centres[block].Z},{model.Numbers[0].Values[block]:F2}\n"
                            )
                        )
                )
        );
        _project = _scratch.Write(
            "mine.toml",
            """
            model = { file = "blocks.csv", density = 2.7 }
            stope = { max_radius = 12, min_width = 6, min_height = 15, max_height = 25, footwall_angle = 60, hangingwall_angle = 45 }
            layout = { pillar = 5, sill_pillar = 5, level_spacing = 30, level_origin = 0 }
            search = { effort = 0.05 }
            [economics]
            cost = 50
            metals = [{ column = "cu", unit = "%", price = 10, per = "kg", recovery = 0.9 }]
            """
        );
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_sweeps_cases_equal_the_same_cases_run_alone()
    {
        var exit = await Tool.RunAsync(Sweep("economics.cost=40,60", "stope.max_radius=9,12"));
        Assert.True(exit.Code == 0, exit.ToString());
        var table = File.ReadAllLines(_scratch.PathOf("study/cases.csv")).Select(row => row.Split(',')).ToArray();
        Assert.Equal(4, table[1..].Select(row => row[Array.IndexOf(table[0], "value")]).Distinct().Count());
        foreach (var (cost, radius) in new[] { (40, 12), (60, 9) })
        {
            var alone = _scratch.PathOf($"alone-{cost}");
            exit = await Tool.RunAsync(
                "solve",
                _project,
                "--out",
                alone,
                "--set",
                $"economics.cost={cost}",
                "--set",
                $"stope.max_radius={radius}"
            );
            Assert.True(exit.Code == 0, exit.ToString());
            Assert.True(File.Exists(Path.Combine(alone, "report.html")));
            foreach (var name in (string[])["stopes.csv", "stopes.obj", "mined_blocks.csv"])
            {
                Assert.Equal(
                    File.ReadAllText(Path.Combine(alone, name)),
                    File.ReadAllText(_scratch.PathOf($"study/cost-{cost}_max_radius-{radius}/{name}"))
                );
            }
        }
    }

    [Fact]
    public async Task A_killed_sweep_resumes_and_a_changed_model_starts_it_afresh()
    {
        var sweep = Sweep("economics.cost=" + string.Join(',', Enumerable.Range(40, 10)));
        string[] Finished() =>
            Directory.GetFiles(
                _scratch.PathOf("study"),
                "layout.json",
                new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 }
            );
        using (var first = Tool.Start(sweep))
        {
            while (!first.Error.Contains("Solved", StringComparison.Ordinal) && !first.HasExited)
                await Task.Delay(5, TestContext.Current.CancellationToken);
        }
        var kept = Finished().ToDictionary(path => path, File.GetLastWriteTimeUtc);
        Assert.NotEmpty(kept);

        var resumed = await Tool.RunAsync(sweep);
        Assert.Contains($"Kept {kept.Count} of 10 cases", resumed.Error);
        Assert.Equal((0, 10), (resumed.Code, Finished().Length));
        Assert.All(kept, file => Assert.Equal(file.Value, File.GetLastWriteTimeUtc(file.Key)));
        Assert.Equal(11, File.ReadAllLines(_scratch.PathOf("study/cases.csv")).Length);

        File.AppendAllText(_scratch.PathOf("blocks.csv"), "502.5,2.5,2.5,0\n");
        var afresh = await Tool.RunAsync(Sweep("economics.cost=40"));
        Assert.Contains("Solved cost-40", afresh.Error);
    }

    [Fact]
    public async Task Cases_of_the_first_release_are_kept_only_where_their_figures_hold()
    {
        var sweep = Sweep("stope.smoothness=0.5,1,2");
        await Tool.RunAsync(sweep);
        void Edit(string file, string field, JsonNode value)
        {
            var json = JsonNode.Parse(File.ReadAllText(_scratch.PathOf(file)))!;
            json[field] = value;
            _scratch.Write(file, json.ToJsonString());
        }
        foreach (var smoothness in (string[])["0.5", "1", "2"])
        {
            var facts = Provenance
                .Of([_project, _scratch.PathOf("blocks.csv")], [$"stope.smoothness={smoothness}"])
                .Facts;
            var fingerprint = SHA256.HashData(
                JsonSerializer.SerializeToUtf8Bytes(new { ProgramVersion = "1.0.0", Facts = facts })
            );
            Edit($"study/smoothness-{smoothness}/case.json", "fingerprint", Convert.ToHexStringLower(fingerprint));
        }
        Edit("study/smoothness-0.5/layout.json", "tonnes", 1);

        var resumed = await Tool.RunAsync(sweep);

        Assert.Contains("Kept 1 of 3 cases", resumed.Error);
        Assert.DoesNotContain("Solved smoothness-1", resumed.Error);
    }

    [Fact]
    public async Task With_realisations_the_layout_is_that_of_their_mean()
    {
        // One realisation is rich in the west and the other in the east. Quarters add up exactly.
        var model = Deposits.Of(new Point3(40, 25, 25), new Point3(5, 5, 5), at => Math.Floor(at.X / 5) / 4);
        _scratch.Write(
            "blocks.csv",
            "x,y,z,cu,cu_1,cu_2\n"
                + string.Concat(
                    model.Centres.Zip(model.Numbers[0].Values, (at, east) =>
                        string.Create(
                            CultureInfo.InvariantCulture,
                            $"{at.X},{at.Y},{at.Z},{1.25 - east / 4},{2.5 - east * 1.25},{east * 0.75}\n"
                        )
                    )
                )
        );
        var exit = await Tool.RunAsync(Sweep("""economics.metals.realisations=["cu_{1..2}"],["cu_1","cu"],[]"""));
        Assert.True(exit.Code == 0, exit.ToString());
        var table = File.ReadAllLines(_scratch.PathOf("study/cases.csv"));
        var solids = Array.ConvertAll(table[1..], row =>
            File.ReadAllText(_scratch.PathOf($"study/{row.Split(',')[0]}/stopes.obj"))
        );
        Assert.Equal(solids[2], solids[0]);
        Assert.NotEqual(solids[2], solids[1]);
        Assert.EndsWith(",value_p10,value_p50,value_p90,loss_chance", table[0]);
        Assert.EndsWith(",,,,", table[3]);
    }

    [Fact]
    public async Task A_key_that_changes_nothing_and_a_later_cases_misplaced_zone_are_warned_of()
    {
        string Wedge(int x) => $"v {x} 0 0\nv {x + 1} 0 0\nv {x} 1 0\nv {x} 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n";
        _scratch.Write("near.obj", Wedge(44));
        _scratch.Write("far.obj", Wedge(9000));

        var exit = await Tool.RunAsync([
            .. Sweep("zones=[{file='near.obj'}],[{file='far.obj'}]"),
            "--set",
            "economics.cost=500",
        ]);

        Assert.True(exit.Code == 0, exit.ToString());
        Assert.Contains("warning: --vary zones changes nothing", exit.Error);
        Assert.Contains("\"far.obj\" misses the block model", exit.Error);
        Assert.Contains("zones changes nothing", File.ReadAllText(_scratch.PathOf("study/report.html")));
        var layouts = Directory.GetFiles(_scratch.PathOf("study"), "layout.json", SearchOption.AllDirectories);
        Assert.Contains("far", Assert.Single(layouts, path => File.ReadAllText(path).Contains("misses the block")));
    }

    [Theory]
    [InlineData("a.b=1, 2 ,3", "1|2|3")]
    [InlineData("layout.levels=[0,30],[10,40]", "[0,30]|[10,40]")]
    [InlineData("a.b=\"x,\\\"y\",'z,[',{c=1,d=2}", "\"x,\\\"y\"|'z,['|{c=1,d=2}")]
    public void Commas_inside_a_value_do_not_split_it(string typed, string values) =>
        Assert.Equal(values.Split('|'), Variation.Parse(typed).Values);

    [Theory]
    [InlineData("write it as section.key=A,B,C", "economics.cost")]
    [InlineData("a value is empty", "economics.cost=40,,60")]
    [InlineData("not matched", "layout.levels=[0,30")]
    [InlineData("\"40\" is given twice", "economics.cost=40,40")]
    [InlineData("\"000\" looks like part of a number", "economics.raise_cost=1,000,2,500")]
    [InlineData("names \"economics.cost\" twice", "economics.cost=40", "economics.cost=50")]
    [InlineData("--vary economics.cots=40", "economics.cots=40,50")]
    [InlineData("--vary economics.cost=cheap", "economics.cost=40,cheap")]
    [InlineData("one block model", "model.block_size=[5,5,5],[2.5,2.5,2.5]")]
    [InlineData("one block model", "model.encoding=utf-8,windows-1251")]
    [InlineData("would not compare", "economics.metals.unit=%,ppm")]
    [InlineData("1,331 cases", "a=1,2,3,4,5,6,7,8,9,10,11", "b=1,2,3,4,5,6,7,8,9,10,11", "c=1,2,3,4,5,6,7,8,9,10,11")]
    public void A_fault_in_any_case_is_found_before_one_is_solved(string message, params string[] typed) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Plan(typed)).Message);

    [Fact]
    public void Folders_are_plain_and_distinct_whatever_the_values()
    {
        var project = Project.Read(_project);
        var cases = CasePlan.All([Variation.Parse("a.file=../x/y,'x y',X_Y,..")], _ => project);
        Assert.Equal(["file-x_y", "file-x_y_2", "file-X_Y_3", "file-"], cases.Select(one => one.Name));
    }

    private CasePlan[] Plan(string[] typed) =>
        CasePlan.All([.. typed.Select(Variation.Parse)], assignments => Project.Read(_project, assignments));

    private string[] Sweep(params string[] variations) =>
        [
            "sweep",
            _project,
            "--out",
            _scratch.PathOf("study"),
            .. variations.SelectMany(variation => (string[])["--vary", variation]),
        ];
}
