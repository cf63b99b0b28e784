using StopeGrid.Fixtures;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Solids;

public sealed class PolygonTests : WireframeTestBase
{
    [Theory]
    [InlineData(19, 0, 0, 10, 0, 10, 1, 1, 1, 1, 10, 0, 10)]
    [InlineData(7, 0, 0, 1, 0, 2, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3, 0, 1)]
    [InlineData(84, 0, 0, 10, 0, 10, 10, 0, 10, 0, 0, 3, 3, 3, 7, 7, 7, 7, 3, 3, 3)]
    public void A_concave_face_covers_its_own_area_from_whichever_corner_it_starts(double area, params int[] plan)
    {
        Point3[] corners = [.. plan.Chunk(2).Select(pair => Blocks.UtmOrigin + new Point3(pair[0], pair[1], 0))];
        for (var start = 0; start < corners.Length; start++)
        {
            Point3[] polygon = [.. corners[start..], .. corners[..start]];
            var mesh = ReadSurface("face.obj", Obj([polygon]));
            Assert.Equal(area, Area(mesh), 1e-6);
            Assert.All(mesh.Triangles(), face => Assert.True((face.B - face.A).Cross(face.C - face.A).Z > 0));
        }
        Assert.Empty(MeshWarnings);
    }

    [Fact]
    public void Random_polygons_in_random_planes_have_the_area_of_the_shoelace_formula()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 300; trial++)
        {
            // An outer and an inner chain along an arc, so that no corner can see all the others.
            var count = random.Next(4, 30);
            Point2 At(int n, double radius) => Point2.FromAngle(5.0 * n / 30) * radius;
            Point2[] plan =
            [
                .. Enumerable.Range(0, count).Select(n => At(n, random.Between(21, 40))),
                .. Enumerable.Range(0, count).Reverse().Select(n => At(n, random.Between(2, 19))),
            ];
            var plane = Blocks.RotatedFrame(random.Between(0, 360), random.Between(0, 180), random.Between(0, 360));
            var builder = new MeshBuilder();
            builder.AddPolygon("", Array.ConvertAll(plan, corner => plane.ToWorld(corner.AtElevation(0))));

            var mesh = builder.Build()[0].Mesh;
            Assert.Equal(plan.Length - 2, mesh.TriangleCount);
            var shoelaceArea = plan.Select((corner, n) => corner.Cross(plan[(n + 1) % plan.Length])).Sum() / 2;
            Assert.Equal(shoelaceArea, Area(mesh), 1e-5);
        }
    }

    [Fact]
    public void A_loop_of_text_STL_may_be_a_concave_polygon()
    {
        const string Dart = "solid\nfacet\nouter loop\nvertex 0 0 0\nvertex 4 1 0\nvertex 8 0 0\nvertex 4 6 0\n";
        Assert.Equal(20, Area(ReadSurface("dart.stl", Dart + "endloop\nendfacet\nendsolid\n")), 1e-9);
    }

    [Fact]
    public void A_self_intersecting_face_gets_a_warning()
    {
        ReadSurface("bow.obj", "v 1 2 3\nv 5 6 3\nv 5 2 3\nv 1 6 3\nf 1 2 3 4\n");
        AssertWarning("bow.obj", "1 face", "[1, 2, 3]", "crosses itself");
    }
}
