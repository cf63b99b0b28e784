using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

public sealed class StabilityCommandTests : IDisposable
{
    private static readonly string Waist = Path.Combine(Folders.Repository, "examples", "section", "waist.json");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Section_gives_Kirschs_stresses_round_a_circle_at_mine_coordinates()
    {
        var outline = Enumerable
            .Range(0, 180)
            .Select(n => (double[])[512_000 + 5 * double.CosPi(n / 90.0), 600 + 5 * double.SinPi(n / 90.0)]);
        var exit = await Tool.RunAsync(
            "section",
            _scratch.Write(
                "circle.json",
                $$"""
                {"outline": {{JsonSerializer.Serialize(
                    outline
                )}}, "stress": {"horizontal": 20, "vertical": 10, "out_of_plane": 15}, "poisson": 0.25,
                 "criterion": {"kind": "mohr-coulomb", "cohesion": 2, "friction": 30}, "points": [[512000, 605.5]]}
                """
            )
        );
        Assert.Equal((0, ""), (exit.Code, exit.Error));

        // Over the crown, with k = 1 / 1.1²: σθ = 15(1 + k) + 5(1 + 3k²), and σr = 15(1 − k) − 5(1 − 4k + 3k²).
        var point = JsonElement.Parse(exit.Output).GetProperty("points")[0];
        Assert.Equal(42.642, point.GetProperty("sigma1").GetDouble(), 0.05);
        Assert.Equal(3.887, point.GetProperty("sigma3").GetDouble(), 0.05);
        Assert.Equal((6.928 + 3 * 3.887) / 42.642, point.GetProperty("strength_factor").GetDouble(), 0.005);
    }

    [Fact]
    public async Task The_example_has_its_waist_in_tension_and_is_drawn()
    {
        var exit = await Tool.RunAsync("section", Waist, "--svg", _scratch.PathOf("waist.svg"));
        Assert.Equal((0, ""), (exit.Code, exit.Error));
        var result = JsonElement.Parse(exit.Output);
        Assert.Equal(
            ["tension", "shear", "none"],
            result.GetProperty("points").EnumerateArray().Select(point => point.GetProperty("failure").GetString())
        );
        Assert.Contains(
            FormattableString.Invariant($"tension {result.GetProperty("tension_area").GetDouble():0.0} m²"),
            XElement.Load(_scratch.PathOf("waist.svg")).Value
        );
    }

    [Fact]
    public async Task The_picture_never_overwrites_the_section()
    {
        var copy = _scratch.Write("waist.json", File.ReadAllText(Waist));
        var exit = await Tool.RunAsync("section", copy, "--svg", copy);
        Assert.Equal((2, "", File.ReadAllText(Waist)), (exit.Code, exit.Output, File.ReadAllText(copy)));
        Assert.Contains("Choose another path with --svg.", exit.Error);
    }

    [Fact]
    public async Task Solve_keeps_to_the_limits_in_a_column_and_tabulates_each_stopes_stability()
    {
        var blocks =
            from n in Enumerable.Range(0, 8 * 8 * 5)
            select $"{n % 8 * 5},{n / 8 % 8 * 5},{n / 64 * 5 + 2}.5,150,8";
        _scratch.Write("blocks.csv", string.Join('\n', blocks.Prepend("x,y,z,nsr,q")));
        var project = _scratch.Write(
            "project.toml",
            """
            model = { file = "blocks.csv", density = 2.7 }
            economics = { cost = 50, value = "nsr" }
            stope = { max_radius = 18, min_width = 6, min_height = 12.5, max_height = 25 }
            raises = [{ bottom = [17, 17, 0], top = [17, 17, 25] }]
            rock = { enforce = true, depth = 450, intact_strength = 100, gsi = 30, mi = 25, q_prime = "q" }
            """
        );
        var exit = await Tool.RunAsync("solve", project, "--out", _scratch.PathOf("out"));
        Assert.Contains("0 of 1 stopes past the limits; keeping within them cost", exit.Output);

        var table = File.ReadAllLines(_scratch.PathOf("out/stopes.csv"));
        var row = table[0].Split(',').Zip(table[1].Split(',')).ToDictionary();
        double Figure(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
        Assert.Equal(("roof", "stable"), (row["stability_limit"], row["hangingwall_zone"]));
        Assert.Equal(Figure("roof_hr") / Figure("roof_allowed_hr"), Figure("stability_utilisation"), 0.01);
        Assert.InRange(Figure("tension_area_across"), 1, Figure("failed_area_across"));
        var stability = JsonElement
            .Parse(File.ReadAllText(_scratch.PathOf("out/layout.json")))
            .GetProperty("stopes")[0]
            .GetProperty("stability");
        var roof = stability.GetProperty("faces")[0].GetProperty("rating");
        Assert.Equal(
            8 * (0.1125 * 100 / roof.GetProperty("induced_stress").GetDouble() - 0.125) * 0.2 * 2,
            Figure("roof_n"),
            0.001
        );
        Assert.Equal(
            Figure("failed_depth_along"),
            stability.GetProperty("along").GetProperty("failed_depth").GetDouble(),
            0.01
        );

        Assert.Equal(0, (await Tool.RunAsync("verify", project, _scratch.PathOf("out"))).Code);
        var poorer = await Tool.RunAsync("verify", project, _scratch.PathOf("out"), "--set", "rock.q_prime=4");
        Assert.Equal(1, poorer.Code);
        Assert.Contains("has a roof with a hydraulic radius of", poorer.Output);
    }

    [Fact]
    public async Task With_no_limits_the_summary_does_not_call_the_stopes_within_them()
    {
        var blocks =
            from n in Enumerable.Range(0, 4 * 4 * 3)
            select $"{n % 4 * 5},{n / 4 % 4 * 5},{n / 16 * 5 + 2}.5,150";
        _scratch.Write("blocks.csv", string.Join('\n', blocks.Prepend("x,y,z,nsr")));
        var project = _scratch.Write(
            "project.toml",
            """
            model = { file = "blocks.csv", density = 2.7 }
            economics = { cost = 50, value = "nsr" }
            stope = { max_radius = 9, min_width = 6, min_height = 12.5, max_height = 15 }
            raises = [{ bottom = [7, 7, 0], top = [7, 7, 15] }]
            rock = { depth = 450, intact_strength = 100, gsi = 30, mi = 25 }
            """
        );
        var exit = await Tool.RunAsync("solve", project, "--out", _scratch.PathOf("out"));
        Assert.Contains("not judged, since [rock] sets no limit", exit.Output);
    }
}
