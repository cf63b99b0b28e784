using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Stability;
using StopeGrid.Stability.Rock;
using StopeGrid.Verification;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Shaping;

public sealed class EnforcementTests(ITestOutputHelper output)
{
    private static readonly Raise Upright = new(At(50, 30, 0), At(50, 30, 25));

    [Theory]
    [InlineData(nameof(RockProperty.QPrime), 100, 6)]
    [InlineData(nameof(RockProperty.Gsi), 80, 50)]
    public async Task In_half_good_and_half_poor_ground_no_stope_is_over_its_limit_and_the_good_half_has_the_larger(
        string varying,
        double good,
        double poor
    )
    {
        var ore = Deposits.Of(new Point3(140, 50, 25), new Point3(5, 5, 5), at =>
            1.5 + 0.2 * Math.Sin(at.X / 9) * Math.Cos(at.Y / 7)
        );
        Point3[] centres =
        [
            .. Enumerable.Range(0, ore.Count).Select(block => ore.WorldCentreOf(block) - Deposits.Origin),
        ];
        var model = new BlockModel(
            ore.Frame,
            centres,
            [new Point3(5, 5, 5)],
            [ore.FindNumbers("cu")!, new NumberColumn("ground", [.. centres.Select(at => at.X < 70 ? good : poor)])],
            []
        );
        var ground =
            varying == nameof(RockProperty.Gsi) ? FailingTo(3, gsi: 0) : Rules((RockProperty.IntactStrength, 150));
        ground = ground with
        {
            Properties = new Dictionary<RockProperty, NumberOrColumn>(ground.Properties)
            {
                [Enum.Parse<RockProperty>(varying)] = new NumberOrColumn(0, "ground"),
            },
        };
        var design = Deposits.Design with
        {
            Ground = ground,
            Search = new SearchSettings() { Effort = 0.02 },
        };

        var layout = await InlineExecutor.PlanAsync(model, design);
        var free = await InlineExecutor.PlanAsync(model, design with { Ground = ground with { Enforce = false } });
        var halves = layout.Stopes.ToLookup(
            stope => stope.Solid.Extent().Centre.X < At(70, 0, 0).X,
            stope => stope.Contents.Volume
        );
        output.WriteLine(
            $"{halves[true].Count()} stopes of {halves[true].Average():N0} m³ in good ground, "
                + $"{halves[false].Count()} of {halves[false].Average():N0} m³ in poor; "
                + $"{free.Stopes.Count(stope => stope.Stability!.Utilisation > 1)} of {free.Stopes.Count} over without enforcement; cost {layout.StabilityCost / free.Value:P1}"
        );

        Assert.All(layout.Stopes, stope => Assert.InRange(stope.Stability!.Utilisation, 0, 1));
        Assert.Empty(LayoutCheck.Run(model, design, layout).Violations);
        Assert.True(halves[true].Average() > 2 * halves[false].Average());
        Assert.True(halves[false].Sum() > 0.3 * 70 * 50 * 25, "The poor half is still mined.");
        Assert.Equal(free.Value - layout.Value, layout.StabilityCost!.Value, 1.0);
        Assert.Equal(
            free.Stopes.Where(stope => stope.Stability!.Utilisation > 1).Select(stope => stope.Id),
            LayoutCheck.Run(model, design, free).Violations.Select(fault => fault.Stope).Distinct()
        );
        Assert.Contains(free.Stopes, stope => stope.Stability!.Utilisation > 1);
    }

    [Theory]
    [InlineData(nameof(RockProperty.MaxRoofRadius), 4, 0)]
    [InlineData(nameof(RockProperty.MaxWallRadius), 5, 0)]
    [InlineData(nameof(RockProperty.MaxWallRadius), 5, 6)]
    [InlineData(nameof(RockProperty.MaxWallRadius), 2.4, 0)]
    public async Task A_stope_is_cut_to_just_under_its_limit(string property, double limit, double offset)
    {
        var design = Given(
            Rules((Enum.Parse<RockProperty>(property), limit)),
            Upright with
            {
                Top = Upright.Top + new Point3(offset, 0, 0),
            }
        );
        var layout = await InlineExecutor.PlanAsync(Even, design);
        Assert.InRange(Assert.Single(layout.Stopes).Stability!.Utilisation, 0.93, 1);
        Assert.Empty(LayoutCheck.Run(Even, design, layout).Violations);
    }

