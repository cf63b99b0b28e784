using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Solids;

public sealed class ObjTests : WireframeTestBase
{
    private static readonly string Sound = Obj(Box(default, new Point3(4, 5, 6)));

    [Theory]
    [InlineData(" \\\n")]
    [InlineData("\\\r\n")]
    [InlineData(" \\ \n\t")]
    public void A_backslash_carries_a_statement_on(string lineBreak)
    {
        Assert.Equal(120, Solid("box.obj", Sound.Replace(" ", lineBreak)).Volume(), 1e-9);
        Assert.Empty(Notes);
    }

    [Theory]
    [InlineData("# from C:\\stopes\\\n")]
    [InlineData("g C:\\stopes\\\n")]
    public void The_backslash_of_a_folder_takes_no_vertex(string line) =>
        Assert.Equal(120, Solid("box.obj", line + Sound).Volume(), 1e-9);

    [Fact]
    public void Geometry_that_is_not_faces_is_counted()
    {
        Solid("box.obj", Sound + "vn 0 0 1\ns off\nl 1 2\nl 2 3\ncstype bezier\nsurf 0 1 0 1 1 2 3 4\nend\n");
        Noted("box.obj", "left out: lines (2), free-form surfaces (1).");
    }
}
