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
    private static readonly Point3 Foot = Deposits.Origin + new Point3(30, 30, 0);
    private static readonly Raise Upright = new(Foot, Foot + new Point3(0, 0, 25));

    [Fact]
    public void In_any_rock_and_under_any_rules_the_solid_passes_the_check_and_keeps_behind_its_fences() =>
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
                var raise = new Raise(
                    Foot,
                    GeometryPrecision.Round(Foot + random.Point(2) with { Z = random.Between(12.5, 25) })
                );
                HalfSpace[] halfSpaces =
                [
                    .. Enumerable
                        .Range(0, random.Next(5))
                        .Select(_ => Point2.Heading(random.Between(0, 7)))
                        .Select(way => new HalfSpace(way, way.Dot(Foot.Plan) + random.Between(8, 17))),
                ];
                var design = Deposits.Design with { Stope = rules };
                var rock = random.Speckled(new Point3(60, 60, 25), random.Next(2) == 0 ? 2.5 : 5);

                var stope = Shape(design, rock, new Territory(raise, halfSpaces));

                Assert.Empty(LayoutCheck.Run(rock, design, [stope]).Violations);
                Assert.All(halfSpaces, halfSpace => Assert.True(stope.Solid.Vertices.Min(halfSpace.Room) >= 0));
            },
            cases: 20
        );

    [Fact]
    public void In_rich_ore_the_walls_go_right_up_to_the_fences_and_into_their_corners()
    {
        HalfSpace[] halfSpaces =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(n => Point2.Heading(0.3 + n * Math.PI / 2))
                .Select(way => new HalfSpace(way, way.Dot(Foot.Plan) + 10)),
        ];
        var design = Deposits.Design with { Stope = Deposits.Design.Radial with { Smoothness = 0 } };

        var stope = Shape(
            design,
            Deposits.Of(new Point3(60, 60, 25), new Point3(5, 5, 5), _ => 2),
            new Territory(Upright, halfSpaces)
        );

        Assert.InRange(stope.Contents.Volume, 20 * 20 * 25 - 1, 20 * 20 * 25);
        Assert.Equal(12, stope.Solid.TriangleCount);
    }

    [Theory]
    [InlineData(true, 17.5, 17.5)]
    [InlineData(true, 5, 12.5)]
    [InlineData(true, 25, 25)]
    [InlineData(false, 17.5, 25)]
    public void A_roof_that_may_drop_stops_at_the_top_of_the_ore_or_the_least_height(
        bool mayDrop,
        double oreTop,
        double height
    )
    {
        var rock = Deposits.Of(new Point3(60, 60, 25), new Point3(2.5, 2.5, 2.5), at =>
            at.Z < oreTop && (at.Plan - new Point2(30, 30)).Length < 8 ? 2 : 0
        );

        var stope = Shape(Deposits.Design, rock, new Territory(Upright, []) { RoofMayDrop = mayDrop });

        Assert.Equal(height, stope.Raise.Height, 1e-9);
        Assert.Empty(LayoutCheck.Run(rock, Deposits.Design, [stope]).Violations);
    }

    [Fact]
    public void Convexity_fills_the_waist_of_an_hourglass_at_a_cost()
    {
        var rock = Deposits.Of(new Point3(60, 60, 25), new Point3(1.25, 1.25, 1.25), at =>
            (at.Plan - new Point2(30, 30)).Length < 7 + 0.5 * Math.Abs(at.Z - 12.5) ? 2 : 0
        );
        var free = Deposits.Design with { Stope = Deposits.Design.Radial with { Convexity = Convexity.None } };

        var convex = Shape(Deposits.Design, rock, new Territory(Upright, []));
        var waisted = Shape(free, rock, new Territory(Upright, []));

        Assert.Empty(LayoutCheck.Run(rock, Deposits.Design, [convex]).Violations);
        Assert.Equal(Rule.Convexity, Assert.Single(LayoutCheck.Run(rock, Deposits.Design, [waisted]).Violations).Rule);
        Assert.True(waisted.Value > 1.1 * convex.Value && waisted.Contents.Dilution < convex.Contents.Dilution);
    }

    [Fact]
    public void A_vein_narrower_than_the_least_width_is_mined_at_that_width()
    {
        var rock = Deposits.Of(new Point3(60, 60, 25), new Point3(2, 2, 5), at => Math.Abs(at.Y - 30) < 2 ? 3 : 0);

        var stope = Shape(Deposits.Design, rock, new Territory(Upright, []));

        Assert.InRange(stope.Solid.Extent().Size.X, 35, 36);

        // Its four corners alone are 3.6%.
        Assert.InRange(LayoutCheck.Run(rock, Deposits.Design, [stope]).ThinShare, 0, 0.05);
    }

    [Fact]
    public void The_cells_report_the_angles_that_they_really_give()
    {
        var design = Deposits.Design.WithSolver(
            new SolverSettings
            {
                RingWidth = 1,
                LevelHeight = 2.5,
                Sectors = 12,
            }
        );

        var stope = Shape(
            design,
            Deposits.Of(new Point3(60, 60, 25), new Point3(5, 5, 5), _ => 1),
            new Territory(Upright, [])
        );
        var grid = Assert.IsType<RadialProof>(stope.Proof).Grid;

        // One ring a level on the footwall, and two on the hangingwall.
        Assert.Equal((14 * 12 * 11, 12, 1.0, 2.5), (grid.Cells, grid.Sectors, grid.RingWidth, grid.LevelHeight));
        Assert.Equal(68.2, grid.FootwallAngle, 0.01);
        Assert.Equal(51.34, grid.HangingwallAngle, 0.01);
        Assert.Equal(6.21, grid.Width, 0.01);
    }

    [Fact]
    public void A_fence_through_the_core_leaves_no_stope() =>
        Assert.Null(
            new ShapingRequest(Deposits.Design, new Territory(Upright, [new HalfSpace(new Point2(1, 0), Foot.X + 2.9)]))
                .Execute(Deposits.Lens(), CancellationToken.None)
                .Stope
        );

    private static Stope Shape(Design design, BlockModel rock, Territory territory) =>
        new ShapingRequest(design, territory).Execute(rock, CancellationToken.None).Stope! with
        {
            Id = "S1",
        };
}
