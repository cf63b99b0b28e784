using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Tests;

public class SlicingTests
{
    private static readonly Point3 Corner = new(512_000, 7_204_000, 600);
    private static readonly Mesh Box = Mesh.Box(new Bounds(Corner, Corner + new Point3(10, 20, 30)));

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 0)]
    [InlineData(12, 200)]
    [InlineData(30, 200)]
    [InlineData(31, 0)]
    public void A_horizontal_slice_runs_anticlockwise_and_includes_the_roof_but_not_the_floor(
        double height,
        double area
    ) => Assert.Equal(area, SectionArea(Box, SlicePlane.Horizontal(Corner + new Point3(0, 0, height))), 6);

    [Fact]
    public void Slices_in_any_direction_add_up_to_the_volume()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 10; trial++)
        {
            var heading = Point2.FromAngle(random.NextDouble() * Math.Tau);
            var step = new Point3(-heading.Y, heading.X, 0) * 0.1;
            var areas = Enumerable
                .Range(-250, 500)
                .Select(n => SectionArea(Box, SlicePlane.Vertical(Corner + step * (n + 0.5), heading)));
            Assert.Equal(6000, areas.Sum() * 0.1, tolerance: 30);
        }
    }

    [Fact]
    public void A_slice_through_edges_of_unwelded_triangles_is_closed()
    {
        var unwelded = Mesh.Of(Box.Triangles());
        var diagonal = new Point2(10, 20);
        var plane = SlicePlane.Vertical(Corner, diagonal * (1 / diagonal.Length));
        Assert.Equal(diagonal.Length * 30, SectionArea(unwelded, plane), 6);
    }

    [Fact]
    public void An_open_surface_gives_one_open_polyline()
    {
        var slope = new Mesh(
            [new Point3(0, 0, 0), new Point3(10, 0, 5), new Point3(10, 10, 5), new Point3(0, 10, 0)],
            [0, 1, 2, 0, 2, 3]
        );
        var trace = Assert.Single(Slicing.Traces(slope, SlicePlane.Vertical(new Point3(0, 5, 0), new Point2(1, 0))));
        Assert.False(trace.Closed);
        Assert.Equal([new Point2(0, 0), new Point2(5, 2.5), new Point2(10, 5)], trace.Points.OrderBy(point => point.X));
    }

    private static double SectionArea(Mesh solid, SlicePlane plane) => Slicing.Outlines(solid, plane).Sum(SignedArea);

    private static double SignedArea(Point2[] outline) =>
        outline.Select((point, n) => point.Cross(outline[(n + 1) % outline.Length])).Sum() / 2;
}
