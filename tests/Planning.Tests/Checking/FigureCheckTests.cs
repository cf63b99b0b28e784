using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Verification;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Checking;

public sealed class FigureCheckTests
{
    /// <summary>A quarter of it is outside the model: 21,600 t at 0.75%, worth 21,600 × (67.5 − 50) − 30,000.</summary>
    private static readonly DrawnStope EdgeStope = Box(x: -5);

    private static readonly Claims CorrectClaims = new()
    {
        Volume = 8000,
        Tonnes = 21_600,
        Value = 348_000,
        Dilution = 0.25,
        Grades = Copper(0.75),
    };

    private static readonly Design DesignWithDrifts = FreeFloorDesign with
    {
        Drifts = new DriftRules(1000, [At(0, 0, 0).Plan]),
    };

    private static readonly Drift[] Route =
    [
        new Drift(At(0, 0, 0), At(50, 0, 0)),
        new Drift(At(30, 0, 0), At(30, 20, 0)),
    ];

    [Fact]
    public void A_stope_has_limits_on_grade_waste_and_tonnes()
    {
        var limits = FreeFloorDesign.Radial with { MinGrades = Copper(0.75), MaxWaste = 0.25, MinTonnes = 21_600 };
        Rule[] BrokenUnder(RadialRules rules) => BrokenRules(FreeFloorDesign with { Stope = rules }, EdgeStope);

        Assert.Empty(BrokenUnder(limits));
        Assert.Equal([Rule.Grade], BrokenUnder(limits with { MinGrades = Copper(0.7501) }));
        Assert.Equal([Rule.Waste], BrokenUnder(limits with { MaxWaste = 0.2499 }));
        Assert.Equal([Rule.Tonnes], BrokenUnder(limits with { MinTonnes = 21_601 }));
    }

    [Fact]
    public void Every_reported_figure_is_compared_for_a_stope_and_for_the_total()
    {
        Claims[] wrongClaims =
        [
            CorrectClaims with
            {
                Volume = 8010,
            },
            CorrectClaims with
            {
                Tonnes = 21_570,
            },
            CorrectClaims with
            {
                Value = 349_200,
            },
            CorrectClaims with
            {
                Value = double.NaN,
            },
            CorrectClaims with
            {
                Dilution = 0.248,
            },
            CorrectClaims with
            {
                Grades = Copper(0.751),
            },
            CorrectClaims with
            {
                Grades = new Dictionary<string, double> { ["au"] = 1 },
            },
        ];
        var correctLayout = new DrawnLayout([EdgeStope with { Claims = CorrectClaims }]) { Claims = CorrectClaims };

        Assert.Empty(Check(FreeFloorDesign, correctLayout).Violations);
        Assert.All(wrongClaims, claims =>
            Assert.Equal([Rule.Reported], BrokenRules(FreeFloorDesign, EdgeStope with { Claims = claims }))
        );
        Assert.All(wrongClaims, claims =>
            Assert.Equal(
                [Rule.Reported],
                Check(FreeFloorDesign, new DrawnLayout([EdgeStope]) { Claims = claims }).Rules()
            )
        );
    }

    [Fact]
    public void Drifts_are_charged_by_their_length()
    {
        var layout = new DrawnLayout([Box()])
        {
            Drifts = Route,
            DriftCost = 70_000,
            Claims = new Claims { Value = 834_000 - 70_000 },
        };

        Assert.Empty(Check(DesignWithDrifts, layout).Violations);
        Assert.Equal([Rule.Reported], Check(DesignWithDrifts, layout with { DriftCost = 69_000 }).Rules());
        Assert.Equal(
            [Rule.Reported],
            Check(DesignWithDrifts, layout with { Claims = new Claims { Value = 834_000 } }).Rules()
        );
    }

    [Fact]
    public void Drifts_join_each_floor_to_an_access_point()
    {
        Rule[] BrokenWithDrifts(DrawnStope stope, params Drift[] drifts) =>
            Check(DesignWithDrifts, new DrawnLayout([stope]) { Drifts = drifts }).Rules();

        Assert.Empty(BrokenWithDrifts(Box(x: -10, y: -10)));
        Assert.Equal([Rule.Drift], BrokenWithDrifts(Box()));
        Assert.Equal([Rule.Drift], BrokenWithDrifts(Box(), Route[1]));
        Assert.Equal([Rule.Drift], BrokenWithDrifts(Box(y: 20.2), Route));
        Assert.Equal([Rule.Drift], BrokenWithDrifts(Box(z: -5), Route));
    }

    [Fact]
    public void Drifts_may_run_on_top_of_a_zone_and_not_through_it()
    {
        static Rule[] BrokenWithZoneAt(double z)
        {
            var zone = new Zone("old", 1) { Solid = Cuboid(10, -2, z, 4, 4, 4) };
            var layout = new DrawnLayout([Box()]) { Drifts = Route };
            return Check(DesignWithDrifts with { Zones = [zone] }, layout).Rules();
        }

        Assert.Empty(BrokenWithZoneAt(-4));
        Assert.Equal([Rule.Drift], BrokenWithZoneAt(-2));
    }

    private static Dictionary<string, double> Copper(double grade) => new() { ["cu"] = grade };
}
