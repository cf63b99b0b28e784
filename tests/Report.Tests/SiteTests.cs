using StopeGrid.Fixtures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Report.Site;

namespace StopeGrid.Report.Tests;

[Trait("Tier", "Slow")]
public class SiteTests
{
    private static readonly Bounds Window = new(Deposits.Origin, Deposits.Origin + new Point3(100, 40, 60));

    [Fact]
    public void The_surface_round_selected_blocks_encloses_exactly_their_volume_in_a_rotated_model()
    {
        var unrotated = Deposits.Of(new Point3(60, 45, 24), new Point3(5, 7.5, 4), _ => 1);
        var frame = new Frame(Deposits.Origin, new Point3(0.8, 0.6, 0), new Point3(-0.6, 0.8, 0), new Point3(0, 0, 1));
        var model = new BlockModel(frame, unrotated.Centres, unrotated.Sizes, unrotated.Numbers, []);
        var random = new Random(1);
        bool[] selected = [.. model.Centres.Select(_ => random.Next(3) == 0)];

        var (mesh, cellSize) = BlockBoundary.Extract(model, block => selected[block], maxTriangles: 10_000);

        Assert.Null(cellSize);
        Assert.Equal(selected.Count(isSelected => isSelected) * 150, mesh.Volume(), 1e-3);
        var centres = Enumerable.Range(0, model.Count).Where(block => selected[block]).Select(model.WorldCentreOf);
        Assert.InRange((Bounds.Of(centres).Centre - mesh.Extent().Centre).Length, 0, 1e-6);
    }

    [Fact]
    public void Blocks_with_too_many_faces_are_drawn_on_a_coarser_grid_that_holds_them_all()
    {
        var model = Deposits.Of(new Point3(40, 40, 40), new Point3(2, 2, 2), _ => 1);
        var (mesh, cellSize) = BlockBoundary.Extract(model, block => block % 2 == 0, maxTriangles: 2000);
        Assert.Equal(4, cellSize);
        Assert.Equal(10 * 10 * 6 * 2, mesh.TriangleCount);
        Assert.Equal(40 * 40 * 40, mesh.Volume(), 1e-3);
    }

    [Fact]
    public void A_large_solid_is_simplified_to_the_triangle_limit_and_keeps_its_volume_and_position()
    {
        var solid = FineCube();
        var (mesh, cellSize) = VertexClustering.Simplify(solid, Window.Expanded(100, 100), maxTriangles: 5000);
        Assert.InRange(mesh.TriangleCount, 2000, 5000);
        Assert.InRange(mesh.Volume() / solid.Volume(), 0.95, 1);
        Assert.InRange((mesh.Extent().Min - solid.Extent().Min).Length, 0, cellSize!.Value);
    }

    [Fact]
    public void A_page_stays_small_with_many_large_zones_and_says_that_they_are_simplified()
    {
        var solid = FineCube();
        var zones = Enumerable.Range(1, 8).Select(n => new Zone($"z{n}", 0) { Solid = solid });
        var design = Deposits.Design with { Zones = [.. zones] };
        var model = Deposits.Pod();

        var site = SiteData.Of(model, design, new double[model.Count], Deposits.Origin);

        var bytes = site
            .Zones.SelectMany(zone => zone.Mesh.Vertices.Append(zone.Mesh.Corners))
            .Sum(packed => packed.Data.Length);
        Assert.InRange(bytes, 1, 500_000);
        Assert.Equal(8, site.Notes.Count(note => note.Contains("is drawn simplified", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_ground_is_sampled_only_over_the_window_and_where_its_surface_extends()
    {
        // A slope that rises 1 in 10 eastward, and ends at 50 m east.
        Point3[] corners =
        [
            new Point3(-5000, -5000, -400),
            new Point3(50, -5000, 105),
            new Point3(50, 5000, 105),
            new Point3(-5000, 5000, -400),
        ];
        var surface = new Mesh([.. corners.Select(corner => Deposits.Origin + corner)], [0, 1, 2, 0, 2, 3]);

        var points = SampleGround(new Cover(0, surface), Deposits.Pod());

        Assert.All(points, point => Assert.Equal(100 + point.X / 10, point.Z, 1e-6));
        Assert.Equal(0, points.Min(point => point.X), 1e-6);
        Assert.Equal(50, points.Max(point => point.X), 0.7);
        Assert.Equal(40, points.Max(point => point.Y), 1e-6);
    }

    [Fact]
    public void With_no_surface_the_ground_is_the_top_of_the_model()
    {
        var stepped = Deposits.Of(new Point3(100, 40, 60), new Point3(10, 10, 10), centre =>
            centre.X < 50 || centre.Z < 40 ? 1 : null
        );
        var points = SampleGround(new Cover(10, null), stepped);
        Assert.Equal([60], points.Where(point => point.X < 49).Select(point => point.Z).Distinct());
        Assert.Equal([40], points.Where(point => point.X > 51).Select(point => point.Z).Distinct());
    }

    /// <summary>The vertices of the ground over the window, relative to the deposit's origin.</summary>
    private static Point3[] SampleGround(Cover cover, BlockModel model) =>
        Array.ConvertAll(GroundGrid.Sample(cover, model, Window).Vertices, vertex => vertex - Deposits.Origin);

    /// <summary>A cube of 40 m, with 19,200 triangles.</summary>
    private static Mesh FineCube()
    {
        var model = Deposits.Of(new Point3(40, 40, 40), new Point3(1, 1, 1), _ => 1);
        return BlockBoundary.Extract(model, _ => true, int.MaxValue).Mesh;
    }
}
