using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Results;

public sealed class GeometryFileTests : ResultTestBase
{
    [Theory]
    [InlineData("stopes.obj", false)]
    [InlineData("stopes.dxf", false)]
    [InlineData("stopes.dxf", true)]
    [InlineData("stopes.dtm", false)]
    public void A_file_of_solids_holds_exactly_each_stopes_triangles(string name, bool polyface)
    {
        WriteResults(SampleProject.Output with { Polyface = polyface });
        Assert.Equal(
            SampleResult.Layout.Stopes.Select(stope => CornersOf(stope.Solid)),
            MeshFile.Read(Scratch.PathOf(name)).Select(solid => CornersOf(solid.Mesh))
        );
    }

    [Theory]
    [InlineData("A.DTM", "A.str")]
    [InlineData("A.dtm", "A.STR")]
    public void A_Surpac_pair_may_differ_in_the_case_of_its_extensions(string triangles, string points)
    {
        WriteResults();
        File.Move(Scratch.PathOf("stopes.dtm"), Scratch.PathOf(triangles));
        File.Move(Scratch.PathOf("stopes.str"), Scratch.PathOf(points));
        Assert.Equal(500, MeshFile.ReadSolid(Scratch.PathOf(triangles)).Volume(), 1e-6);
    }

    [Fact]
    public void STL_is_local_to_an_origin_that_it_states()
    {
        WriteResults(SampleProject.Output with { StlOrigin = null });

        var path = Scratch.PathOf("stopes.stl");
        var header = Encoding.ASCII.GetString(File.ReadAllBytes(path)[..80]);
        Assert.StartsWith("StopeGrid m; add origin 512000.0 7204000.0 0.0 ", header);
        Assert.Equal(
            SampleResult.Layout.Stopes.SelectMany(stope => CornersOf(stope.Solid)),
            CornersOf(MeshFile.ReadSurface(path)).Select(corner => corner + new Point3(512_000, 7_204_000, 0))
        );
    }

    [Fact]
    public void An_STL_origin_far_from_the_stopes_is_refused() =>
        AssertRefused(
            () => WriteResults(SampleProject.Output with { StlOrigin = new Point3(0, 0, 0) }),
            "output.stl_origin"
        );

    [Fact]
    public void OMF_has_a_surface_for_each_stope()
    {
        WriteResults();
        var omf = new OmfFile(File.ReadAllBytes(Scratch.PathOf("stopes.omf")));

        var surfaces = omf.FindAll(omf.Project["elements"]);
        Assert.Equal(["S001", "S002"], surfaces.Select(surface => (string?)surface["name"]));

        var geometry = omf.Find(surfaces[1]["geometry"]);
        var vertices = omf.ReadArray<Point3>(geometry["vertices"]);
        var corners = omf.ReadArray<long>(geometry["triangles"]);
        Assert.Equal(CornersOf(SampleResult.Layout.Stopes[1].Solid), corners.Select(corner => vertices[corner]));

        var tonnes = omf.FindAll(surfaces[1]["data"]).Single(data => (string?)data["name"] == "tonnes");
        Assert.All(omf.ReadArray<double>(tonnes["array"]), figure => Assert.Equal(725, figure, 1e-6));
    }

    [Fact]
    public void A_name_with_line_breaks_stays_one_DXF_layer()
    {
        var path = Scratch.PathOf("odd.dxf");
        var solid = new NamedMesh("a\n0\nEOF\n", SampleResult.Layout.Stopes[0].Solid);
        using (var text = File.CreateText(path))
            DxfWriter.WriteSolids(text, [solid], polyface: false);

        var read = Assert.Single(MeshFile.Read(path));
        Assert.Equal(("A_0_EOF_", 12), (read.Name, read.Mesh.TriangleCount));
    }

    [Fact]
    public void A_model_in_feet_gets_its_geometry_in_feet_too()
    {
        WriteResults(SampleProject.Output with { ModelUnit = "ft" });
        Assert.Equal(250 / Math.Pow(0.3048, 3), MeshFile.Read(Scratch.PathOf("stopes_ft.dxf"))[0].Mesh.Volume(), 0.01);
        Assert.Equal(250, MeshFile.Read(Scratch.PathOf("stopes.dxf"))[0].Mesh.Volume(), 1e-6);
    }

    private static IEnumerable<Point3> CornersOf(Mesh mesh) => mesh.Corners.Select(corner => mesh.Vertices[corner]);

    /// <summary>Reads the objects and arrays of an OMF 1 file.</summary>
    private sealed class OmfFile(byte[] bytes)
    {
        // Positions in the header.
        private const int ProjectIdOffset = 36;
        private const int IndexPositionOffset = 52;

        private readonly JsonNode _index = JsonNode.Parse(
            bytes.AsSpan((int)BitConverter.ToInt64(bytes, IndexPositionOffset))
        )!;

        public JsonNode Project => _index[new Guid(bytes.AsSpan(ProjectIdOffset, 16), bigEndian: true).ToString()]!;

        public JsonNode Find(JsonNode? id) => _index[id!.GetValue<string>()]!;

        public JsonNode[] FindAll(JsonNode? ids) => [.. ids!.AsArray().Select(Find)];

        public T[] ReadArray<T>(JsonNode? id)
            where T : struct
        {
            var location = Find(id)["array"]!;
            var compressed = new MemoryStream(bytes, (int)location["start"]!, (int)location["length"]!);
            using var inflate = new ZLibStream(compressed, CompressionMode.Decompress);
            using var content = new MemoryStream();
            inflate.CopyTo(content);
            return MemoryMarshal.Cast<byte, T>(content.ToArray()).ToArray();
        }
    }
}
