using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Exclusions;
using StopeGrid.Planning.Tests.Checking;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Exclusions;

public class ExcludedGroundTests
{
    private const double ModelVolume = 100 * 60 * 60;

    [Fact]
    public void A_solid_excludes_exactly_the_ore_inside_it() =>
        Assert.Equal(11 * 12 * 13, ExcludedVolume(Sites.With(Cuboid(1, 2, 3, 11, 12, 13), standoff: 4)), 1e-6);

    [Fact]
    public void A_lease_excludes_the_ore_outside_it() =>
        Assert.Equal(
            ModelVolume - 11 * 12 * 13,
            ExcludedVolume(Sites.With(Cuboid(1, 2, 3, 11, 12, 13), keepInside: true)),
            1e-4
        );

    [Fact]
    public void A_cavity_in_a_solid_is_not_excluded()
    {
        var cavity = Cuboid(11, 11, 11, 8, 8, 8);
        var hollow = Joined(Cuboid(0, 0, 0, 30, 30, 30), cavity with { Corners = [.. cavity.Corners.Reverse()] });

        Assert.Equal(30 * 30 * 30 - 8 * 8 * 8, ExcludedVolume(Sites.With(hollow)), 1e-4);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Solids_that_overlap_exclude_their_ore_once(bool inOneFile)
    {
        Mesh[] solids = [Cuboid(1, 1, 1, 12, 12, 12), Cuboid(2, 1, 1, 12, 12, 12)];
        var design = inOneFile
            ? Sites.With(Joined(solids[0], solids[1]))
            : FreeFloorDesign with
            {
                Zones = [.. solids.Select(solid => new Zone("old", 0) { Solid = solid })],
            };

        Assert.Equal(13 * 12 * 12, ExcludedVolume(design), 1.0);
    }

    [Fact]
    public void Ore_above_a_sloping_ground_is_excluded_and_ore_in_the_cover_is_not() =>
        Assert.Equal(
            100 * 20 / 2 * 60,
            ExcludedVolume(FreeFloorDesign with { Cover = new Cover(10, Sites.Ground(east => 60 - east / 5)) }),
            1e-4
        );

    [Fact]
    public void A_column_excludes_its_blocks()
    {
        var design = FreeFloorDesign with { Zones = [new Zone("old", 3) { Column = "mined" }] };

        Assert.Equal(10 * 60 * 60, ExcludedVolume(design, UniformModel.Flagged(at => at.X < 10)), 1e-6);
    }

    [Fact]
    public void The_exact_share_of_each_block_agrees_with_tests_of_single_points()
    {
        var random = new Random(1);
        var turn = Point2.FromAngle(0.5);
        var frame = new Frame(
            Deposits.Origin,
            turn.AtElevation(0),
            new Point3(-turn.Y, turn.X, 0),
            new Point3(0, 0, 1)
        );
        var regular = Deposits.Of(new Point3(50, 40, 30), new Point3(10, 10, 10), _ => 1);
        var ore = new OreBlocks(
            FreeFloorDesign.Price(new BlockModel(frame, regular.Centres, regular.Sizes, regular.Numbers, []))
        );
        for (var trial = 0; trial < 4; trial++)
        {
            var phase = random.Between(0, 6);
            var lobed = RadialStope((angle, z) => 12 + 4 * Math.Cos(3 * angle + phase) + z / 4)
                .Leaned(random.Between(-30, 30));
            IExclusion[] exclusions =
            [
                new SolidZone(lobed.Solid, 0, trial % 2 == 0),
                new AboveSurface(Sites.Ground(east => 5 * phase - east / 3), 0),
            ];
            foreach (var exclusion in exclusions)
            {
                const int Points = 400;
                double Sampled(int block) =>
                    Enumerable.Range(0, Points).Count(n => exclusion.Contains(ore.SamplePoint(block, n)))
                    / (double)Points;
                Assert.All(exclusion.SharesOf(ore), (share, block) => Assert.Equal(Sampled(block), share, 0.04));
            }
        }
    }

    /// <summary>Cubic metres, from the value of the even ore.</summary>
    private static double ExcludedVolume(Design design, BlockModel? model = null)
    {
        var economicModel = design.Price(model ?? UniformModel);
        return new ExcludedGround(economicModel.Model, design).ValueOf(
                new OreBlocks(economicModel),
                CancellationToken.None
            ) / economicModel.Value(0);
    }
}
