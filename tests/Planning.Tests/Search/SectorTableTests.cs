using System.Numerics;
using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Search;
using StopeGrid.Searching.Levels;

namespace StopeGrid.Planning.Tests.Search;

public class SectorTableTests
{
    private const int Sectors = 16;
    private const int Rings = 5;

    [Fact]
    public void Each_entry_is_the_best_of_all_convex_walls_within_its_reach() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var floor = random.Next(2) == 0 ? FloorShape.Flat : FloorShape.Funnel;
                var rules = new RadialShape
                {
                    MaxRadius = 8,
                    MinWidth = 4,
                    MinHeight = 5,
                    MaxHeight = 25,
                    MaxLean = 25,
                    Floor = floor,
                };
                var ground = Ground(
                    Deposits.Design with
                    {
                        Stope = rules,
                    },
                    random.Speckled(new Point3(40, 40, 25), 2.5)
                );
                var position = ground.SpotOf(
                    new Raise(Deposits.Origin + new Point3(20, 20, 0), Deposits.Origin + new Point3(20, 20, 25))
                ) with
                {
                    Layers = random.Next(1, 5),
                    LeanX = random.Next(-6, 7),
                    LeanY = random.Next(-6, 7),
                };
                var tables = new SectorTable(ground, Sectors, Rings);
                var table = new float[(Rings + 1) * Sectors];

                tables.Fill(position, table);

                for (var s = 0; s < Sectors; s++)
                {
                    var (up, down) = tables.Flare(s);
                    var walls = Walls(position.Layers)
                        .Where(wall =>
                            IsConvex(wall)
                            && (floor == FloorShape.Flat || 2 * wall[0] <= up)
                            && wall.Zip(wall.Skip(1))
                                .All(step => step.Second - step.First <= up && step.First - step.Second <= down)
                        )
                        .ToList();
                    for (var reach = 0; reach <= Rings; reach++)
                    {
                        var best = walls
                            .Where(wall => wall.Max() <= reach)
                            .Max(wall => wall.Select((r, layer) => tables.Gain(layer, r, s)).Sum());
                        Assert.Equal(best, table[reach * Sectors + s], 0.05);
                    }
                }
            },
            cases: 12
        );

    [Fact]
    public void In_even_ore_the_estimate_is_the_area_behind_the_fences()
    {
        var design = Deposits.Design with
        {
            Economics = Deposits.Design.Economics with { StopeCosts = [StopeCost.Raise(0)] },
        };
        var rock = Deposits.Of(new Point3(60, 60, 25), new Point3(5, 5, 5), _ => 1);
        var ground = Ground(design, rock);
        var estimator = new Estimator(ground, sectors: 64, rings: 24, kept: 1);
        var trial = new TrialRaise(estimator.TableLength);
        estimator.Stand(
            trial,
            ground.SpotOf(new Raise(Deposits.Origin + new Point3(30, 30, 0), Deposits.Origin + new Point3(30, 30, 25)))
        );

        estimator.Open();
        var disc = estimator.Value(trial);
        estimator.Fence(new Vector2(1, 0), 9, 0);
        var fenced = estimator.Value(trial);

        // 108 a cubic metre. A chord halfway out cuts (π/3 − √3/4) r² off a disc.
        Assert.Equal(1, disc / (108 * 25 * Math.PI * 18 * 18), 0.005);
        Assert.Equal(1 - (Math.PI / 3 - Math.Sqrt(3) / 4) / Math.PI, fenced / disc, 0.005);
    }

    private static PanelLattice Ground(Design design, Mining.Blocks.BlockModel rock) =>
        new(
            new PanelSearchRequest(
                design,
                new Panel(
                    [Deposits.Origin.Plan + new Point2(20, 20), Deposits.Origin.Plan + new Point2(30, 30)],
                    [Deposits.Origin.Z],
                    25,
                    1
                ),
                0,
                0
            ),
            rock
        );

    private static IEnumerable<int[]> Walls(int layers) =>
        layers == 0
            ?
            [
                [],
            ]
            : Walls(layers - 1)
                .SelectMany(_ => Enumerable.Range(0, Rings + 1), (wall, reach) => (int[])[.. wall, reach]);

    private static bool IsConvex(int[] wall) =>
        wall.Index().All(at => at.Item >= Math.Min(wall[..(at.Index + 1)].Max(), wall[at.Index..].Max()));
}
