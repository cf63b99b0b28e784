using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Checking;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Shaping;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Verification;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Planning.Tests.Shaping;

public class WallTests
{
    private static readonly Point3 Foot = Deposits.Origin + new Point3(30, 30, 0);

    [Fact]
    public void The_radial_values_of_a_wall_are_near_the_exact_value_of_its_solid() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var (wall, values, economicModel) = Random(random, sectors: 64, layers: 8);

                var estimate = values.Behind(wall);

                // A cubic metre is worth between −135 and 205.
                var exact = new Evaluator(economicModel, []).Evaluate(wall.Solid());
                Assert.Equal(exact.Value / exact.Volume, estimate / exact.Volume, 1.0);
            },
            cases: 6
        );

    [Fact]
    public void The_polish_finds_the_best_of_all_moves_of_a_ray() =>
        Gen.Int.ForAll(
            seed =>
            {
                const double Step = 0.4;
                const int Sector = 3;
                const int Rows = 5;
                var (wall, values, _) = Random(new Random(seed), sectors: 16, layers: Rows - 1);
                var polish = new WallPolish(wall, values, new WallCharges(Area: 40, Roughness: 120), rockValue: 135);
                var fan = wall.Fan;
                var start = wall.Reach[(Sector * Rows)..((Sector + 1) * Rows)];
                double Worth(double[] ray)
                {
                    ray.CopyTo(wall.Reach, Sector * Rows);
                    return Bays(fan)
                            .Sum(bay =>
                                polish.BayWorth(
                                    bay.Sector,
                                    bay.Row,
                                    wall.Edge(bay.Sector, bay.Row),
                                    wall.Edge(bay.Sector, bay.Row + 1)
                                )
                            )
                        - Enumerable
                            .Range(0, Rows)
                            .Sum(row =>
                                (row is 0 or Rows - 1 ? 0.5 : 1)
                                * fan.Rise
                                * polish.RowCharge(
                                    wall.Edge(Sector - 2, row),
                                    wall.Edge(Sector - 1, row),
                                    wall.Edge(Sector, row),
                                    wall.Edge(Sector + 1, row)
                                )
                            );
                }

                polish.Improve(Sector, Step);

                var found = Worth(wall.Reach[(Sector * Rows)..((Sector + 1) * Rows)]);
                var best = Enumerable
                    .Range(0, 243)
                    .Select(move =>
                        start.Select((reach, row) => reach + Step * (move / (int)Math.Pow(3, row) % 3 - 1)).ToArray()
                    )
                    .Where(ray =>
                        ray.Index().All(at => at.Item >= Math.Min(ray[..(at.Index + 1)].Max(), ray[at.Index..].Max()))
                    )
                    .Max(Worth);
                Assert.Equal(best, found, 0.01);
            },
            cases: 10
        );

    [Fact]
    public void The_measure_of_hollows_agrees_with_the_layout_checks()
    {
        var fan = FanOf(new Raise(Foot, Foot + new Point3(0, 0, 20)), sectors: 32, layers: 8);
        var wall = new Wall(fan, [.. fan.Limits.Select((_, n) => 10 + 0.6 * Math.Abs(n % fan.Rows - 4))]);

        Assert.Equal(1, wall.HollowShare(0) / Hollows.AlongRaise(Solids.Upright(wall.Solid(), fan.Raise), 0, 6), 0.1);
        Assert.Equal(0, wall.HollowShare(rho: 13));
        Assert.Equal(0, wall.Prism().HollowShare(0), 1e-12);
    }

    [Fact]
    public void A_square_prism_merges_to_twelve_triangles()
    {
        var fan = FanOf(new Raise(Foot, Foot + new Point3(4, 0, 20)), sectors: 32, layers: 8);
        var wall = new Wall(
            fan,
            [
                .. fan.Limits.Select(
                    (_, n) => 8 / Math.Max(Math.Abs(fan.Rays[n / fan.Rows].X), Math.Abs(fan.Rays[n / fan.Rows].Y))
                ),
            ]
        );

        var solid = wall.Solid();

        Assert.Equal((8, 12), (solid.Vertices.Length, solid.TriangleCount));
        Assert.Equal(16 * 16 * 20, solid.Volume(), 1e-4);
    }

    [Theory]
    [InlineData(2.2, 4.4)]
    [InlineData(7, double.PositiveInfinity)]
    public void A_narrow_limb_is_measured_across(double half, double width)
    {
        var fan = FanOf(new Raise(Foot, Foot + new Point3(0, 0, 20)), sectors: 64, layers: 1);
        var wall = new Wall(
            fan,
            [.. fan.Limits.Select((_, n) => Math.Min(17, half / Math.Abs(fan.Rays[n / fan.Rows].Y)))]
        );

        Assert.Equal(width, wall.WidthAt(sector: 7, row: 0).Width, 1e-9);
    }

    [Theory]
    [InlineData(2.5)]
    [InlineData(3.2)]
    [InlineData(9)]
    public void The_thin_share_agrees_with_the_layout_checks(double half)
    {
        var fan = FanOf(new Raise(Foot, Foot + new Point3(0, 0, 20)), sectors: 256, layers: 1);
        var wall = new Wall(
            fan,
            [.. fan.Limits.Select((_, n) => Math.Clamp(half / Math.Abs(fan.Rays[n / fan.Rows].Y), fan.Core, 17))]
        );

        Assert.Equal(Slivers.ThinShare(wall.Solid(), 6), ThinParts.Share(wall).Thin, 0.02);
    }

    private static IEnumerable<(int Sector, int Row)> Bays(CylindricalGrid fan) =>
        Enumerable
            .Range(0, fan.Sectors)
            .SelectMany(_ => Enumerable.Range(0, fan.Rows - 1), (sector, row) => (sector, row));

    private static CylindricalGrid FanOf(Raise raise, int sectors, int layers) =>
        new(Deposits.Design.Radial, new Territory(raise, []), ExclusionRaster.None, RaySpread.Even(sectors), layers);

    /// <summary>A gently bulging wall round a leaning raise, in speckled rock.</summary>
    private static (Wall Wall, RadialValues Values, EconomicBlockModel Orebody) Random(
        Random random,
        int sectors,
        int layers
    )
    {
        var economicModel = Deposits.Design.Price(random.Speckled(new Point3(60, 60, 20), 5));
        var raise = new Raise(Foot, Foot + random.Point(2) with { Z = 20 });
        var fan = FanOf(raise, sectors, layers);
        var phase = random.Between(0, 6);
        var grid = new ValueGrid(
            economicModel.Model,
            Bounds.Of([raise.Bottom, raise.Top]).Grown(20, 0),
            0.375,
            2 * layers,
            economicModel.Value,
            economicModel.WasteValue
        );
        double[] reach =
        [
            .. fan.Limits.Select(
                (_, n) =>
                    12 + 2 * Math.Sin(2 * fan.Angles[n / fan.Rows] + phase) + Math.Sin(3.0 * (n % fan.Rows) / layers)
            ),
        ];
        return (new Wall(fan, reach), new RadialValues(fan, grid), economicModel);
    }
}