    [Fact]
    public async Task A_narrow_stope_whose_walls_fail_is_lowered_and_not_narrowed()
    {
        var vein = Deposits.Of(new Point3(100, 60, 30), new Point3(5, 2, 5), at => Math.Abs(at.Y - 30) < 4 ? 2 : 0);
        var ground = FailingTo(3.5, gsi: 40);
        var stope = Assert.Single((await InlineExecutor.PlanAsync(vein, Given(ground, Upright))).Stopes);
        Assert.InRange(stope.Stability!.Utilisation, 0.85, 1);
        Assert.InRange(stope.Raise.Height, 12.5, 24);
        Assert.InRange(stope.Solid.Extent().Size.Y, 7.5, 10);
    }

    [Fact]
    public async Task A_limit_on_the_roof_does_not_shorten_the_stopes_of_a_narrow_vein()
    {
        var vein = Deposits.Of(new Point3(150, 20, 25), new Point3(5, 2, 5), at => Math.Abs(at.Y - 10) < 4 ? 2 : 0);
        var layout = await InlineExecutor.PlanAsync(
            vein,
            Deposits.Design with
            {
                Ground = Rules((RockProperty.MaxRoofRadius, 3.8)),
            }
        );
        Assert.InRange(layout.StabilityCost!.Value, 0, 0.01 * layout.Value);
    }

    [Fact]
    public async Task Ground_that_holds_not_even_a_core_gets_no_stope_and_the_reason()
    {
        var ground = Rules((RockProperty.MaxRoofRadius, 1));
        var found = await InlineExecutor.PlanAsync(Deposits.Lens(), Deposits.Design with { Ground = ground });
        var given = await InlineExecutor.PlanAsync(Even, Given(ground, Upright));
        Assert.Empty(found.Stopes.Concat(given.Stopes));
        Assert.Contains("the limits in [rock]", found.WhyEmpty);
        Assert.Contains("stability", Assert.Single(given.Warnings));
    }

    [Fact]
    public void The_check_names_each_limit_that_a_drawn_stope_breaks()
    {
        // Every face of a 20 m cube has a hydraulic radius of 5 m.
        static IEnumerable<string> Faults(GroundRules ground, DrawnStope? stope = null) =>
            Check(Free with { Ground = ground with { Strike = 0 } }, new DrawnLayout([stope ?? Box()]))
                .Violations.Where(fault => fault.Rule == Rule.Stability)
                .Select(fault => fault.Message);
        var tight = Rules((RockProperty.MaxRoofRadius, 4.99), (RockProperty.MaxWallRadius, 4.5));

        Assert.Empty(Faults(Rules((RockProperty.MaxRoofRadius, 5), (RockProperty.MaxWallRadius, 5))));
        Assert.Empty(Faults(tight with { Enforce = false }));
        Assert.Equal(
            [
                "has a roof with a hydraulic radius of 5.00 m; the limit is 4.99 m",
                "has a wall with a hydraulic radius of 5.00 m; the limit is 4.50 m",
            ],
            Faults(tight)
        );
        Assert.StartsWith("has rock failing to a depth of", Assert.Single(Faults(FailingTo(1, gsi: 30))));
        Assert.Equal(
            Faults(FailingTo(1, gsi: 30)),
            Faults(FailingTo(1, gsi: 30), Box() with { Raise = new Raise(Upright.Top, Upright.Top) })
        );
    }

    private static GroundRules Rules(params (RockProperty Property, double Value)[] rock) =>
        new()
        {
            Enforce = true,
            Stress = new InSituStress() { Depth = 450 },
            JointFactor = 0.5,
            Properties = rock.ToDictionary(given => given.Property, given => new NumberOrColumn(given.Value)),
        };

    private static GroundRules FailingTo(double depth, double gsi)
    {
        var rules = Rules(
            (RockProperty.IntactStrength, 100),
            (RockProperty.Gsi, gsi),
            (RockProperty.Mi, 25),
            (RockProperty.Disturbance, 0),
            (RockProperty.MaxFailedDepth, depth)
        );
        return rules with { Criterion = CriterionKind.HoekBrown };
    }

    private static Design Given(GroundRules ground, Raise raise) =>
        Free with
        {
            Ground = ground,
            Raises = [raise],
            Stope = Free.Radial with { MaxLean = 20 },
        };
}
