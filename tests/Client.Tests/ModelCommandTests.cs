using System.Text.Json.Nodes;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary>Tests of <c>example</c>, <c>inspect</c> and <c>init</c>.</summary>
public sealed class ModelCommandTests : IDisposable
{
    /// <summary>Two blocks as a German spreadsheet saves them, with semicolons and decimal commas.</summary>
    private const string Blocks = """
        XC;YC;ZC;XINC;YINC;ZINC;Au_gpt;SG;rock
        512002,5;7204005;601;5;10;2;1,5;3;ox
        512007,5;7204005;601;5;10;2;-99;2,5;

        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task Inspect_prints_the_contracts_JSON_on_a_German_machine_and_warns_apart()
    {
        _scratch.Write("b.csv", Blocks);

        var exit = await RunOnGermanMachineAsync("inspect", "b.csv", "--json");

        var json = JsonNode.Parse(exit.Output)!;
        string Field(string name) => json[name]!.ToJsonString();
        Assert.Equal("2", Field("blocks"));
        Assert.Equal("200", Field("volume"));
        Assert.Equal("[512002.5,7204005,601]", Field("min"));
        Assert.Equal("[512007.5,7204005,601]", Field("max"));
        const string Gold = """{"missing":1,"min":1.5,"max":1.5,"mean":1.5}""";
        const string Density = """{"missing":0,"min":2.5,"max":3,"mean":2.75}""";
        Assert.Equal($$"""{"Au_gpt":{{Gold}},"SG":{{Density}}}""", Field("columns"));
        Assert.StartsWith("warning: b.csv, line 3: \"Au_gpt\" is -99", exit.Error);

        var text = await RunOnGermanMachineAsync("inspect", "b.csv");
        Assert.Matches(@"Block size +5 x 10 x 2 m(.|\n)*\n +1\.5 +300 +1\.5\n", text.Output);
    }

    [Fact]
    public async Task An_ambiguous_model_gets_one_line_that_says_how_to_settle_it()
    {
        var model = _scratch.Write("b.csv", "x,y,z,cu\n0,0,0,1\n5,0,0,1\n0,5,0,1\n");

        var refused = await InProcess.RunAsync("inspect", model, "--json");
        var settled = await InProcess.SucceedAsync("inspect", model, "--json", "--set", "model.block_size=[5,5,2]");

        Assert.Equal((2, ""), (refused.Code, refused.Output));
        Assert.StartsWith($"error: {model} is one block thick", refused.Error);
        Assert.Matches(@"^.*model\.block_size.*--set.*\n$", refused.Error);
        Assert.Contains("\"volume\": 150,", settled.Output);
    }

    [Fact]
    public async Task Init_drafts_a_project_that_reads_the_model_whatever_its_names_and_keeps_an_edited_one()
    {
        var awkwardNames = Blocks.Replace("Au_gpt", "\"Au \\ \"\"ok\"\"\"", StringComparison.Ordinal);
        var model = _scratch.Write("a #1.csv", awkwardNames);
        var project = _scratch.PathOf("plan/mine.toml");

        await InProcess.SucceedAsync("init", model, "--out", project, "--set", "model.length_unit=ft");

        var inspected = await InProcess.SucceedAsync("inspect", project, "--json");
        var curve = JsonNode.Parse(inspected.Output)!["grade_tonnage"]![0]!;
        Assert.Equal("Au \\ \"ok\"", (string?)curve["column"]);
        Assert.Equal(300 * Math.Pow(0.3048, 3), (double)curve["rows"]![0]!["tonnes"]!, 1e-9);
        await AssertNeedsForceAsync("init", model, "--out", project);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task The_examples_model_goes_through_init_to_a_layout()
    {
        var example = _scratch.PathOf("demo");
        var exampleProject = Path.Combine(example, "project.toml");
        await InProcess.SucceedAsync("example", example);
        var inspected = await InProcess.SucceedAsync("inspect", exampleProject);
        Assert.DoesNotContain("warning", inspected.Error);

        // Without --out, the draft goes in the working folder, which only a process can be given.
        await RunOnGermanMachineAsync("init", "demo/blocks.csv");
        var draft = _scratch.PathOf("project.toml");
        var columnLines = File.ReadLines(draft).Where(line => line.StartsWith("column", StringComparison.Ordinal));
        Assert.Equal(["column = \"cu\"", "column = \"au\""], columnLines.Select(line => line[..13]));

        string[] oneLevel = ["--set", "layout.level_spacing=0", "--set", "layout.levels=[660]"];
        await InProcess.SucceedAsync(["solve", draft, "--out", _scratch.PathOf("out"), "--effort=0.01", .. oneLevel]);
        var layout = JsonNode.Parse(File.ReadAllText(_scratch.PathOf("out/layout.json")))!;
        Assert.NotEmpty(layout["stopes"]!.AsArray());

        File.AppendAllText(exampleProject, "# mine");
        await AssertNeedsForceAsync("example", example);
    }

    private static async Task AssertNeedsForceAsync(params string[] arguments)
    {
        var exit = await InProcess.RunAsync(arguments);
        Assert.Equal(2, exit.Code);
        Assert.Contains("--force", exit.Error);
    }

    /// <summary>Runs a process in the scratch folder, and requires it to succeed.</summary>
    private async Task<Exit> RunOnGermanMachineAsync(params string[] arguments)
    {
        var environment = new Dictionary<string, string> { ["LC_ALL"] = "de_DE.UTF-8" };
        using var child = Tool.Start(arguments, environment, _scratch.Folder);
        var exit = await child.ExitAsync();
        Assert.True(exit.Code == 0, exit.ToString());
        return exit;
    }
}
