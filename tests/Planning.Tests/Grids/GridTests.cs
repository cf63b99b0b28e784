using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Planning.Tests.Grids;

public class GridTests
{
    [Fact]
    public void Each_cell_of_a_grid_holds_the_exact_value_of_its_box() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var economicModel = Deposits.Design.Price(random.Speckled(new Point3(10, 10, 10), 10 / 3.0));
                var corner = Deposits.Origin + random.Point(3);
                var grid = new ValueGrid(
                    economicModel.Model,
                    new Bounds(corner, corner + new Point3(9, 7, 8)),
                    random.Between(1, 4),
                    3,
                    economicModel.Value,
                    economicModel.WasteValue
                );
                var size = new Point3(grid.Pitch, grid.Pitch, grid.LayerHeight);

                for (var n = 0; n < 20; n++)
                {
                    var i = random.Next(grid.Width);
                    var j = random.Next(grid.Depth);
                    var layer = random.Next(3);
                    var low = grid.Origin + new Point3(i * size.X, j * size.Y, layer * size.Z);
                    var exact = new Evaluator(economicModel, []).Evaluate(Mesh.Box(new Bounds(low, low + size)));
                    Assert.Equal(exact.Value / exact.Volume, grid.At(new Point2(i + 0.5, j + 0.5), layer), 1e-3);
                }
            },
            cases: 15
        );

    [Fact]
    public void The_heights_near_a_triangle_are_those_near_some_point_of_it() =>
        Gen.Int.ForAll(
            seed =>
            {
                const int Steps = 120;
                var random = new Random(seed);
                var a = random.Point(5);
                var b = random.Point(5);
                var c = random.Point(5);
                var distance = random.Between(1, 5);
                var points = (
                    from i in Enumerable.Range(0, Steps + 1)
                    from j in Enumerable.Range(0, Steps + 1 - i)
                    select a + (b - a) * ((double)i / Steps) + (c - a) * ((double)j / Steps)
                ).ToList();
                ElevationRange Sampled(double within) =>
                    points
                        .Where(point => point.Plan.Length < within)
                        .Aggregate(ElevationRange.Empty, (heights, point) =>
                            Math.Sqrt(within * within - point.Plan.Dot(point.Plan)) is var rise
                                ? heights.Union(point.Z - rise, point.Z + rise)
                                : default
                        );

                var exact = Standoff.ElevationsWithin(default, a, b, c, distance);

                var inner = Sampled(distance);
                var outer = Sampled(distance + 0.15);
                Assert.True(
                    exact.Low <= inner.Low + 1e-9 && exact.High >= inner.High - 1e-9,
                    $"{exact} misses some of {inner}"
                );
                Assert.True(exact.Low >= outer.Low && exact.High <= outer.High, $"{exact} passes {outer}");
            },
            cases: 60
        );

    [Fact]
    public void Bars_hold_all_ground_within_a_zones_standoff_and_little_more()
    {
        var random = new Random(1);
        var box = new Bounds(Deposits.Origin - new Point3(6, 4, 3), Deposits.Origin + new Point3(6, 4, 3));
        var design = Deposits.Design with { Zones = [new Zone("old stope", 3) { Solid = Mesh.Box(box) }] };
        var map = new ExclusionRasteriser(Deposits.Of(new Point3(5, 5, 5), new Point3(5, 5, 5), _ => 1), box, design);

        var tried = Enumerable
            .Range(0, 1500)
            .Select(_ => Deposits.Origin + random.Point(11))
            .ToLookup(
                point => map.Within(new Bounds(point, point)).Strips.Count > 0,
                point => Point3.Max(default, Point3.Max(box.Min - point, point - box.Max)).Length
            );

        Assert.InRange(tried[false].Min(), 3, 3.6);
        Assert.InRange(tried[true].Max(), 3, 4.1);
    }
}
