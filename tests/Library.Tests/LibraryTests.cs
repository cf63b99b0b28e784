using System.Text.Json.Nodes;
using StopeGrid.Client.Tests;
using StopeGrid.Fixtures;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Library.Tests;

public sealed class LibraryTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task The_library_gives_the_figures_and_the_files_of_the_command()
    {
        // The orebody is too long for one stope, so the pillar between stopes matters.
        var model = Deposits.Of(new Point3(60, 20, 25), new Point3(5, 5, 5), centre => 1 + centre.X / 100);
        var project = MineFiles.Write(_scratch, model);
        var commandFolder = _scratch.PathOf("command");
        var libraryFolder = _scratch.PathOf("library");
        await InProcess.SucceedAsync("solve", project, "--out", commandFolder, "--set", "layout.pillar=7");

        var mine = Mine.Open(project, ["layout.pillar=7"], Cancellation);
        var layout = await mine.SolveAsync(threads: 1, Cancellation);
        var names = layout.Write(libraryFolder, Cancellation);

        Assert.Equal(Directory.GetFiles(commandFolder).Select(Path.GetFileName).Order(), names.Order());
        foreach (var name in new[] { "stopes.csv", "stopes.obj" })
        {
            var ofCommand = File.ReadAllText(Path.Combine(commandFolder, name));
            Assert.Equal(ofCommand, File.ReadAllText(Path.Combine(libraryFolder, name)));
        }
        var written = ReadLayoutJson(commandFolder);
        Assert.Equal((double)written["value"]!, layout.Value, 0.01);
        Assert.Equal((double)written["tonnes"]!, layout.Tonnes, 0.01);
        Assert.Equal((double)written["stopes"]![1]!["grades"]!["cu"]!, layout.Stopes[1].Grades["cu"], 1e-4);
        Assert.Empty(layout.Verify());
        Assert.Null(layout.DilutedValue);
        Assert.Null(layout.DilutedTonnes);
        Assert.Null(layout.Stopes[1].DilutedGrades);
    }

    [Fact]
    public async Task With_dilution_the_library_gives_the_diluted_figures_of_the_result_files()
    {
        var mine = Mine.Open(MineFiles.Write(_scratch, Deposits.Pod()), ["dilution.hangingwall=1"], Cancellation);
        var folder = _scratch.PathOf("out");

        var layout = await mine.SolveAsync(threads: 1, Cancellation);
        layout.Write(folder, Cancellation);

        var written = ReadLayoutJson(folder);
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
        var project = MineFiles.Write(_scratch, Deposits.Pod());

        var exception = Assert.Throws<InputException>(() => Mine.Open(project, ["layout.pilar=7"], Cancellation));

        Assert.Contains("pillar", exception.Message);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task The_example_in_the_manual_is_the_one_that_is_compiled_and_it_runs()
    {
        var project = MineFiles.Write(_scratch, Deposits.Pod());
        using var example = new Child(Tool.PathOf("StopeGrid.LibraryExample"), [project, _scratch.PathOf("out")]);

        var exit = await example.ExitAsync();

        Assert.True(exit.Code == 0, exit.ToString());
        Assert.StartsWith("reach 1 1 1: value 7, bound 7\nS001: ", exit.Output);
        static string ReadSource(string path) => File.ReadAllText(Path.Combine(Folders.Repository, path));
        Assert.Contains(ReadSource("examples/library/Program.cs"), ReadSource("docs/library.md"));
    }

    private static JsonNode ReadLayoutJson(string folder) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "layout.json")))!;
}
