using System.Text.Json.Nodes;
using StopeGrid.Fixtures;
using StopeGrid.Mining;

namespace StopeGrid.Library.Tests;

public class LibraryTests
{
    [Fact]
    public async Task The_library_gives_the_figures_and_the_files_of_the_command()
    {
        using var scratch = new Scratch();
        var project = MineFiles.Write(scratch, Deposits.Lens());
        var exit = await Tool.RunAsync(
            "solve",
            project,
            "--out",
            scratch.PathOf("command"),
            "--set",
            "layout.pillar=7"
        );
        Assert.True(exit.Code == 0, exit.ToString());

        var layout = await Mine.Open(project, ["layout.pillar=7"], TestContext.Current.CancellationToken)
            .SolveAsync(1, TestContext.Current.CancellationToken);
        var names = layout.Write(scratch.PathOf("library"), TestContext.Current.CancellationToken);

        Assert.Equal(Directory.GetFiles(scratch.PathOf("command")).Select(Path.GetFileName).Order(), names.Order());
        Assert.All(["stopes.csv", "stopes.obj"], name =>
            Assert.Equal(
                File.ReadAllText(scratch.PathOf($"command/{name}")),
                File.ReadAllText(scratch.PathOf($"library/{name}"))
            )
        );
        var written = JsonNode.Parse(File.ReadAllText(scratch.PathOf("command/layout.json")))!;
        Assert.Equal((double)written["value"]!, layout.Value, 0.01);
        Assert.Equal((double)written["tonnes"]!, layout.Tonnes, 0.01);
        Assert.Equal((double)written["stopes"]![1]!["grades"]!["cu"]!, layout.Stopes[1].Grades["cu"], 1e-4);
        Assert.Empty(layout.Verify());
        Assert.Equal((null, null), (layout.DilutedValue, layout.DilutedTonnes));
        Assert.Null(layout.Stopes[1].DilutedGrades);
    }

    [Fact]
    public async Task With_dilution_the_library_gives_the_diluted_figures_of_the_result_files()
    {
        using var scratch = new Scratch();
        var cancellation = TestContext.Current.CancellationToken;
        var mine = Mine.Open(MineFiles.Write(scratch, Deposits.Pod()), ["dilution.hangingwall=1"], cancellation);

        var layout = await mine.SolveAsync(1, cancellation);

        layout.Write(scratch.PathOf("out"), cancellation);
        var written = JsonNode.Parse(File.ReadAllText(scratch.PathOf("out/layout.json")))!;
        Assert.True(layout.DilutedTonnes > layout.Tonnes);
        Assert.Equal((double)written["diluted_tonnes"]!, layout.DilutedTonnes!.Value, 0.01);
        Assert.Equal((double)written["diluted_value"]!, layout.DilutedValue!.Value, 0.01);
        var stope = layout.Stopes[0];
        var writtenStope = written["stopes"]![0]!;
        Assert.Equal((double)writtenStope["diluted_tonnes"]!, stope.DilutedTonnes!.Value, 0.01);
        Assert.Equal((double)writtenStope["diluted_value"]!, stope.DilutedValue!.Value, 0.01);
        Assert.Equal((double)writtenStope["diluted_grades"]!["cu"]!, stope.DilutedGrades!["cu"], 1e-4);
    }

    [Fact]
    public void A_mistyped_setting_is_an_input_exception()
    {
        using var scratch = new Scratch();
        var project = MineFiles.Write(scratch, Deposits.Lens());

        Assert.Contains(
            "pillar",
            Assert
                .Throws<InputException>(() =>
                    Mine.Open(project, ["layout.pilar=7"], TestContext.Current.CancellationToken)
                )
                .Message
        );
    }

    [Fact]
    public async Task The_example_in_the_manual_is_the_one_that_is_compiled_and_it_runs()
    {
        using var scratch = new Scratch();
        using var example = new Child(
            Tool.PathOf("StopeGrid.LibraryExample"),
            [MineFiles.Write(scratch, Deposits.Pod()), scratch.PathOf("out")]
        );

        var exit = await example.ExitAsync();

        Assert.True(exit.Code == 0, exit.ToString());
        Assert.StartsWith("reach 1 1 1: value 7, bound 7\nS001: ", exit.Output);
        string Text(string path) => File.ReadAllText(Path.Combine(Folders.Repository, path));
        Assert.Contains(Text("examples/library/Program.cs"), Text("docs/library.md"));
    }
}
