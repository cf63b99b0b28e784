using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Drifts;
using StopeGrid.Planning.Tests.Checking;
using StopeGrid.Verification;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Drifts;

public sealed class DriftPlannerTests
{
    /// <summary>A metre of drift costs 1, from an access at the origin.</summary>
    private static readonly Design Levels = Deposits.Design with { Drifts = new DriftRules(1, [At(0, 0, 0).Plan]) };

    [Fact]
    public void A_cluster_pays_for_a_drift_that_none_of_its_stopes_could()
    {
        Stope[] cluster = [Worth(60, 100, 0), Worth(60, 120, 0), Worth(60, 140, 0)];

        var plan = Join(Levels, [.. cluster, Worth(19, 160, 0), Worth(99, 0, 100), Worth(99, 100, 0, z: 30)]);

        Assert.Equal(cluster, plan.Stopes);
        Assert.Equal(140, plan.Cost, 1e-6);
        Assert.Empty(Join(Levels, cluster[..1]).Drifts);
    }

    [Fact]
    public void Each_stope_uses_the_nearer_access() =>
        Assert.Equal(
            70,
            Join(
                Levels with
                {
                    Drifts = new DriftRules(1, [At(0, 0, 0).Plan, At(500, 0, 0).Plan]),
                },
                [Worth(99, 30, 0), Worth(99, 460, 0)]
            ).Cost,
            1e-6
        );

    [Fact]
    public void The_corners_of_a_square_are_joined_by_its_Steiner_tree() =>
        Assert.Equal(
            100 * (1 + Math.Sqrt(3)),
            Join(Levels, [Worth(999, 100, 0), Worth(999, 0, 100), Worth(999, 100, 100)]).Cost,
            0.05
        );

    [Theory]
    [InlineData(4, 130.27)]
    [InlineData(5, 230)]
    public void Free_floors_share_a_drift_that_is_not_too_steep(double rise, double length) =>
        Assert.Equal(
            length,
            Join(Levels with { Layout = FreeFloorDesign.Layout }, [Worth(999, 100, 0), Worth(999, 130, 0, rise)]).Cost,
            0.01
        );

    [Fact]
    public void Drifts_go_round_a_zone_and_over_one_below_them()
    {
        double Past(double z) =>
            Join(
                Levels with
                {
                    Zones = [new Zone("old", 0) { Solid = Cuboid(40, -30, z, 20, 90, 10) }],
                },
                [Worth(999, 100, 0)]
            ).Cost;

        Assert.InRange(Past(-5), 120, 124);
        Assert.Equal(100, Past(-10), 1e-6);
    }

    [Fact]
    public void A_stope_that_a_lease_cuts_off_is_counted()
    {
        var lease = new Zone("lease", 0)
        {
            Solid = Joined(Cuboid(-9, -9, 0, 60, 20, 30), Cuboid(80, -9, 0, 60, 20, 30)),
            KeepInside = true,
        };

        var plan = Join(Levels with { Zones = [lease] }, [Worth(999, 30, 0), Worth(999, 100, 0)]);

        Assert.Equal((1, 1), (plan.Stopes.Count, plan.Unreachable));
    }

    [Fact]
    public void Networks_among_scattered_zones_pass_the_check()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 6; trial++)
        {
            // Marked blocks lie in rows between the rows of stopes.
            int[] codes =
            [
                .. UniformModel.Centres.Select(at =>
                    at.Y % 20 is > 10 and < 15 && at.X < 90 && random.Next(3) == 0 ? 1 : 0
                ),
            ];
            var model = new BlockModel(
                UniformModel.Frame,
                UniformModel.Centres,
                UniformModel.Sizes,
                UniformModel.Numbers,
                [new CategoryColumn("old", codes, ["0", "1"])]
            );
            var design = Levels with
            {
                Layout = trial % 2 == 0 ? FreeFloorDesign.Layout : Levels.Layout,
                Zones = [new Zone("old", 0) { Column = "old" }],
            };
            Stope[] stopes =
            [
                .. Enumerable
                    .Range(0, 15)
                    .Select(n => Worth(999, 10 + n % 5 * 20, 2 + n / 5 * 20, trial % 2 == 0 ? random.Next(5) : 0)),
            ];

            Assert.Equal(stopes, Join(design, stopes, model).Stopes);
        }
    }

    [Fact]
    public void The_choice_of_stopes_is_within_a_percent_of_trying_every_set()
    {
        var random = new Random(4);
        double found = 0;
        double best = 0;
        for (var trial = 0; trial < 60; trial++)
        {
            Point3[] feet = [.. Enumerable.Range(0, 8).Select(_ => new Point3(random.Next(200), random.Next(200), 0))];
            double[] prizes = [.. feet.Select(_ => 130 * random.NextDouble())];
            var routes = new DriftRoutes(feet, [default], new ZoneProjection(UniformModel, Levels, [default]));

            found += new TreeSearch(routes, prizes, 1, TestContext.Current.CancellationToken).FindBest().Profit;
            best += Enumerable
                .Range(0, 256)
                .Select(set => Enumerable.Range(0, 8).Where(n => (set >> n) % 2 == 1))
                .Max(set => set.Sum(n => prizes[n]) - Spanning([.. set.Select(n => feet[n])]));
        }

        Assert.InRange(found / best, 0.99, 1 + 1e-9);
    }

    private static double Spanning(List<Point3> waiting)
    {
        List<Point3> joined = [default];
        var sum = 0.0;
        while (waiting.Count > 0)
        {
            var (next, length) = waiting
                .Select(foot => (foot, joined.Min(other => (other - foot).Length)))
                .MinBy(way => way.Item2);
            waiting.Remove(next);
            joined.Add(next);
            sum += length;
        }
        return sum;
    }

    private static Stope Worth(double value, double x, double y, double z = 0) =>
        Box(x - 3, y - 3, z, 6, 6).Evaluated() with
        {
            Contents = new Contents { Value = value },
            Charges = [],
        };

    /// <summary>Plans drifts, and holds them to the layout check.</summary>
    private static DriftPlan Join(Design design, Stope[] stopes, BlockModel? model = null)
    {
        var plan = DriftPlanner.Join(model ?? UniformModel, design, stopes, TestContext.Current.CancellationToken);
        var drawn = new DrawnLayout([
            .. plan.Stopes.Select(stope => new DrawnStope(stope.Id, stope.Raise, stope.Solid)),
        ]);
        Assert.Empty(Check(design, drawn with { Drifts = plan.Drifts, DriftCost = plan.Cost }, model).Violations);
        return plan;
    }
}
