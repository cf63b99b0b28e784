using System.Text.Json.Nodes;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary><c>example</c>, <c>inspect</c> and <c>init</c>, as a user runs them.</summary>
public sealed class ModelCommandTests : IDisposable
{
    private const string Blocks =
        "XC;YC;ZC;XINC;YINC;ZINC;Au_gpt;SG;rock\n512002,5;7204005;601;5;10;2;1,5;3;ox\n512007,5;7204005;601;5;10;2;-99;2,5;\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Inspect_prints_the_contracts_JSON_on_a_German_machine_and_warns_apart()
    {
        _scratch.Write("b.csv", Blocks);
        var exit = await RunAsync(0, "inspect", "b.csv", "--json");
        var json = JsonNode.Parse(exit.Output)!;
        Assert.Equal(
            """2 200 [512002.5,7204005,601] [512007.5,7204005,601] {"Au_gpt":{"missing":1,"min":1.5,"max":1.5,"mean":1.5},"SG":{"missing":0,"min":2.5,"max":3,"mean":2.75}}""",
            string.Join(
                ' ',
                ((string[])["blocks", "volume", "min", "max", "columns"]).Select(name => json[name]!.ToJsonString())
            )
        );
        Assert.StartsWith("warning: b.csv, line 3: \"Au_gpt\" is -99", exit.Error);
        Assert.Matches(
            @"Block size +5 x 10 x 2 m(.|\n)*\n +1\.5 +300 +1\.5\n",
            (await RunAsync(0, "inspect", "b.csv")).Output
        );
    }

    [Fact]
    public async Task An_ambiguous_model_gets_one_line_that_says_how_to_settle_it()
    {
        _scratch.Write("b.csv", "x,y,z,cu\n0,0,0,1\n5,0,0,1\n0,5,0,1\n");
        var exit = await RunAsync(2, "inspect", "b.csv", "--json");
        Assert.Matches(@"^error: b\.csv is one block thick.*model\.block_size.*--set.*\n$", exit.Output + exit.Error);
        Assert.Contains(
            "\"volume\": 150,",
            (await RunAsync(0, "inspect", "b.csv", "--json", "--set", "model.block_size=[5,5,2]")).Output
        );
    }

    [Fact]
    public async Task Init_drafts_a_project_that_reads_the_model_whatever_its_names_and_keeps_an_edited_one()
    {
        _scratch.Write("a #1.csv", Blocks.Replace("Au_gpt", "\"Au \\ \"\"ok\"\"\"", StringComparison.Ordinal));
        await RunAsync(0, "init", "a #1.csv", "--out", "plan/mine.toml", "--set", "model.length_unit=ft");
        var json = JsonNode.Parse((await RunAsync(0, "inspect", "plan/mine.toml", "--json")).Output)!;
        Assert.Equal("Au \\ \"ok\"", (string?)json["grade_tonnage"]![0]!["column"]);
        Assert.Equal(300 * Math.Pow(0.3048, 3), (double)json["grade_tonnage"]![0]!["rows"]![0]!["tonnes"]!, 1e-9);
        Assert.Contains("--force", (await RunAsync(2, "init", "a #1.csv", "--out", "plan/mine.toml")).Error);
    }

    [Fact]
    public async Task The_examples_model_goes_through_init_to_a_layout()
    {
        await RunAsync(0, "example", "demo");
        Assert.DoesNotContain("warning", (await RunAsync(0, "inspect", "demo/project.toml")).Error);
        await RunAsync(0, "init", "demo/blocks.csv");
        Assert.Equal(
            ["column = \"cu\"", "column = \"au\""],
            File.ReadLines(_scratch.PathOf("project.toml"))
                .Where(line => line.StartsWith("column", StringComparison.Ordinal))
                .Select(line => line[..13])
        );
        await RunAsync(
            0,
            "solve",
            "project.toml",
            "--out",
            "out",
            "--effort",
            "0.01",
            "--set",
            "layout.level_spacing=0",
            "--set",
            "layout.levels=[660]"
        );
        Assert.NotEmpty(JsonNode.Parse(File.ReadAllText(_scratch.PathOf("out/layout.json")))!["stopes"]!.AsArray());
        File.AppendAllText(_scratch.PathOf("demo/project.toml"), "# mine");
        Assert.Contains("--force", (await RunAsync(2, "example", "demo")).Error);
    }

    private async Task<Exit> RunAsync(int code, params string[] arguments)
    {
        using var child = Tool.Start(
            arguments,
            new Dictionary<string, string> { ["LC_ALL"] = "de_DE.UTF-8" },
            _scratch.Folder
        );
        var exit = await child.ExitAsync();
        Assert.True(exit.Code == code, exit.ToString());
        return exit;
    }
}
