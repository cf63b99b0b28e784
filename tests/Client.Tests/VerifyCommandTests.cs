using System.Text.Json;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

public sealed class VerifyCommandTests : IDisposable
{
    /// <summary>A cube of 20 m in rock worth 108 a cubic metre, less 20 m of raise.</summary>
    private const string Layout =
        """{"value": 834000, "stopes": [{"id": "A", "raise": {"bottom": [10, 10, 0], "top": [10, 10, 20]},"""
        + """ "tonnes": 21600, "grades": {"cu": 1}}]}""";

    private static readonly string[] WithOverbreak = ["--set=dilution.hangingwall=6", "--set=dilution.footwall=6"];

    private readonly Scratch _scratch = new();
    private readonly string _project;

    public VerifyCommandTests()
    {
        _project = EvenMine.Write(_scratch);
        _scratch.Write("stopes.obj", "o A\n" + CubeObj(west: 0));
        _scratch.Write("layout.json", Layout);
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_sound_layout_from_another_tool_passes()
    {
        var exit = await VerifyAsync();

        Assert.Equal((0, ""), (exit.Code, exit.Error));
        Assert.StartsWith("1 stope: 21,600 t at 1 % cu; value 834,000; 0.0% dilution;", exit.Output);
        Assert.EndsWith("\nNo faults\n", exit.Output);
    }

    [Fact]
    public async Task With_dilution_it_measures_the_diluted_figures_and_warns_of_a_loss()
    {
        var exit = await VerifyAsync(WithOverbreak);

        // In plan the overbreak is four walls of 120 m² and four bevels of 18 m². Only the east wall's is in ore.
        Assert.Equal(0, exit.Code);
        Assert.Contains("\nDiluted: 51,408 t at 0.5462 % cu; value -73,200;", exit.Output);
        Assert.Contains("warning: Once diluted, the layout loses 73,200;", exit.Error);
    }

    [Theory]
    [InlineData("\"diluted_tonnes\": 51408, \"diluted_value\": -73200, \"diluted_grades\": {\"cu\": 0.5462}", null)]
    [InlineData("\"diluted_tonnes\": 50000", "reports 50,000 t, but holds 51,408 t.")]
    [InlineData("\"diluted_value\": 100000", "reports a value of 100,000, but is worth -73,200.")]
    [InlineData("\"diluted_grades\": {\"cu\": 0.6}", "reports a cu grade of 0.6, but has 0.54622.")]
    public async Task It_warns_of_a_diluted_total_that_is_not_the_measured_one(string claims, string? warning)
    {
        _scratch.Write("layout.json", Layout.Insert(1, $"{claims}, "));

        var exit = await VerifyAsync(WithOverbreak);

        Assert.Equal(0, exit.Code);
        var warnings = exit.Error.Split('\n').Where(line => line.Contains("reports", StringComparison.Ordinal));
        Assert.Equal(warning is null ? [] : [$"warning: Once diluted, the layout {warning}"], warnings);
    }

    [Fact]
    public async Task Another_model_and_other_rules_make_it_fail()
    {
        var blocks = File.ReadAllText(_scratch.PathOf("blocks.csv"));
        var poorer = _scratch.Write("poorer.csv", blocks.Replace(",1\n", ",0.9\n"));

        var exit = await VerifyAsync("--json", "--model", poorer, "--set", "stope.max_radius=14");

        Assert.Equal(1, exit.Code);
        var result = JsonElement.Parse(exit.Output);
        Assert.Equal(21_600 * 31 - 30_000, Math.Round(result.GetProperty("value").GetDouble()));
        var violations = result.GetProperty("faults").EnumerateArray();
        Assert.Equal(
            ["A radius", "A reported", " reported"],
            violations.Select(violation => $"{violation.GetProperty("stope")} {violation.GetProperty("rule")}")
        );
    }

    [Fact]
    public async Task Solids_alone_are_told_apart_and_checked_as_far_as_they_can_be()
    {
        var solids = _scratch.Write("loose.obj", CubeObj(west: 0) + CubeObj(west: 23));

        var exit = await InProcess.RunAsync("verify", _project, solids);

        Assert.Equal(1, exit.Code);
        Assert.StartsWith("pillar: #2 is 3.00 m from #1 in plan; the pillar is 5 m\n2 stopes: 43,200 t", exit.Output);
        Assert.EndsWith(": lean, radius, core\n1 fault\n", exit.Output);
    }

    [Theory]
    [InlineData("true", 1, "stability: A has a roof with a hydraulic radius of 5.00 m; the limit is 4.00 m")]
    [InlineData("false", 0, "Not checked, since rock.enforce is not set: stability")]
    public async Task Stability_limits_are_checked_where_they_are_enforced(string enforce, int exitCode, string line)
    {
        var exit = await VerifyAsync("--set", "rock.max_roof_radius=4", "--set", $"rock.enforce={enforce}");

        Assert.Equal(exitCode, exit.Code);
        Assert.Contains(line, exit.Output.Split('\n'));
    }

    [Theory]
    [InlineData("\"A\"", "\"B\"", "has no object \"B\"")]
    [InlineData("}}]", "}}, {\"id\": \"A\"}]", "stopes[1]: \"A\" is listed twice")]
    [InlineData("[{", "[], \"old\": [{", "does not list \"A\"")]
    [InlineData("10, 10, 20", "10, 10", "stopes[0].raise.top: this is not a point")]
    [InlineData("21600", "\"many\"", "line 1, at \"$.stopes[0].tonnes\"")]
    [InlineData("{\"value", "{\"format\": \"stopegrid-layout/2\", \"value", "not stopegrid-layout/1")]
    public async Task A_damaged_layout_is_bad_input(string sound, string damaged, string message)
    {
        _scratch.Write("layout.json", Layout.Replace(sound, damaged));

        var exit = await VerifyAsync();

        Assert.Equal((2, ""), (exit.Code, exit.Output));
        Assert.Contains(message, exit.Error);
    }

    private Task<Exit> VerifyAsync(params string[] options) =>
        InProcess.RunAsync(["verify", _project, _scratch.Folder, .. options]);

    /// <summary>
    /// Makes the OBJ text of a 20 m cube. Its faces count back from its last vertex, so cubes can be joined.
    /// </summary>
    private static string CubeObj(int west)
    {
        const string Faces =
            "f -8 -6 -5 -7\nf -4 -3 -1 -2\nf -8 -7 -3 -4\nf -7 -5 -1 -3\nf -5 -6 -2 -1\nf -6 -8 -4 -2\n";
        int[] sides = [0, 20];
        var vertices = from z in sides from y in sides from x in sides select $"v {west + x} {y} {z}\n";
        return string.Concat(vertices) + Faces;
    }
}
