using System.Text.Json;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

public sealed class CompareCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Every_method_is_in_the_table_and_its_layout_can_be_verified()
    {
        var project = EvenMine.Write(_scratch);

        var exit = await Tool.RunAsync("compare", project, "--effort", "0.02", "--out", _scratch.PathOf("out"));

        // The best boxes leave one pillar: 45 × 20 × 20 m³ at 108, less two raises.
        Assert.True(exit.Code == 0, exit.ToString());
        Assert.Equal(10, exit.Output.Count(letter => letter == '\n'));
        Assert.Matches(@"\| Optimised boxes +\| +1,884,000 \|.* yes +\|", exit.Output);
        Assert.Matches(@"\| Floating stope .* no: an envelope +\|", exit.Output);
        Assert.Contains(
            "value 1,884,000;",
            (await Tool.RunAsync("verify", project, _scratch.PathOf("out/optimised-boxes"))).Output
        );
        Assert.EndsWith(
            "No faults\n",
            (await Tool.RunAsync("verify", project, _scratch.PathOf("out/stopegrid"))).Output
        );
    }

    [Fact]
    public async Task Boxes_are_written_with_no_proof_with_their_overbreak_and_with_the_input_warnings()
    {
        var project = EvenMine.Write(_scratch);
        var blocks = _scratch.PathOf("blocks.csv");
        File.WriteAllText(blocks, File.ReadAllText(blocks) + "52.5,2.5,2.5,-99\n");

        var exit = await Tool.RunAsync(
            "compare",
            project,
            "--methods",
            "greedy-boxes",
            "--set",
            "dilution.hangingwall=1",
            "--out",
            _scratch.PathOf("out")
        );

        Assert.True(exit.Code == 0, exit.ToString());
        Assert.Contains("| Diluted value |", exit.Output);
        var layout = JsonElement.Parse(File.ReadAllText(_scratch.PathOf("out/greedy-boxes/layout.json")));
        Assert.Contains(layout.GetProperty("warnings").EnumerateArray(), warning =>
            $"{warning}".Contains("-99", StringComparison.Ordinal)
        );
        var box = layout.GetProperty("stopes")[0];
        Assert.Equal(
            (JsonValueKind.Null, JsonValueKind.Null),
            (box.GetProperty("proof").ValueKind, box.GetProperty("gap").ValueKind)
        );
        Assert.True(box.GetProperty("diluted_tonnes").GetDouble() > 1.02 * box.GetProperty("tonnes").GetDouble());
    }

    [Fact]
    public async Task Methods_can_be_chosen_and_printed_as_json()
    {
        var exit = await Tool.RunAsync(
            "compare",
            EvenMine.Write(_scratch),
            "--json",
            "--methods",
            "neighbourhood,greedy-boxes"
        );

        var figures = JsonElement.Parse(exit.Output);
        Assert.Equal(
            ["greedy-boxes True", "neighbourhood False"],
            figures
                .GetProperty("methods")
                .EnumerateArray()
                .Select(row => $"{row.GetProperty("method")} {row.GetProperty("mineable")}")
        );
        Assert.InRange(figures.GetProperty("upper_bound").GetDouble(), 1_884_000, 45 * 20 * 20 * 108);
    }

    [Fact]
    public async Task A_mistyped_method_is_bad_input()
    {
        var exit = await Tool.RunAsync("compare", EvenMine.Write(_scratch), "--methods", "gredy-boxes");

        Assert.Equal(2, exit.Code);
        Assert.Contains("Did you mean \"greedy-boxes\"?", exit.Error);
    }
}
