using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Drifts;
using StopeGrid.Planning.Exclusions;
using StopeGrid.Planning.Results;
using StopeGrid.Planning.Tests.Checking;
using StopeGrid.Planning.Tests.Exclusions;
using StopeGrid.Verification;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Results;

[Trait("Tier", "Slow")]
public class UnminedOreTests
{
    /// <summary>The value of a cubic metre at 1%.</summary>
    private const double Ore = 108;

    private static readonly BlockModel Slab = Deposits.Of(new Point3(60, 20, 20), new Point3(2.5, 2.5, 2.5), _ => 1);

    [Theory]
    [InlineData(0)]
    [InlineData(25)]
    public void Pillar_ore_is_the_slab_between_two_stopes(double degrees)
    {
        var layout = Account(Slab, Deposits.Design, Box(2, y: 0).Leaned(degrees), Box(27, y: 0).Leaned(degrees));

        Assert.Equal(1, layout.PillarOreValue / (5 * 20 * 20 * Ore), 0.02);
    }

    [Fact]
    public void A_pillar_that_dips_is_wider_and_is_all_pillar_ore()
    {
        // Points a sill pillar apart in height stay a pillar apart in plan. Ore lies only between the sills at each
        // end.
        var width = 5 + 5 * Math.Tan(double.DegreesToRadians(25));
        var model = Deposits.Of(new Point3(60, 20, 20), new Point3(2.5, 2.5, 2.5), at => at.Z is > 5 and < 15 ? 1 : 0);

        var layout = Account(model, Deposits.Design, Box(2, y: 0).Leaned(25), Box(22 + width, y: 0).Leaned(25));

        Assert.Equal(1, layout.PillarOreValue / (width * 20 * 10 * Ore), 0.02);
    }

    [Fact]
    public void Ore_in_a_zone_is_not_missed()
    {
        var layout = Account(Slab, Sites.With(Cuboid(29, -5, -5, 50, 30, 30)), Box(0, y: 0));

        Assert.Equal(60 * 400 * Ore, layout.OreValue, 1e-3);
        Assert.Equal(31 * 400 * Ore, layout.ExcludedOreValue, 1e-3);
        Assert.Equal(9 * 400 * Ore, layout.MissedOreValue, 1e-3);
    }

    [Fact]
    public void Each_part_of_the_ore_that_is_left_has_its_reason()
    {
        // From the west: a stope, 6 m beside it, 14 m of open ore, a stand-off of 10 m, and a zone. The ore is 40 m
        // high: the top 3 m are cover, and 25 m to 30 m is under the next level.
        var model = Deposits.Of(new Point3(60, 20, 40), new Point3(2, 5, 1), _ => 1);
        var design = Sites.With(Cuboid(50, -20, -20, 50, 60, 80), standoff: 10) with
        {
            Layout = Deposits.Design.Layout,
            Cover = new Cover(3, null),
        };
        var layout = Account(model, design, Box(0, y: 0, up: 25));

        var unmined = UnminedOre.Of(design.Price(model), design, layout);

        (UnminedReason Reason, double SectionArea)[] expected =
        [
            (UnminedReason.Excluded, 10 * 40),
            (UnminedReason.Standoff, 10 * 40),
            (UnminedReason.Cover, 40 * 3),
            (UnminedReason.BetweenLevels, 40 * 5),
            (UnminedReason.BesideStope, 6 * 25 + 26 * 1),
            (UnminedReason.NoStope, 14 * 26 + 40 * 6),
        ];
        Assert.Equal(expected.Select(part => part.Reason), unmined.Values.Select(part => part.Reason));
        Assert.All(expected, part =>
            Assert.Equal(1, unmined.ValueOf(part.Reason) / (part.SectionArea * 20 * Ore), 0.02)
        );
        Assert.Equal(layout.OreValue - 20 * 20 * 25 * Ore, unmined.Values.Sum(part => part.Value), 1e-3);
        UnminedReason? ReasonAt(double east, double up) =>
            unmined.ReasonOf(Array.IndexOf(model.Centres, new Point3(east, 2.5, up)));
        Assert.Equal(
            [null, UnminedReason.BesideStope, UnminedReason.NoStope, UnminedReason.Standoff, UnminedReason.Excluded],
            new[] { 11.0, 23, 35, 45, 55 }.Select(east => ReasonAt(east, 10.5))
        );
    }

    private static MineLayout Account(BlockModel model, Design design, params DrawnStope[] stopes)
    {
        var plan = DriftPlanner.Join(
            model,
            design,
            [.. stopes.Select(stope => stope.Evaluated(model))],
            CancellationToken.None
        );
        return OreAccount.Layout(
            design.Price(model),
            design,
            new ExcludedGround(model, design),
            plan,
            CancellationToken.None
        );
    }
}
