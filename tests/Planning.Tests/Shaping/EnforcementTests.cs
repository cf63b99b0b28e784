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

/// <summary>Tests that stopes are shaped within the stability limits, where the design enforces them.</summary>
[Trait("Tier", "Slow")]
public sealed class EnforcementTests(ITestOutputHelper output)
{
    /// <summary>The metres from west to east of each half of <see cref="CreateModelWithTwoHalves"/>.</summary>
    private const double HalfLength = 70;

    private const string GroundColumn = "ground";

    private static readonly Raise Upright = new(At(50, 30, 0), At(50, 30, 25));

    [Theory]
    [InlineData(nameof(RockProperty.QPrime), 100, 6)]
    [InlineData(nameof(RockProperty.Gsi), 80, 50)]
    public async Task In_half_good_and_half_poor_ground_no_stope_is_over_its_limit_and_the_good_half_has_the_larger(
        string propertyName,
        double good,
        double poor
    )
    {
        var model = CreateModelWithTwoHalves(good, poor);
        var ground = RulesThatReadColumn(Enum.Parse<RockProperty>(propertyName));
        var design = Deposits.Design with
        {
            Ground = ground,
            Search = new SearchSettings { Effort = 0.02 },
        };

        var layout = await InlineExecutor.PlanAsync(model, design);
        var unenforced = await InlineExecutor.PlanAsync(
            model,
            design with
            {
                Ground = ground with { Enforce = false },
            }
        );

        var volumes = layout.Stopes.ToLookup(IsInGoodHalf, stope => stope.Contents.Volume);
        var goodVolumes = volumes[true];
        var poorVolumes = volumes[false];
        var unstable = unenforced.Stopes.Where(stope => stope.Stability!.Utilisation > 1).ToList();
        output.WriteLine(
            $"{goodVolumes.Count()} stopes of {goodVolumes.Average():N0} m³ in good ground, "
                + $"{poorVolumes.Count()} of {poorVolumes.Average():N0} m³ in poor; "
                + $"{unstable.Count} of {unenforced.Stopes.Count} over without enforcement; "
                + $"cost {layout.StabilityCost / unenforced.Value:P1}"
        );

        Assert.All(layout.Stopes, stope => Assert.InRange(stope.Stability!.Utilisation, 0, 1));
        Assert.Empty(LayoutCheck.Run(model, design, layout).Violations);
        Assert.True(goodVolumes.Average() > 2 * poorVolumes.Average());
        Assert.True(poorVolumes.Sum() > 0.3 * HalfLength * 50 * 25, "The poor half is still mined.");
        Assert.Equal(unenforced.Value - layout.Value, layout.StabilityCost!.Value, 1.0);
        Assert.Equal(
            unstable.Select(stope => stope.Id),
            LayoutCheck.Run(model, design, unenforced).Violations.Select(violation => violation.Stope).Distinct()
        );
        Assert.NotEmpty(unstable);
    }

    [Theory]
    [InlineData(nameof(RockProperty.MaxRoofRadius), 4, 0)]
    [InlineData(nameof(RockProperty.MaxWallRadius), 5, 0)]
    [InlineData(nameof(RockProperty.MaxWallRadius), 5, 6)]
    [InlineData(nameof(RockProperty.MaxWallRadius), 2.4, 0)]
    public async Task A_stope_is_cut_to_just_under_its_limit(string property, double limit, double offset)
    {
        var raise = Upright with { Top = Upright.Top + new Point3(offset, 0, 0) };
        var design = DesignWithRaise(EnforcedRules((Enum.Parse<RockProperty>(property), limit)), raise);
        var layout = await InlineExecutor.PlanAsync(UniformModel, design);
        Assert.InRange(Assert.Single(layout.Stopes).Stability!.Utilisation, 0.93, 1);
        Assert.Empty(LayoutCheck.Run(UniformModel, design, layout).Violations);
    }

    [Fact]
    public async Task A_narrow_stope_whose_walls_fail_is_lowered_and_not_narrowed()
    {
        var vein = Deposits.Of(new Point3(100, 60, 30), new Point3(5, 2, 5), at => Math.Abs(at.Y - 30) < 4 ? 2 : 0);
        var ground = HoekBrownRules(3.5, gsi: 40);
        var layout = await InlineExecutor.PlanAsync(vein, DesignWithRaise(ground, Upright));
        var stope = Assert.Single(layout.Stopes);
        Assert.InRange(stope.Stability!.Utilisation, 0.85, 1);
        Assert.InRange(stope.Raise.Height, 12.5, 24);
        Assert.InRange(stope.Solid.Extent().Size.Y, 7.5, 10);
    }

    [Fact]
    public async Task A_limit_on_the_roof_does_not_shorten_the_stopes_of_a_narrow_vein()
    {
        var vein = Deposits.Of(new Point3(150, 20, 25), new Point3(5, 2, 5), at => Math.Abs(at.Y - 10) < 4 ? 2 : 0);
        var design = Deposits.Design with { Ground = EnforcedRules((RockProperty.MaxRoofRadius, 3.8)) };
        var layout = await InlineExecutor.PlanAsync(vein, design);
        Assert.InRange(layout.StabilityCost!.Value, 0, 0.01 * layout.Value);
    }

