using System.Text.Json;
using StopeGrid.Fixtures;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Stability.Tests;

public class GroundModelTests
{
    /// <summary>The column "cu" serves as a rock property: 40 south of the stopes' middle, and 2 north of it.</summary>
    private static readonly BlockModel Halves = Deposits.Of(new Point3(100, 50, 50), new Point3(5, 5, 5), at =>
        at.Y < 20 ? 40 : 2
    );

    [Theory]
    [InlineData(0, 90)]
    [InlineData(35, 55)]
    public void A_box_has_the_hydraulic_radii_of_its_rectangles(double turn, double strike)
    {
        var stability = Analyse(Shapes.Rules, Shapes.Box(30, 12, turn));
        Assert.Equal(strike, stability.Strike);
        Assert.Equal(
            [360 / 84.0, 750 / 110.0, 750 / 110.0, 300 / 74.0, 300 / 74.0],
            stability.Faces.Select(f => f.HydraulicRadius),
            Near
        );
        Assert.Equal([0, 90, 90, 90, 90], stability.Faces.Select(face => face.Dip), Near);
    }

    [Fact]
    public void A_leaning_wall_is_measured_down_its_dip_and_the_hangingwall_is_the_one_that_overhangs()
    {
        // Leaning south by 3 in 4, the north wall overhangs and is 31.25 m long.
        var faces = Analyse(Shapes.Rules.With(RockProperty.QPrime, 0, "cu"), Shapes.Box(30, 12, lean: -0.75)).Faces;
        Assert.Equal(
            [30 * 31.25 / 122.5, 53.1301, 4.4],
            [faces[1].HydraulicRadius, faces[1].Dip, faces[1].Rating!.C],
            Near
        );
        Assert.True(faces[1].Rating!.QPrime < faces[2].Rating!.QPrime);
    }

    [Fact]
    public void The_axis_of_a_leaning_box_joins_the_middles_of_its_floor_and_roof()
    {
        var (middles, solid) = Shapes.Box(30, 12, turn: 35, lean: 0.4);
        var axis = StopeAxis.Of(solid);
        Assert.Equal(0, (axis.Bottom - middles.Bottom).Length + (axis.Top - middles.Top).Length, 1e-6);
    }

    [Fact]
    public void A_round_roof_has_half_its_radius() =>
        Assert.Equal(5, Analyse(Shapes.Rules, Shapes.Turned((_, z) => 15 - z / 5)).Faces[0].HydraulicRadius, 0.01);

    [Fact]
    public void Each_wall_is_rated_in_its_own_rock()
    {
        var stability = Analyse(Shapes.Rules.With(RockProperty.QPrime, 0, "cu"), Shapes.Box(30, 12));
        Assert.Equal([Math.Sqrt(80), 40, 2], stability.Faces.Take(3).Select(face => face.Rating!.QPrime), (a, b) =>
            Math.Abs(a / b - 1) < 0.01
        );
        Assert.Equal(
            [GraphZone.Stable, GraphZone.Caving],
            stability.Faces.Skip(1).Take(2).Select(face => face.Rating!.Zone)
        );
        Assert.Equal((StabilityLimit.Wall, GraphZone.Caving), (stability.Governing, stability.Zone));
    }

    [Theory]
    [InlineData(nameof(RockProperty.MaxRoofRadius), nameof(StabilityLimit.Roof))]
    [InlineData(nameof(RockProperty.MaxWallRadius), nameof(StabilityLimit.Wall))]
    [InlineData(nameof(RockProperty.MaxFailedDepth), nameof(StabilityLimit.FailedDepth))]
    public void The_quick_call_on_a_slice_agrees_with_the_full_analysis_on_the_whole_model(
        string property,
        string limit
    )
    {
        var rules = Shapes.Rules.With(RockProperty.Gsi, 0, "cu").With(Enum.Parse<RockProperty>(property), 0.5);
        var (raise, solid) = Shapes.Turned((angle, z) => 10 + 3 * Math.Cos(2 * angle) + Math.Sin(z / 4 + 3 * angle));
        var slice = Halves.Subset(Halves.BlocksNear(solid.Extent().Grown(GroundModel.Reach, GroundModel.Reach)));
        var quick = new GroundModel(rules, slice).Limits(solid).MaxBy(use => use.Utilisation);
        var full = Analyse(rules, (raise, solid));
        Assert.Equal(
            (Enum.Parse<StabilityLimit>(limit), quick.Limit, quick.Utilisation),
            (quick.Limit, full.Governing, full.Utilisation)
        );
        Assert.Equal(0.5, quick.Allowed);
    }

    [Fact]
    public void Plain_limits_need_no_stress_or_strength()
    {
        var stability = Analyse(new GroundRules().With(RockProperty.MaxWallRadius, 5), Shapes.Box(30, 12));
        Assert.Equal(750 / 110.0 / 5, stability.Utilisation, 1e-4);
        Assert.Equal((null, null, null), (stability.Across, stability.Zone, stability.Faces[0].AllowedRadius));
    }

