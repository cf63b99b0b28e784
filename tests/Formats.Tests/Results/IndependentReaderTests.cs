using System.Text.Json;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Results;

/// <summary>Reads the DXF files back with npm's dxf-parser and manifold-3d.</summary>
[Trait("Tier", "Slow")]
public sealed class IndependentReaderTests : ResultTestBase
{
    private static readonly string ReaderFolder = Path.Combine(
        Folders.Repository,
        "tests",
        "Formats.Tests",
        "independent"
    );

    public IndependentReaderTests() =>
        Assert.SkipUnless(
            Directory.Exists(Path.Combine(ReaderFolder, "node_modules")),
            "The npm packages are missing: run \"npm ci\" in tests/Formats.Tests/independent."
        );

    [Fact]
    public async Task The_planners_solids_are_manifold_and_have_our_volumes()
    {
        var model = Deposits.Lens();
        var design = Deposits.Design with { Search = new SearchSettings { Effort = 0.02 } };
        var layout = await InlineExecutor.PlanAsync(model, design);
        Assert.NotEmpty(layout.Stopes);
        foreach (var polyface in (bool[])[false, true])
        {
            WriteResults(new OutputSettings { Polyface = polyface }, new MineResult(model, design, layout));
            var volumes = (await MeasureAsync("stopes.dxf"))["volumes"];
            Assert.Equal(layout.Stopes.Select(stope => stope.Id), volumes.Keys);
            Assert.All(layout.Stopes, stope => Assert.Equal(1, volumes[stope.Id] / stope.Contents.Volume, 1e-6));
        }
    }

    [Fact]
    public async Task A_solid_that_lacks_a_face_is_refused()
    {
        var box = Mining.Geometry.Mesh.Box(new Bounds(default, new Point3(1, 2, 3)));
        var open = new NamedMesh("S1", box with { Corners = box.Corners[3..] });
        using (var text = File.CreateText(Scratch.PathOf("open.dxf")))
            DxfWriter.WriteSolids(text, [open], polyface: false);

        var exit = await RunAsync("open.dxf");

        var errorLine = exit.Error.Split('\n').First(line => line.Contains("Error:", StringComparison.Ordinal));
        Assert.Contains("manifold", errorLine);
    }

    [Fact]
    public async Task Outlines_raises_and_drifts_have_their_lengths()
    {
        WriteResults();
        var lengths = (await MeasureAsync("lines.dxf"))["lengths"];
        Assert.Equal(
            [("LEVEL_600", 50), ("MID_600", 50), ("RAISES", 15), ("DRIFTS", 5)],
            lengths.Select(layer => (layer.Key, Math.Round(layer.Value, 4)))
        );
    }

    private async Task<Exit> RunAsync(string name)
    {
        using var node = new Child("node", [Path.Combine(ReaderFolder, "measure.js"), Scratch.PathOf(name)]);
        return await node.ExitAsync();
    }

    /// <summary>The "volumes" and the "lengths" in a file, each by layer.</summary>
    private async Task<Dictionary<string, Dictionary<string, double>>> MeasureAsync(string name)
    {
        var exit = await RunAsync(name);
        Assert.True(exit.Code == 0, exit.ToString());
        return JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, double>>>(exit.Output)!;
    }
}
