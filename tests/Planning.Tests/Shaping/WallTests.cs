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
    private static readonly Point3 Bottom = Deposits.Origin + new Point3(30, 30, 0);
    private static readonly Raise Upright = new(Bottom, Bottom + new Point3(0, 0, 20));

    [Fact]
    public void The_radial_values_of_a_wall_are_near_the_exact_value_of_its_solid() =>
        Gen.Int.ForAll(
            seed =>
            {
                var (wall, values, economicModel) = CreateRandomCase(new Random(seed), sectors: 64, layers: 8);

                var estimate = values.Inside(wall);

                // A cubic metre is worth between −135 and 205.
                var exact = new Evaluator(economicModel, []).Evaluate(wall.ToSolid());
                Assert.Equal(exact.Value / exact.Volume, estimate / exact.Volume, 1.0);
            },
            cases: 6
        );

    [Fact]
    public void The_local_search_finds_the_best_of_all_moves_of_a_sector() =>
        Gen.Int.ForAll(
            seed =>
            {
                const double Step = 0.4;
                const int Sector = 3;
                var (wall, values, _) = CreateRandomCase(new Random(seed), sectors: 16, layers: 4);
                var charges = new WallCharges(Area: 40, Roughness: 120);
                var search = new WallLocalSearch(wall, values, charges, typicalValue: 135);
                var initialReaches = wall.ReachesBySector().ElementAt(Sector);

                search.ImproveSector(Sector, Step);

                var found = NetValue(search, wall, Sector);
                var best = double.NegativeInfinity;
                foreach (var reaches in ListAllMoves(initialReaches, Step).Where(IsUnimodal))
                {
                    reaches.CopyTo(wall.Reaches, wall.Grid.IndexOf(Sector, row: 0));
                    best = Math.Max(best, NetValue(search, wall, Sector));
                }
                Assert.Equal(best, found, 0.01);
            },
            cases: 10
        );

    [Fact]
    public void The_measure_of_hollows_agrees_with_the_layout_checks()
    {
        var grid = CreateGrid(Upright, sectors: 32, layers: 8);
        var hourglass = CreateWall(grid, (_, row) => 10 + 0.6 * Math.Abs(row - 4));

        var checkedShare = Hollows.MeasureAlongRaise(Solids.ShearUpright(hourglass.ToSolid(), grid.Raise), 0, 6);

        Assert.Equal(1, WallHollows.ShareAlongRaise(hourglass, rho: 0) / checkedShare, 0.1);
        Assert.Equal(0, WallHollows.ShareAlongRaise(hourglass, rho: 13));
        Assert.Equal(0, WallHollows.ShareAlongRaise(hourglass.InscribePrism(), rho: 0), 1e-12);
    }

    [Fact]
    public void A_square_prism_merges_to_twelve_triangles()
    {
        var grid = CreateGrid(new Raise(Bottom, Bottom + new Point3(4, 0, 20)), sectors: 32, layers: 8);
        var wall = CreatePrism(grid, ray => 8 / Math.Max(Math.Abs(ray.X), Math.Abs(ray.Y)));

        var solid = wall.ToSolid();

        Assert.Equal(8, solid.Vertices.Length);
        Assert.Equal(12, solid.TriangleCount);
        Assert.Equal(16 * 16 * 20, solid.Volume(), 1e-4);
    }

    [Theory]
    [InlineData(2.2, 4.4)]
    [InlineData(7, double.PositiveInfinity)]
    public void The_width_is_measured_only_across_a_narrow_protrusion(double halfWidth, double expectedWidth)
    {
        var grid = CreateGrid(Upright, sectors: 64, layers: 1);
        var wall = CreatePrism(grid, ray => Math.Min(17, halfWidth / Math.Abs(ray.Y)));

        Assert.Equal(expectedWidth, wall.WidthAt(sector: 7, row: 0).Width, 1e-9);
    }

    [Theory]
    [InlineData(2.5)]
    [InlineData(3.2)]
    [InlineData(9)]
    public void The_thin_share_agrees_with_the_layout_checks(double halfWidth)
    {
        var grid = CreateGrid(Upright, sectors: 256, layers: 1);
        var wall = CreatePrism(grid, ray => Math.Clamp(halfWidth / Math.Abs(ray.Y), grid.MinReach, 17));

        Assert.Equal(Slivers.MeasureThinShare(wall.ToSolid(), 6), new ThinParts(wall).Share, 0.02);
    }

    /// <summary>The net value of all the wall's quads, less the charges on the vertices of one sector.</summary>
    private static double NetValue(WallLocalSearch search, Wall wall, int movedSector)
    {
        var grid = wall.Grid;
        var value = 0.0;
        for (var sector = 0; sector < grid.Sectors; sector++)
        {
            for (var layer = 0; layer < grid.Layers; layer++)
                value += search.NetQuadValue(sector, layer, wall.Edge(sector, layer), wall.Edge(sector, layer + 1));
        }
        for (var row = 0; row < grid.Rows; row++)
        {
            var height = (row == 0 || row == grid.Layers ? 0.5 : 1) * grid.LayerHeight;
            var charge = search.VertexCharge(
                wall.Edge(movedSector - 2, row),
                wall.Edge(movedSector - 1, row),
                wall.Edge(movedSector, row),
                wall.Edge(movedSector + 1, row)
            );
            value -= height * charge;
        }
        return value;
    }

    /// <summary>Every way to move each reach one step in, one step out or not at all.</summary>
    private static IEnumerable<double[]> ListAllMoves(double[] reaches, double step)
    {
        if (reaches.Length == 0)
        {
            return
            [
                [],
            ];
        }

        double[] firstReaches = [reaches[0] - step, reaches[0], reaches[0] + step];
        return from first in firstReaches
            from rest in ListAllMoves(reaches[1..], step)
            select rest.Prepend(first).ToArray();
    }

    /// <summary>True if no reach has a longer one both below and above it.</summary>
    private static bool IsUnimodal(double[] reaches) =>
        Enumerable
            .Range(0, reaches.Length)
            .All(row => reaches[row] >= Math.Min(reaches[..(row + 1)].Max(), reaches[row..].Max()));

    private static CylindricalGrid CreateGrid(Raise raise, int sectors, int layers) =>
        new(Deposits.Design.Radial, new Territory(raise, []), ExclusionRaster.None, RayAngles.Even(sectors), layers);

    /// <param name="reachAt">The reach of a sector and a row.</param>
    private static Wall CreateWall(CylindricalGrid grid, Func<int, int, double> reachAt)
    {
        var vertices = Enumerable.Range(0, grid.VertexCount);
        return new Wall(grid, [.. vertices.Select(vertex => reachAt(vertex / grid.Rows, vertex % grid.Rows))]);
    }

    private static Wall CreatePrism(CylindricalGrid grid, Func<Point2, double> reachAlong) =>
        CreateWall(grid, (sector, _) => reachAlong(grid.Rays[sector]));

    /// <summary>A gently bulging wall round a leaning raise, in blocks of random grade.</summary>
    private static RandomCase CreateRandomCase(Random random, int sectors, int layers)
    {
        var economicModel = Deposits.Design.Price(random.Speckled(new Point3(60, 60, 20), 5));
        var raise = new Raise(Bottom, Bottom + random.Point(2) with { Z = 20 });
        var grid = CreateGrid(raise, sectors, layers);
        var phase = random.Between(0, 6);
        var valueGrid = new ValueGrid(
            economicModel.Model,
            Bounds.Of([raise.Bottom, raise.Top]).Expanded(20, 0),
            pitch: 0.375,
            2 * layers,
            economicModel.Value,
            economicModel.WasteValue
        );
        var wall = CreateWall(grid, (sector, row) =>
            12 + 2 * Math.Sin(2 * grid.Angles[sector] + phase) + Math.Sin(3.0 * row / layers)
        );
        return new RandomCase(wall, new RadialValues(grid, valueGrid), economicModel);
    }

    private sealed record RandomCase(Wall Wall, RadialValues Values, EconomicBlockModel EconomicModel);
}