    [Fact]
    public async Task Where_even_a_core_is_unstable_the_layout_is_empty_and_says_why()
    {
        var ground = EnforcedRules((RockProperty.MaxRoofRadius, 1));
        var found = await InlineExecutor.PlanAsync(Deposits.Lens(), Deposits.Design with { Ground = ground });
        var given = await InlineExecutor.PlanAsync(UniformModel, DesignWithRaise(ground, Upright));
        Assert.Empty(found.Stopes.Concat(given.Stopes));
        Assert.Contains("the limits in [rock]", found.WhyEmpty);
        Assert.Contains("stability", Assert.Single(given.Warnings));
    }

    [Fact]
    public void The_check_names_each_limit_that_a_drawn_stope_breaks()
    {
        // Every face of a 20 m cube has a hydraulic radius of 5 m.
        static IEnumerable<string> Violations(GroundRules ground, DrawnStope? stope = null) =>
            Check(FreeFloorDesign with { Ground = ground with { Strike = 0 } }, new DrawnLayout([stope ?? Box()]))
                .Violations.Where(violation => violation.Rule == Rule.Stability)
                .Select(violation => violation.Message);
        var tight = EnforcedRules((RockProperty.MaxRoofRadius, 4.99), (RockProperty.MaxWallRadius, 4.5));

        Assert.Empty(Violations(EnforcedRules((RockProperty.MaxRoofRadius, 5), (RockProperty.MaxWallRadius, 5))));
        Assert.Empty(Violations(tight with { Enforce = false }));
        Assert.Equal(
            [
                "has a roof with a hydraulic radius of 5.00 m; the limit is 4.99 m",
                "has a wall with a hydraulic radius of 5.00 m; the limit is 4.50 m",
            ],
            Violations(tight)
        );
        Assert.StartsWith("has rock failing to a depth of", Assert.Single(Violations(HoekBrownRules(1, gsi: 30))));
        Assert.Equal(
            Violations(HoekBrownRules(1, gsi: 30)),
            Violations(HoekBrownRules(1, gsi: 30), Box() with { Raise = new Raise(Upright.Top, Upright.Top) })
        );
    }

    /// <summary>Ore throughout, with a ground column that is good in the west half and poor in the east.</summary>
    private static BlockModel CreateModelWithTwoHalves(double good, double poor)
    {
        var blockSize = new Point3(5, 5, 5);
        var ore = Deposits.Of(new Point3(2 * HalfLength, 50, 25), blockSize, at =>
            1.5 + 0.2 * Math.Sin(at.X / 9) * Math.Cos(at.Y / 7)
        );
        Point3[] centres =
        [
            .. Enumerable.Range(0, ore.Count).Select(block => ore.WorldCentreOf(block) - Deposits.Origin),
        ];
        var ground = new NumberColumn(GroundColumn, [.. centres.Select(at => at.X < HalfLength ? good : poor)]);
        return new BlockModel(ore.Frame, centres, [blockSize], [ore.FindNumbers("cu")!, ground], []);
    }

    private static bool IsInGoodHalf(Stope stope) => stope.Solid.Extent().Centre.X < At(HalfLength, 0, 0).X;

    /// <summary>Rules that take one property from the ground column, and give the others that it needs.</summary>
    private static GroundRules RulesThatReadColumn(RockProperty property)
    {
        var rules =
            property == RockProperty.Gsi
                ? HoekBrownRules(3, gsi: 0)
                : EnforcedRules((RockProperty.IntactStrength, 150));
        var properties = new Dictionary<RockProperty, NumberOrColumn>(rules.Properties)
        {
            [property] = new NumberOrColumn(0, GroundColumn),
        };
        return rules with { Properties = properties };
    }

    private static GroundRules EnforcedRules(params (RockProperty Property, double Value)[] properties) =>
        new()
        {
            Enforce = true,
            Stress = new InSituStress { Depth = 450 },
            JointFactor = 0.5,
            Properties = properties.ToDictionary(given => given.Property, given => new NumberOrColumn(given.Value)),
        };

    private static GroundRules HoekBrownRules(double maxFailedDepth, double gsi)
    {
        var rules = EnforcedRules(
            (RockProperty.IntactStrength, 100),
            (RockProperty.Gsi, gsi),
            (RockProperty.Mi, 25),
            (RockProperty.Disturbance, 0),
            (RockProperty.MaxFailedDepth, maxFailedDepth)
        );
        return rules with { Criterion = CriterionKind.HoekBrown };
    }

    private static Design DesignWithRaise(GroundRules ground, Raise raise) =>
        FreeFloorDesign with
        {
            Ground = ground,
            Raises = [raise],
            Stope = FreeFloorDesign.Radial with { MaxLean = 20 },
        };
}
