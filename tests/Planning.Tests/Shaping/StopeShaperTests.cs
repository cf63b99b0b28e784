using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Shaping;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Spacing;
using StopeGrid.Solver;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests.Shaping;

public class StopeShaperTests
{
    private static readonly Point3 Bottom = Deposits.Origin + new Point3(30, 30, 0);
    private static readonly Raise Upright = new(Bottom, Bottom + new Point3(0, 0, 25));

    [Fact]
    public void In_any_rock_and_under_any_rules_the_solid_passes_the_check_and_stays_in_its_territory() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var rules = Deposits.Design.Radial with
                {
                    MinWidth = random.Between(4, 9),
                    FootwallAngle = random.Between(40, 75),
                    HangingwallAngle = random.Between(30, 75),
                    MaxLean = 15,
                    Smoothness = random.Next(3),
                    Floor = random.Next(4) == 0 ? FloorShape.Funnel : FloorShape.Flat,
                    Rho = random.Next(4) == 0 ? 8 : 0,
                };
                var top = Bottom + random.Point(2) with { Z = random.Between(12.5, 25) };
                var raise = new Raise(Bottom, GeometryPrecision.Round(top));
                HalfSpace[] halfSpaces =
                [
                    .. Enumerable
                        .Range(0, random.Next(5))
                        .Select(_ => Point2.FromAngle(random.Between(0, 7)))
                        .Select(normal => HalfSpaceAt(normal, random.Between(8, 17))),
                ];
                var design = Deposits.Design with { Stope = rules };
                var blocks = random.Speckled(new Point3(60, 60, 25), random.Next(2) == 0 ? 2.5 : 5);

                var stope = Shape(design, blocks, new Territory(raise, halfSpaces));

                Assert.Empty(LayoutCheck.Run(blocks, design, [stope]).Violations);
                Assert.All(halfSpaces, halfSpace => Assert.True(stope.Solid.Vertices.Min(halfSpace.Clearance) >= 0));
            },
            cases: 20
        );

    [Fact]
    public void In_rich_ore_the_walls_go_right_up_to_the_pillars_and_into_their_corners()
    {
        HalfSpace[] halfSpaces =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(n => Point2.FromAngle(0.3 + n * Math.PI / 2))
                .Select(normal => HalfSpaceAt(normal, distance: 10)),
        ];
        var design = Deposits.Design with { Stope = Deposits.Design.Radial with { Smoothness = 0 } };
        var blocks = Deposits.Of(new Point3(60, 60, 25), new Point3(5, 5, 5), _ => 2);

        var stope = Shape(design, blocks, new Territory(Upright, halfSpaces));

        Assert.InRange(stope.Contents.Volume, 20 * 20 * 25 - 1, 20 * 20 * 25);
        Assert.Equal(12, stope.Solid.TriangleCount);
    }

    [Theory]
    [InlineData(true, 17.5, 17.5)]
    [InlineData(true, 5, 12.5)]
    [InlineData(true, 25, 25)]
    [InlineData(false, 17.5, 25)]
    public void A_roof_that_may_drop_stops_at_the_top_of_the_ore_or_the_minimum_height(
        bool mayDrop,
        double oreTop,
        double height
    )
    {
        var blocks = Deposits.Of(new Point3(60, 60, 25), new Point3(2.5, 2.5, 2.5), at =>
            at.Z < oreTop && (at.Plan - new Point2(30, 30)).Length < 8 ? 2 : 0
        );

        var stope = Shape(Deposits.Design, blocks, new Territory(Upright, []) { RoofMayDrop = mayDrop });

        Assert.Equal(height, stope.Raise.Height, 1e-9);
        Assert.Empty(LayoutCheck.Run(blocks, Deposits.Design, [stope]).Violations);
    }

    [Fact]
    public void Convexity_fills_the_waist_of_an_hourglass_at_a_cost()
    {
        var blocks = Deposits.Of(new Point3(60, 60, 25), new Point3(1.25, 1.25, 1.25), at =>
            (at.Plan - new Point2(30, 30)).Length < 7 + 0.5 * Math.Abs(at.Z - 12.5) ? 2 : 0
        );
        var withoutConvexity = Deposits.Design with
        {
            Stope = Deposits.Design.Radial with { Convexity = Convexity.None },
        };

        var convex = Shape(Deposits.Design, blocks, new Territory(Upright, []));
        var waisted = Shape(withoutConvexity, blocks, new Territory(Upright, []));

        Assert.Empty(LayoutCheck.Run(blocks, Deposits.Design, [convex]).Violations);
        var violation = Assert.Single(LayoutCheck.Run(blocks, Deposits.Design, [waisted]).Violations);
        Assert.Equal(Rule.Convexity, violation.Rule);
        Assert.True(waisted.Value > 1.1 * convex.Value);
        Assert.True(waisted.Contents.Dilution < convex.Contents.Dilution);
    }

    [Fact]
    public void A_vein_narrower_than_the_minimum_width_is_mined_at_that_width()
    {
        var blocks = Deposits.Of(new Point3(60, 60, 25), new Point3(2, 2, 5), at => Math.Abs(at.Y - 30) < 2 ? 3 : 0);

        var stope = Shape(Deposits.Design, blocks, new Territory(Upright, []));

        Assert.InRange(stope.Solid.Extent().Size.X, 35, 36);

        // Its four corners alone make 3.6% of it thin.
        Assert.InRange(LayoutCheck.Run(blocks, Deposits.Design, [stope]).ThinShare, 0, 0.05);
    }

    [Fact]
    public void The_cells_report_the_angles_that_their_links_allow()
    {
        var design = Deposits.Design.WithSolver(
            new SolverSettings
            {
                RingWidth = 1,
                LevelHeight = 2.5,
                Sectors = 12,
            }
        );
        var blocks = Deposits.Of(new Point3(60, 60, 25), new Point3(5, 5, 5), _ => 1);

        var stope = Shape(design, blocks, new Territory(Upright, []));
        var grid = Assert.IsType<RadialProof>(stope.Proof).Grid;

        Assert.Equal(14 * 12 * 11, grid.Cells);
        Assert.Equal(12, grid.Sectors);
        Assert.Equal(1.0, grid.RingWidth);
        Assert.Equal(2.5, grid.LevelHeight);

        // The footwall may step out by one ring in each layer, and the hangingwall by two.
        Assert.Equal(68.2, grid.FootwallAngle, 0.01);
        Assert.Equal(51.34, grid.HangingwallAngle, 0.01);
        Assert.Equal(6.21, grid.Width, 0.01);
    }

    [Fact]
    public void A_pillar_through_the_core_leaves_no_stope()
    {
        var territory = new Territory(Upright, [HalfSpaceAt(new Point2(1, 0), distance: 2.9)]);

        var result = new ShapingRequest(Deposits.Design, territory).Execute(Deposits.Lens(), CancellationToken.None);

        Assert.Null(result.Stope);
    }

    /// <summary>A half-space whose upright face is at a distance from the bottom of the raise.</summary>
    private static HalfSpace HalfSpaceAt(Point2 normal, double distance) =>
        new(normal, normal.Dot(Bottom.Plan) + distance);

    private static Stope Shape(Design design, BlockModel blocks, Territory territory) =>
        new ShapingRequest(design, territory).Execute(blocks, CancellationToken.None).Stope! with
        {
            Id = "S1",
        };
}
