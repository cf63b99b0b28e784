using System.Globalization;
using System.Text.Json;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Client.Tests;

/// <summary>Tests of what <c>solve</c> and <c>verify</c> say of a project with a <c>[rock]</c> table.</summary>
public sealed class StabilityCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string Out => _scratch.PathOf("out");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task Solve_keeps_to_the_limits_in_a_column_and_tabulates_each_stopes_stability()
    {
        _scratch.Write("blocks.csv", BlockRows.Csv(new Point3(40, 40, 25), "nsr,q", _ => "150,8"));
        var project = _scratch.Write(
            "project.toml",
            """
            model = { file = "blocks.csv", density = 2.7 }
            economics = { cost = 50, value = "nsr" }
            stope = { max_radius = 18, min_width = 6, min_height = 12.5, max_height = 25 }
            raises = [{ bottom = [19.5, 19.5, 0], top = [19.5, 19.5, 25] }]
            rock = { enforce = true, depth = 450, intact_strength = 100, gsi = 30, mi = 25, q_prime = "q" }
            """
        );

        var solved = await InProcess.RunAsync("solve", project, "--out", Out);

        Assert.Contains("0 of 1 stopes past the limits; keeping within them cost", solved.Output);
        AssertStabilityIsTabulated();

        await InProcess.SucceedAsync("verify", project, Out);
        var inPoorerRock = await InProcess.RunAsync("verify", project, Out, "--set", "rock.q_prime=4");
        Assert.Equal(1, inPoorerRock.Code);
        Assert.Contains("has a roof with a hydraulic radius of", inPoorerRock.Output);
    }

    [Fact]
    public async Task With_no_limits_the_summary_does_not_call_the_stopes_within_them()
    {
        _scratch.Write("blocks.csv", BlockRows.Csv(new Point3(20, 20, 15), "nsr", _ => "150"));
        var project = _scratch.Write(
            "project.toml",
            """
            model = { file = "blocks.csv", density = 2.7 }
            economics = { cost = 50, value = "nsr" }
            stope = { max_radius = 9, min_width = 6, min_height = 12.5, max_height = 15 }
            raises = [{ bottom = [9.5, 9.5, 0], top = [9.5, 9.5, 15] }]
            rock = { depth = 450, intact_strength = 100, gsi = 30, mi = 25 }
            """
        );

        var exit = await InProcess.RunAsync("solve", project, "--out", Out);

        Assert.Contains("not judged, since [rock] sets no limit", exit.Output);
    }

    /// <summary>Checks the only stope's row of stopes.csv against itself and against layout.json.</summary>
    private void AssertStabilityIsTabulated()
    {
        var lines = File.ReadAllLines(Path.Combine(Out, "stopes.csv"));
        var row = lines[0].Split(',').Zip(lines[1].Split(',')).ToDictionary();
        double Figure(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
        Assert.Equal("roof", row["stability_limit"]);
        Assert.Equal("stable", row["hangingwall_zone"]);
        Assert.Equal(Figure("roof_hr") / Figure("roof_allowed_hr"), Figure("stability_utilisation"), 0.01);
        Assert.InRange(Figure("tension_area_across"), 1, Figure("failed_area_across"));

        // The stability number is Q' × A × B × C, where the stress factor A comes from the induced stress.
        var layout = JsonElement.Parse(File.ReadAllText(Path.Combine(Out, "layout.json")));
        var stability = layout.GetProperty("stopes")[0].GetProperty("stability");
        var roof = stability.GetProperty("faces")[0].GetProperty("rating");
        var stressFactor = 0.1125 * 100 / roof.GetProperty("induced_stress").GetDouble() - 0.125;
        Assert.Equal(8 * stressFactor * 0.2 * 2, Figure("roof_n"), 0.001);

        var failedDepth = stability.GetProperty("along").GetProperty("failed_depth").GetDouble();
        Assert.Equal(Figure("failed_depth_along"), failedDepth, 0.01);
    }
}
