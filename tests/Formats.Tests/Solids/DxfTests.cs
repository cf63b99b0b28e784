using StopeGrid.Fixtures;
using StopeGrid.Formats.Solids;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Solids;

/// <summary>For brevity, the DXF text in these tests has a space in place of each line break.</summary>
public sealed class DxfTests : WireframeTestBase
{
    private static readonly Bounds Brick = new(new Point3(1, 2, 3), new Point3(3, 6, 11));

    private static readonly string BrickFaces = string.Concat(Box(Brick.Min, Brick.Max).Select(Face));

    private static readonly string BrickBlock = Block("brick", BrickFaces, Point(Brick.Min));

    [Theory]
    [InlineData("0 3DFACE 10 0 20 0 11 4 21 1 12 8 22 0 13 4 23 6 ")]
    [InlineData(
        "0 POLYLINE 70 64 0 VERTEX 70 192 10 0 20 0 0 VERTEX 70 192 10 4 20 1 0 VERTEX 70 192 10 8 20 0 "
            + "0 VERTEX 70 192 10 4 20 6 0 VERTEX 70 128 71 1 72 -2 73 3 74 4 0 SEQEND "
    )]
    [InlineData(
        "0 POLYLINE 70 16 71 2 72 2 0 VERTEX 70 64 10 0 20 0 0 VERTEX 70 64 10 4 20 1 "
            + "0 VERTEX 70 64 10 4 20 6 0 VERTEX 70 64 10 8 20 0 0 SEQEND "
    )]
    [InlineData(
        "0 MESH 92 4 10 0 20 0 30 0 10 4 20 1 30 0 10 8 20 0 30 0 10 4 20 6 30 0 93 5 90 4 90 0 90 1 90 2 90 3 "
    )]
    public void Each_kind_of_entity_may_have_a_concave_quad(string entity) =>
        Assert.Equal(20, Area(ReadSurface("dart.dxf", Drawing(entity))), 1e-9);

    [Fact]
    public void A_MESH_is_not_confused_by_the_groups_before_and_after_its_lists()
    {
        var mesh =
            "0 MESH 100 AcDbEntity 92 2 310 0000 100 AcDbSubDMesh 71 2 91 2 92 8 "
            + string.Concat(Enumerable.Range(0, 8).Select(corner => Point(Brick.Corner(corner))))
            + "93 30 "
            + string.Concat(BoxSides.Select(side => $"90 4 90 {string.Join(" 90 ", side)} "))
            + "94 1 90 0 90 1 95 1 140 0.5 90 1 91 3 92 1 90 0 ";

        Assert.Equal(64, ReadSolid("brick.dxf", Drawing(mesh)).Volume(), 1e-9);
        AssertWarning("smoothed MESH");
        AssertRefused(() => ReadSolid("brick.dxf", Drawing(mesh.Replace("90 7 ", "90 8 "))), "line 6", "vertex 8 of 8");
        AssertRefused(() => ReadSolid("brick.dxf", Drawing(mesh.Replace("92 8 ", "92 9 "))), "as many vertices");
        AssertRefused(() => ReadSolid("brick.dxf", Drawing(mesh.Replace("93 30 ", "93 35 "))), "fewer faces");
    }

    [Theory]
    [InlineData("70 48 71 2 72 4", 96, 0, 1, 3, 2, 4, 5, 7, 6)]
    [InlineData("70 17 71 4 72 2", 96, 0, 4, 1, 5, 3, 7, 2, 6)]
    [InlineData("70 16 71 4 72 2", 64, 0, 4, 1, 5, 3, 7, 2, 6)]
    public void A_polygon_mesh_may_be_closed_either_way(string header, double area, params int[] corners)
    {
        var vertices = string.Concat(corners.Select(corner => "0 VERTEX 70 64 " + Point(Brick.Corner(corner))));
        Assert.Equal(area, Area(ReadSurface("walls.dxf", Drawing($"0 POLYLINE {header} {vertices}0 SEQEND "))), 1e-9);
    }

    /// <summary>From its base point, the brick extends 2 east, 4 north and 8 up.</summary>
    [Theory]
    [InlineData("", 64, 100, 200, 300, 102, 204, 308)]
    [InlineData("41 2 42 3 43 0.5 ", 192, 100, 200, 300, 104, 212, 304)]
    [InlineData("41 2 50 90 ", 128, 96, 200, 300, 100, 204, 308)]
    [InlineData("41 -1 ", 64, 98, 200, 300, 100, 204, 308)]
    [InlineData("210 0 220 0 230 -1 ", 64, -102, 200, -308, -100, 204, -300)]
    [InlineData("210 2 220 0 230 0 ", 64, 300, 100, 200, 308, 102, 204)]
    [InlineData("41 2 50 90 70 3 44 10 71 2 45 20 ", 768, 76, 200, 300, 100, 224, 308)]
    public void An_INSERT_places_its_block(string groups, double volume, params int[] extent)
    {
        var path = Scratch.Write("a.dxf", Drawing($"0 INSERT 2 BRICK 10 100 20 200 30 300 {groups}", BrickBlock));
        var mesh = Assert.Single(MeshFile.Read(path, MeshWarnings)).Mesh;

        Assert.Equal(volume, mesh.Volume(), 1e-6);
        Assert.Equal(
            new Bounds(new Point3(extent[0], extent[1], extent[2]), new Point3(extent[3], extent[4], extent[5])),
            mesh.Extent()
        );
        Assert.Empty(MeshWarnings);
    }

