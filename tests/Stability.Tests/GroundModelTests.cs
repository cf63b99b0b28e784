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
    /// <summary>The one column of a test deposit, which serves here as a rock property.</summary>
    private const string Column = "cu";

    /// <summary>The northing of the stopes' middle, from the origin of a deposit.</summary>
    private const double MiddleY = 20;

    private static readonly BlockModel StrongSouthWeakNorth = CreateModel(at => StrongInTheSouth(at));
    private static readonly GroundRules QPrimeFromColumn = PaperCase.Rules.WithColumn(RockProperty.QPrime, Column);
    private static readonly Mesh Box = Shapes.Box(length: 30, width: 12);

    [Theory]
    [InlineData(0, 90)]
    [InlineData(35, 55)]
    public void A_box_has_the_hydraulic_radii_of_its_rectangles(double rotation, double strike)
    {
        var stability = Analyse(PaperCase.Rules, Shapes.Box(30, 12, rotation));

        Assert.Equal(strike, stability.Strike);
        Assert.Equal(
            [360 / 84.0, 750 / 110.0, 750 / 110.0, 300 / 74.0, 300 / 74.0],
            stability.Faces.Select(face => face.HydraulicRadius),
            AreClose
        );
        Assert.Equal([0, 90, 90, 90, 90], stability.Faces.Select(face => face.Dip), AreClose);
    }

    [Fact]
    public void A_leaning_wall_is_measured_down_its_dip_and_the_hangingwall_is_the_one_that_overhangs()
    {
        // The box leans south by 3 in 4, so the north wall overhangs and is 31.25 m long down its dip.
        var stability = Analyse(QPrimeFromColumn, Shapes.Box(30, 12, lean: -0.75));

        var hangingwall = FaceOf(stability, FaceKind.Hangingwall);
        Assert.Equal(
            [30 * 31.25 / 122.5, 53.1301, 4.4],
            [hangingwall.HydraulicRadius, hangingwall.Dip, hangingwall.Rating!.C],
            AreClose
        );
        Assert.True(hangingwall.Rating.QPrime < RatingOf(stability, FaceKind.Footwall).QPrime);
    }

    [Fact]
    public void The_axis_of_a_leaning_box_joins_the_centres_of_its_floor_and_roof()
    {
        var expected = Shapes.Axis(rotation: 35, lean: 0.4);

        var axis = StopeAxis.Of(Shapes.Box(30, 12, rotation: 35, lean: 0.4));

        Assert.Equal(0, (axis.Bottom - expected.Bottom).Length + (axis.Top - expected.Top).Length, 1e-6);
    }

    [Fact]
    public void The_hydraulic_radius_of_a_round_roof_is_half_its_radius()
    {
        var tapered = Shapes.RadialStope((_, height) => 15 - height / 5);

        var stability = Analyse(PaperCase.Rules, tapered);

        Assert.Equal(5, FaceOf(stability, FaceKind.Roof).HydraulicRadius, 0.01);
    }

    [Fact]
    public void Each_face_is_rated_in_its_own_rock()
    {
        var stability = Analyse(QPrimeFromColumn, Box);

        var roof = RatingOf(stability, FaceKind.Roof);
        var south = RatingOf(stability, FaceKind.Hangingwall);
        var north = RatingOf(stability, FaceKind.Footwall);
        Assert.Equal([Math.Sqrt(40 * 2), 40, 2], [roof.QPrime, south.QPrime, north.QPrime], (expected, actual) =>
            Math.Abs(expected / actual - 1) < 0.01
        );
        Assert.Equal(GraphZone.Stable, south.Zone);
        Assert.Equal(GraphZone.Caving, north.Zone);
        Assert.Equal(StabilityLimit.Wall, stability.Governing);
        Assert.Equal(GraphZone.Caving, stability.Zone);
    }

    [Theory]
    [InlineData(nameof(RockProperty.MaxRoofRadius), nameof(StabilityLimit.Roof))]
    [InlineData(nameof(RockProperty.MaxWallRadius), nameof(StabilityLimit.Wall))]
    [InlineData(nameof(RockProperty.MaxFailedDepth), nameof(StabilityLimit.FailedDepth))]
    public void The_limits_on_part_of_a_model_agree_with_the_full_analysis_on_the_whole(string property, string limit)
    {
        var rules = PaperCase.Rules.WithColumn(RockProperty.Gsi, Column).With(Enum.Parse<RockProperty>(property), 0.5);
        var solid = Shapes.RadialStope(
            (angle, height) => 10 + 3 * Math.Cos(2 * angle) + Math.Sin(height / 4 + 3 * angle)
        );
        var region = solid.Extent().Expanded(GroundModel.MaxReadDistance, GroundModel.MaxReadDistance);
        var part = StrongSouthWeakNorth.Subset(StrongSouthWeakNorth.BlocksNear(region));

        var governing = new GroundModel(rules, part).MeasureLimits(solid).MaxBy(use => use.Utilisation);
        var full = Analyse(rules, solid);

        Assert.Equal(Enum.Parse<StabilityLimit>(limit), governing.Limit);
        Assert.Equal(0.5, governing.Allowed);
        Assert.Equal(governing.Limit, full.Governing);
        Assert.Equal(governing.Utilisation, full.Utilisation);
    }

    [Fact]
    public void A_direct_limit_on_hydraulic_radius_needs_no_stress_or_strength()
    {
        var stability = Analyse(new GroundRules().With(RockProperty.MaxWallRadius, 5), Box);

        Assert.Equal(750 / 110.0 / 5, stability.Utilisation, 1e-4);
        Assert.Null(stability.Across);
        Assert.Null(stability.Zone);
        Assert.Null(FaceOf(stability, FaceKind.Roof).AllowedRadius);
    }

    [Fact]
    public void More_rock_fails_round_a_deeper_stope()
    {
        const double MiddleElevation = 622.5;

        static double FailedArea(InSituStress stress) =>
            Analyse(PaperCase.Rules with { Stress = stress }, Box).Across!.Zone.FailedArea;

        var constantStress = FailedArea(new InSituStress { Depth = 450 });
        var sameDepth = FailedArea(new InSituStress { SurfaceElevation = MiddleElevation + 450 });
        var deeper = FailedArea(new InSituStress { SurfaceElevation = 1500 });

        Assert.Equal(constantStress, sameDepth, 0.03 * constantStress);
        Assert.True(deeper > constantStress);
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
        var stress = new InSituStress { Depth = 450, MajorAzimuth = azimuth };

        var field = stress.ResolveOnto(heading: new Point2(0, 1), strike: new Point2(1, 0), depth: 450);

        Assert.Equal([inPlane, 11.7, outOfPlane], [field.Horizontal, field.Vertical, field.OutOfPlane], AreClose);
    }

    [Fact]
    public void Unlisted_rock_takes_the_value_for_missing_rock_or_else_that_of_the_stope()
    {
        var oreOnly = CreateModel(at => Math.Abs(at.Y - MiddleY) < 5 ? 7 : null);
        var missing = new Dictionary<RockProperty, double> { [RockProperty.QPrime] = 3 };
        var withMissing = QPrimeFromColumn with { Missing = missing };

        static double HangingwallQPrime(GroundRules rules, BlockModel model) =>
            RatingOf(new GroundModel(rules, model).Analyse(Box), FaceKind.Hangingwall).QPrime;

        Assert.Equal(7, HangingwallQPrime(QPrimeFromColumn, oreOnly), 1e-9);
        Assert.Equal(3, HangingwallQPrime(withMissing, oreOnly), 1e-9);

        var oneDistantBlock = oreOnly.Subset([0]);
        var exception = Assert.Throws<InputException>(() => HangingwallQPrime(QPrimeFromColumn, oneDistantBlock));
        Assert.Contains("q_prime under [rock.missing]", exception.Message);
    }

    [Fact]
    public void An_unlisted_wall_is_rated_as_the_rock_just_inside_it_and_not_as_the_far_side_of_the_stope()
    {
        var oreOnly = CreateModel(at => Math.Abs(at.Y - MiddleY) > 5 ? null : StrongInTheSouth(at));

        var stability = new GroundModel(QPrimeFromColumn, oreOnly).Analyse(Shapes.Box(30, 10));

        var south = RatingOf(stability, FaceKind.Hangingwall);
        var north = RatingOf(stability, FaceKind.Footwall);
        Assert.Equal([40, 2], [south.QPrime, north.QPrime], AreClose);
    }

    [Fact]
    public void Rules_that_do_not_fit_the_model_are_rejected()
    {
        static string ErrorFor(GroundRules rules) =>
            Assert.Throws<InputException>(() => GroundModel.Check(rules, StrongSouthWeakNorth)).Message;

        var outOfRange = PaperCase.Rules.WithColumn(RockProperty.Jr, Column);
        Assert.Contains(
            "is 40 in the block at (512002.5, 7204002.5, 602.5), but rock.jr must be from 0.5 to 5",
            ErrorFor(outOfRange)
        );

        var noSuchColumn = PaperCase.Rules.WithColumn(RockProperty.Gsi, "rmr");
        Assert.Contains("rock.gsi names \"rmr\"", ErrorFor(noSuchColumn));

        var lowSurface = PaperCase.Rules with { Stress = new InSituStress { SurfaceElevation = 450 } };
        Assert.Contains("under the middle of the block model", ErrorFor(lowSurface));
    }

    [Fact]
    public void Rules_and_results_round_trip_through_JSON()
    {
        static T RoundTrip<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value))!;

        var rules = PaperCase.Rules.WithColumn(RockProperty.Gsi, Column) with { Joints = [new JointSet(70, 10)] };

        var expected = Analyse(rules, Box);
        var actual = RoundTrip(Analyse(RoundTrip(rules), Box));

        Assert.Equal(expected.Faces, actual.Faces);
        Assert.Equal(expected.Across!.Picture.Samples, actual.Across!.Picture.Samples);
        Assert.Equal(expected.Utilisation, actual.Utilisation);
        Assert.Equal(expected.Along!.Zone, actual.Along!.Zone);
    }

    /// <param name="valueAt">Gives the value of <see cref="Column"/>, or null to leave a block unlisted.</param>
    private static BlockModel CreateModel(Func<Point3, double?> valueAt) =>
        Deposits.Of(new Point3(100, 50, 50), new Point3(5, 5, 5), valueAt);

    private static double StrongInTheSouth(Point3 position) => position.Y < MiddleY ? 40 : 2;

    private static bool AreClose(double a, double b) => Math.Abs(a - b) < 1e-3;

    private static StopeStability Analyse(GroundRules rules, Mesh solid) =>
        new GroundModel(rules, StrongSouthWeakNorth).Analyse(solid);

    private static FaceStability FaceOf(StopeStability stability, FaceKind kind) => stability.Faces[(int)kind];

    private static FaceRating RatingOf(StopeStability stability, FaceKind kind) => FaceOf(stability, kind).Rating!;
}
