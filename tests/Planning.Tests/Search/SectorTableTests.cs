using System.Numerics;
using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Search;
using StopeGrid.Searching.Levels;

namespace StopeGrid.Planning.Tests.Search;

/// <summary>A wall here is that of one sector: its reach in rings in each layer, from the floor up.</summary>
public class SectorTableTests
{
    private const int Sectors = 16;
    private const int Rings = 5;
    private const double Height = 25;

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
                    MaxHeight = Height,
                    MaxLean = 25,
                    Floor = floor,
                };
                var blocks = random.Speckled(new Point3(40, 40, Height), 2.5);
                var lattice = CreateLattice(Deposits.Design with { Stope = rules }, blocks);
                var position = lattice.NearestPosition(VerticalRaise(20, 20)) with
                {
                    Layers = random.Next(1, 5),
                    LeanX = random.Next(-6, 7),
                    LeanY = random.Next(-6, 7),
                };
                var sectorTable = new SectorTable(lattice, Sectors, Rings);
                var table = new float[sectorTable.Length];

                sectorTable.Fill(position, table);

                for (var sector = 0; sector < Sectors; sector++)
                {
                    var (up, down) = sectorTable.Flare(sector);
                    var walls = AllWalls(position.Layers)
                        .FindAll(wall => IsConvex(wall) && ObeysFlares(wall, up, down, floor));
                    float ValueOf(int[] wall) =>
                        wall.Select((ring, layer) => sectorTable.LayerValue(layer, ring, sector)).Sum();
                    for (var reach = 0; reach <= Rings; reach++)
                    {
                        var best = walls.Where(wall => wall.Max() <= reach).Max(ValueOf);
                        Assert.Equal(best, table[reach * Sectors + sector], 0.05);
                    }
                }
            },
            cases: 12
        );

    [Fact]
    public void In_uniform_ore_the_estimate_is_proportional_to_the_area_of_the_territory()
    {
        var design = Deposits.Design with
        {
            Economics = Deposits.Design.Economics with { StopeCosts = [StopeCost.Raise(0)] },
        };
        var blocks = Deposits.Of(new Point3(60, 60, Height), new Point3(5, 5, 5), _ => 1);
        var lattice = CreateLattice(design, blocks);
        var estimator = new Estimator(lattice, sectors: 64, rings: 24, cacheCapacity: 1);
        var raise = estimator.CreateRaise();
        estimator.Place(raise, lattice.NearestPosition(VerticalRaise(30, 30)));

        estimator.ClearFaces();
        var wholeDisc = estimator.Estimate(raise);
        estimator.AddFace(raise, new PillarFace(Vector2.UnitX, Tilt: 0, Distance: 9));
        var cutDisc = estimator.Estimate(raise);

        // The ore is worth 108 a cubic metre. A chord halfway out cuts (π/3 − √3/4) r² off a disc.
        Assert.Equal(1, wholeDisc / (108 * Height * Math.PI * 18 * 18), 0.005);
        Assert.Equal(1 - (Math.PI / 3 - Math.Sqrt(3) / 4) / Math.PI, cutDisc / wholeDisc, 0.005);
    }

    private static PanelLattice CreateLattice(Design design, BlockModel blocks)
    {
        Point2[] sites = [Deposits.Origin.Plan + new Point2(20, 20), Deposits.Origin.Plan + new Point2(30, 30)];
        var panel = new Panel(sites, [Deposits.Origin.Z], Height, 1);
        return new PanelLattice(new PanelSearchRequest(design, panel, Moves: 0, Seed: 0), blocks);
    }

    private static Raise VerticalRaise(double x, double y) =>
        new(Deposits.Origin + new Point3(x, y, 0), Deposits.Origin + new Point3(x, y, Height));

    private static List<int[]> AllWalls(int layers)
    {
        List<int[]> walls = [Array.Empty<int>()];
        for (var layer = 0; layer < layers; layer++)
            walls = [.. walls.SelectMany(OneLayerHigher)];
        return walls;
    }

    private static IEnumerable<int[]> OneLayerHigher(int[] wall)
    {
        for (var reach = 0; reach <= Rings; reach++)
            yield return [.. wall, reach];
    }

    /// <summary>True where no layer has a wider one both below it and above it.</summary>
    private static bool IsConvex(int[] wall) =>
        Enumerable
            .Range(0, wall.Length)
            .All(layer => wall[layer] >= Math.Min(wall[..(layer + 1)].Max(), wall[layer..].Max()));

    private static bool ObeysFlares(int[] wall, int up, int down, FloorShape floor)
    {
        if (floor == FloorShape.Funnel && 2 * wall[0] > up)
            return false;
        var growths = wall.Zip(wall.Skip(1), (lower, upper) => upper - lower);
        return growths.All(growth => growth <= up && -growth <= down);
    }
}