    [Fact]
    public void Blocks_nest_and_layer_0_takes_the_layer_of_its_INSERT()
    {
        var pair = Block(
            "pair",
            "0 INSERT 8 0 2 brick 10 11 20 0 50 90 0 INSERT 8 own 2 brick 10 1 20 0 ",
            "10 1 20 0 "
        );
        var path = Scratch.Write("a.dxf", Drawing("0 INSERT 8 old 2 pair 10 100 20 0 41 2 ", pair + BrickBlock));

        Assert.Equal(
            [
                ("old", new Bounds(new Point3(112, 0, 0), new Point3(120, 2, 8))),
                ("own", new Bounds(new Point3(100, 0, 0), new Point3(104, 4, 8))),
            ],
            MeshFile.Read(path).Select(part => (part.Name, part.Mesh.Extent()))
        );
    }

    [Fact]
    public void A_title_block_in_paper_space_is_skipped_without_a_warning()
    {
        const string Sheet = "0 INSERT 67 1 2 title 0 ATTRIB 0 SEQEND 0 INSERT 410 Layout1 2 absent 0 VIEWPORT 67 1 ";
        var drawing = Drawing(Sheet + BrickFaces, Block("title", "0 LINE 10 0 20 0 11 1 21 1 0 TEXT 1 Mine "));

        Assert.Equal(64, ReadSolid("a.dxf", drawing).Volume(), 1e-9);
        Assert.Empty(MeshWarnings);
    }

    [Fact]
    public void Geometry_that_is_not_read_is_counted_in_a_warning()
    {
        const string Others =
            "0 LINE 0 LINE 0 POLYLINE 70 8 0 VERTEX 0 SEQEND 0 EXTRUDEDSURFACE 0 TEXT "
            + "0 POLYLINE 67 1 70 64 0 VERTEX 0 SEQEND 0 INSERT 67 1 2 brick ";

        Assert.Equal(64, ReadSolid("a.dxf", Drawing(BrickFaces + Others, BrickBlock)).Volume(), 1e-9);
        AssertWarning(
            "LINE (2), POLYLINE (1), EXTRUDEDSURFACE (1), POLYLINE in paper space (1), "
                + "block brick, not inserted in model space (1)."
        );
        AssertRefused(() => ReadSolid("a.dxf", Drawing("0 LWPOLYLINE ")), "holds no triangles", "LWPOLYLINE (1)");
    }

    [Theory]
    [InlineData("0 BLOCK 2 a 0 INSERT 2 b 0 ENDBLK 0 BLOCK 2 b 0 INSERT 2 A 0 ENDBLK ", "inside itself")]
    [InlineData("", "which the file lacks")]
    [InlineData("0 BLOCK 2 a 70 4 0 ENDBLK ", "another drawing")]
    [InlineData("0 BLOCK 2 a 0 ENDBLK 0 BLOCK 2 a 0 ENDBLK ", "defined twice")]
    [InlineData("0 BLOCK 2 a 0 3DSOLID 0 ENDBLK ", "ACIS")]
    [InlineData("0 BLOCK 2 a 0 INSERT 2 brick 70 32767 71 32767 44 9 45 9 0 ENDBLK ", "5,000,000 triangles")]
    [InlineData("0 BLOCK 2 a 0 INSERT 2 brick 41 9e9 0 ENDBLK ", "beyond any coordinate")]
    [InlineData("0 BLOCK 2 a 0 INSERT 2 brick 230 0 0 ENDBLK ", "extrusion direction")]
    public void A_block_that_cannot_be_placed_is_refused(string blocks, string expectedMessage) =>
        AssertRefused(
            () => ReadSolid("a.dxf", Drawing("0 INSERT 2 a ", blocks + BrickBlock)),
            "a.dxf, line",
            expectedMessage
        );

    [Theory]
    [InlineData(30, "5,000,000 triangles")]
    [InlineData(5000, "more than 32 deep")]
    public void Blocks_that_double_at_each_level_are_refused_before_any_copy_is_made(int levels, string expectedMessage)
    {
        var blocks = Enumerable
            .Range(1, levels)
            .Select(n => Block($"b{n}", $"0 INSERT 2 b{n - 1} 0 INSERT 2 b{n - 1} "));
        var drawing = Drawing($"0 INSERT 2 b{levels} ", Block("b0", BrickFaces) + string.Concat(blocks));

        AssertRefused(() => ReadSolid("a.dxf", drawing), expectedMessage);
    }

    private static string Point(Point3 point, int code = 10) =>
        Text($"{code} {point.X} {code + 10} {point.Y} {code + 20} {point.Z} ");

    private static string Face(Point3[] corners) =>
        "0 3DFACE 8 0 " + string.Concat(corners.Select((corner, n) => Point(corner, 10 + n)));

    private static string Block(string name, string entities, string basePoint = "") =>
        $"0 BLOCK 2 {name} {basePoint}{entities}0 ENDBLK ";

    private static string Drawing(string entities, string blocks = "") =>
        $"0 SECTION 2 ENTITIES {entities}0 ENDSEC 0 SECTION 2 BLOCKS {blocks}0 ENDSEC 0 EOF ".Replace(' ', '\n');
}