    [Fact]
    public void More_rock_fails_round_a_deeper_stope()
    {
        double Failed(InSituStress stress) =>
            Analyse(Shapes.Rules with { Stress = stress }, Shapes.Box(30, 12)).Across!.Zone.FailedArea;
        var usual = Failed(new InSituStress() { Depth = 450 });
        Assert.Equal(usual, Failed(new InSituStress() { SurfaceElevation = 622.5 + 450 }), 0.03 * usual);
        Assert.True(Failed(new InSituStress() { SurfaceElevation = 1500 }) > usual);
    }

    [Theory]
    [InlineData(null, 17.55, 14.04)]
    [InlineData(180.0, 17.55, 14.04)]
    [InlineData(90.0, 14.04, 17.55)]
    [InlineData(45.0, 15.795, 15.795)]
    public void The_horizontal_stresses_are_resolved_onto_the_section(
        double? azimuth,
        double inPlane,
        double outOfPlane
    )
    {
        var field = new InSituStress { Depth = 450, MajorAzimuth = azimuth }.On(
            heading: new Point2(0, 1),
            strike: new Point2(1, 0),
            450
        );
        Assert.Equal([inPlane, 11.7, outOfPlane], [field.Horizontal, field.Vertical, field.OutOfPlane], Near);
    }

    [Fact]
    public void Unlisted_rock_takes_the_given_value_or_else_that_of_the_stope()
    {
        var oreOnly = Deposits.Of(new Point3(100, 50, 50), new Point3(5, 5, 5), at =>
            Math.Abs(at.Y - 20) < 5 ? 7 : null
        );
        var rules = Shapes.Rules.With(RockProperty.QPrime, 0, "cu");
        var (_, solid) = Shapes.Box(30, 12);
        double Hangingwall(GroundRules given, BlockModel model) =>
            new GroundModel(given, model).Analyse(solid).Faces[1].Rating!.QPrime;
        Assert.Equal(7, Hangingwall(rules, oreOnly), 1e-9);
        Assert.Equal(
            3,
            Hangingwall(
                rules with
                {
                    Missing = new Dictionary<RockProperty, double> { [RockProperty.QPrime] = 3 },
                },
                oreOnly
            ),
            1e-9
        );
        Assert.Contains(
            "q_prime under [rock.missing]",
            Assert.Throws<InputException>(() => Hangingwall(rules, oreOnly.Subset([0]))).Message
        );
    }

    [Fact]
    public void An_unlisted_wall_is_rated_as_the_rock_just_inside_it_and_not_as_the_far_side_of_the_stope()
    {
        var oreOnly = Deposits.Of(new Point3(100, 50, 50), new Point3(5, 5, 5), at => Math.Abs(at.Y - 20) > 5 ? null
            : at.Y < 20 ? 40
            : 2);
        var (_, solid) = Shapes.Box(30, 10);
        var faces = new GroundModel(Shapes.Rules.With(RockProperty.QPrime, 0, "cu"), oreOnly).Analyse(solid).Faces;
        Assert.Equal([40, 2], faces.Skip(1).Take(2).Select(face => face.Rating!.QPrime), Near);
    }

    [Fact]
    public void Rules_that_do_not_fit_the_model_are_refused()
    {
        static string Refusal(GroundRules rules) =>
            Assert.Throws<InputException>(() => GroundModel.Check(rules, Halves)).Message;
        Assert.Contains(
            "is 40 in the block at (512002.5, 7204002.5, 602.5), but rock.jr must be from 0.5 to 5",
            Refusal(Shapes.Rules.With(RockProperty.Jr, 0, "cu"))
        );
        Assert.Contains("rock.gsi names \"rmr\"", Refusal(Shapes.Rules.With(RockProperty.Gsi, 0, "rmr")));
        Assert.Contains(
            "under the middle of the block model",
            Refusal(Shapes.Rules with { Stress = new InSituStress() { SurfaceElevation = 450 } })
        );
    }

    [Fact]
    public void Rules_and_results_survive_JSON()
    {
        static T Copy<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value))!;
        var rules = Shapes.Rules.With(RockProperty.Gsi, 0, "cu") with { Joints = [new JointSet(70, 10)] };
        var direct = Analyse(rules, Shapes.Box(30, 12));
        var sent = Copy(Analyse(Copy(rules), Shapes.Box(30, 12)));
        Assert.Equal(direct.Faces, sent.Faces);
        Assert.Equal(direct.Across!.Picture.Samples, sent.Across!.Picture.Samples);
        Assert.Equal((direct.Utilisation, direct.Along!.Zone), (sent.Utilisation, sent.Along!.Zone));
    }

    private static bool Near(double a, double b) => Math.Abs(a - b) < 1e-3;

    private static StopeStability Analyse(GroundRules rules, (Raise Raise, Mesh Solid) stope) =>
        new GroundModel(rules, Halves).Analyse(stope.Solid);
}
