using System.Text.Json;
using System.Xml.Linq;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

[Trait("Tier", "Slow")]
public sealed class SectionCommandTests : IDisposable
{
    private static readonly string Waist = Path.Combine(Folders.Repository, "examples", "section", "waist.json");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Section_gives_Kirschs_stresses_round_a_circle_at_mine_coordinates()
    {
        static double[] CornerAt(int index) =>
            [512_000 + 5 * double.CosPi(index / 90.0), 600 + 5 * double.SinPi(index / 90.0)];
        var outline = JsonSerializer.Serialize(Enumerable.Range(0, 180).Select(CornerAt));
        var section = $$"""
            {"outline": {{outline}}, "stress": {"horizontal": 20, "vertical": 10, "out_of_plane": 15}, "poisson": 0.25,
             "criterion": {"kind": "mohr-coulomb", "cohesion": 2, "friction": 30}, "points": [[512000, 605.5]]}
            """;

        var exit = await InProcess.RunAsync("section", _scratch.Write("circle.json", section));

        // Over the crown, with k = 1 / 1.1²: σθ = 15(1 + k) + 5(1 + 3k²), and σr = 15(1 − k) − 5(1 − 4k + 3k²).
        Assert.Equal((0, ""), (exit.Code, exit.Error));
        var point = JsonElement.Parse(exit.Output).GetProperty("points")[0];
        Assert.Equal(42.642, point.GetProperty("sigma1").GetDouble(), 0.05);
        Assert.Equal(3.887, point.GetProperty("sigma3").GetDouble(), 0.05);
        Assert.Equal((6.928 + 3 * 3.887) / 42.642, point.GetProperty("strength_factor").GetDouble(), 0.005);
    }

    [Fact]
    public async Task The_example_has_its_waist_in_tension_and_is_drawn()
    {
        var picture = _scratch.PathOf("waist.svg");

        var exit = await InProcess.RunAsync("section", Waist, "--svg", picture);

        Assert.Equal((0, ""), (exit.Code, exit.Error));
        var result = JsonElement.Parse(exit.Output);
        var points = result.GetProperty("points").EnumerateArray();
        Assert.Equal(["tension", "shear", "none"], points.Select(point => point.GetProperty("failure").GetString()));
        var tensionArea = result.GetProperty("tension_area").GetDouble();
        Assert.Contains($"tension {tensionArea:0.0} m²", XElement.Load(picture).Value);
    }

    [Fact]
    public async Task The_picture_never_overwrites_the_section()
    {
        var copy = _scratch.Write("waist.json", File.ReadAllText(Waist));

        var exit = await InProcess.RunAsync("section", copy, "--svg", copy);

        Assert.Equal((2, ""), (exit.Code, exit.Output));
        Assert.Equal(File.ReadAllText(Waist), File.ReadAllText(copy));
        Assert.Contains("Choose another path with --svg.", exit.Error);
    }
}
