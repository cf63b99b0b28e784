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
    private static readonly DrawnStope Edge = Box(x: -5);

    private static readonly Claims True = new()
    {
        Volume = 8000,
        Tonnes = 21_600,
        Value = 348_000,
        Dilution = 0.25,
        Grades = Copper(0.75),
    };

    private static readonly Design Drifted = Free with { Drifts = new DriftRules(1000, [At(0, 0, 0).Plan]) };

    private static readonly Drift[] Way =
    [
        new Drift(At(0, 0, 0), At(50, 0, 0)),
        new Drift(At(30, 0, 0), At(30, 20, 0)),
    ];

    [Fact]
    public void A_stope_has_limits_on_grade_waste_and_tonnes()
    {
        var limits = Free.Radial with { MinGrades = Copper(0.75), MaxWaste = 0.25, MinTonnes = 21_600 };
        Rule[] Under(RadialRules rules) => Broken(Free with { Stope = rules }, Edge);

        Assert.Empty(Under(limits));
        Assert.Equal([Rule.Grade], Under(limits with { MinGrades = Copper(0.7501) }));
        Assert.Equal([Rule.Waste], Under(limits with { MaxWaste = 0.2499 }));
        Assert.Equal([Rule.Tonnes], Under(limits with { MinTonnes = 21_601 }));
    }

    [Fact]
    public void Every_reported_figure_is_compared_for_a_stope_and_for_the_total()
    {
        Claims[] wrong =
        [
            True with
            {
                Volume = 8010,
            },
            True with
            {
                Tonnes = 21_570,
            },
            True with
            {
                Value = 349_200,
            },
            True with
            {
                Value = double.NaN,
            },
            True with
            {
                Dilution = 0.248,
            },
            True with
            {
                Grades = Copper(0.751),
            },
            True with
            {
                Grades = new Dictionary<string, double> { ["au"] = 1 },
            },
        ];

        Assert.Empty(Check(Free, new DrawnLayout([Edge with { Claims = True }]) { Claims = True }).Violations);
        Assert.All(wrong, claims => Assert.Equal([Rule.Reported], Broken(Free, Edge with { Claims = claims })));
        Assert.All(wrong, claims =>
            Assert.Equal([Rule.Reported], Check(Free, new DrawnLayout([Edge]) { Claims = claims }).Rules())
        );
    }

    [Fact]
    public void Drifts_are_charged_by_their_length()
    {
        var layout = new DrawnLayout([Box()])
        {
            Drifts = Way,
            DriftCost = 70_000,
            Claims = new Claims() { Value = 834_000 - 70_000 },
        };

        Assert.Empty(Check(Drifted, layout).Violations);
        Assert.Equal([Rule.Reported], Check(Drifted, layout with { DriftCost = 69_000 }).Rules());
        Assert.Equal(
            [Rule.Reported],
            Check(Drifted, layout with { Claims = new Claims() { Value = 834_000 } }).Rules()
        );
    }

    [Fact]
    public void Drifts_join_each_floor_to_an_access_point()
    {
        Rule[] By(DrawnStope stope, params Drift[] drifts) =>
            Check(Drifted, new DrawnLayout([stope]) { Drifts = drifts }).Rules();

        Assert.Empty(By(Box(x: -10, y: -10)));
        Assert.Equal([Rule.Drift], By(Box()));
        Assert.Equal([Rule.Drift], By(Box(), Way[1]));
        Assert.Equal([Rule.Drift], By(Box(y: 20.2), Way));
        Assert.Equal([Rule.Drift], By(Box(z: -5), Way));
    }

    [Fact]
    public void Drifts_may_run_on_top_of_a_zone_and_not_through_it()
    {
        Rule[] Past(double z) =>
            Check(
                    Drifted with
                    {
                        Zones = [new Zone("old", 1) { Solid = Cuboid(10, -2, z, 4, 4, 4) }],
                    },
                    new DrawnLayout([Box()]) { Drifts = Way }
                )
                .Rules();

        Assert.Empty(Past(-4));
        Assert.Equal([Rule.Drift], Past(-2));
    }

    private static Dictionary<string, double> Copper(double grade) => new() { ["cu"] = grade };
}
