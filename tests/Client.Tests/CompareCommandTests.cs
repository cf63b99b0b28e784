using System.Text.Json;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

public sealed class CompareCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly string _project;
    private readonly string _out;

    public CompareCommandTests()
    {
        _project = EvenMine.Write(_scratch);
        _out = _scratch.PathOf("out");
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task Every_method_is_in_the_table_and_its_layout_can_be_verified()
    {
        var exit = await InProcess.SucceedAsync("compare", _project, "--effort=0.02", "--out", _out);

        // The best boxes leave one pillar: 45 × 20 × 20 m³ at 108, less two raises.
        Assert.Equal(10, exit.Output.Count(character => character == '\n'));
        Assert.Matches(@"\| Optimised boxes +\| +1,884,000 \|.* yes +\|", exit.Output);
        Assert.Matches(@"\| Floating stope .* no: an envelope +\|", exit.Output);

        var boxes = await InProcess.RunAsync("verify", _project, Path.Combine(_out, "optimised-boxes"));
        Assert.Contains("value 1,884,000;", boxes.Output);
        var stopes = await InProcess.RunAsync("verify", _project, Path.Combine(_out, "stopegrid"));
        Assert.EndsWith("No faults\n", stopes.Output);
    }

    [Fact]
    public async Task Boxes_are_written_with_no_proof_with_their_overbreak_and_with_the_input_warnings()
    {
        File.AppendAllText(_scratch.PathOf("blocks.csv"), "52.5,2.5,2.5,-99\n");
        string[] options = ["--methods", "greedy-boxes", "--set", "dilution.hangingwall=1", "--out", _out];

        var exit = await InProcess.SucceedAsync(["compare", _project, .. options]);

        Assert.Contains("| Diluted value |", exit.Output);
        var layout = JsonElement.Parse(File.ReadAllText(Path.Combine(_out, "greedy-boxes", "layout.json")));
        var warnings = layout.GetProperty("warnings").Deserialize<string[]>()!;
        Assert.Contains(warnings, warning => warning.Contains("-99", StringComparison.Ordinal));
        var box = layout.GetProperty("stopes")[0];
        Assert.Equal(JsonValueKind.Null, box.GetProperty("proof").ValueKind);
        Assert.Equal(JsonValueKind.Null, box.GetProperty("gap").ValueKind);
        Assert.True(box.GetProperty("diluted_tonnes").GetDouble() > 1.02 * box.GetProperty("tonnes").GetDouble());
    }

    [Fact]
    public async Task Methods_can_be_chosen_and_printed_as_json()
    {
        var exit = await InProcess.RunAsync("compare", _project, "--json", "--methods", "neighbourhood,greedy-boxes");

        var figures = JsonElement.Parse(exit.Output);
        var rows = figures.GetProperty("methods").EnumerateArray();
        Assert.Equal(
            ["greedy-boxes True", "neighbourhood False"],
            rows.Select(row => $"{row.GetProperty("method")} {row.GetProperty("mineable")}")
        );
        Assert.InRange(figures.GetProperty("upper_bound").GetDouble(), 1_884_000, 45 * 20 * 20 * 108);
    }

    [Fact]
    public async Task A_mistyped_method_is_bad_input()
    {
        var exit = await InProcess.RunAsync("compare", _project, "--methods", "gredy-boxes");

        Assert.Equal(2, exit.Code);
        Assert.Contains("Did you mean \"greedy-boxes\"?", exit.Error);
    }
}
