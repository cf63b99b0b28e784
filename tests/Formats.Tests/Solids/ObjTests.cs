using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Solids;

public sealed class ObjTests : WireframeTestBase
{
    private static readonly string BoxObj = Obj(Box(default, new Point3(4, 5, 6)));

    [Theory]
    [InlineData(" \\\n")]
    [InlineData("\\\r\n")]
    [InlineData(" \\ \n\t")]
    public void A_backslash_continues_a_statement_on_the_next_line(string lineBreak)
    {
        Assert.Equal(120, ReadSolid("box.obj", BoxObj.Replace(" ", lineBreak)).Volume(), 1e-9);
        Assert.Empty(MeshWarnings);
    }

    [Theory]
    [InlineData("# from C:\\stopes\\\n")]
    [InlineData("g C:\\stopes\\\n")]
    public void A_folder_name_that_ends_in_a_backslash_does_not_absorb_the_next_vertex(string line) =>
        Assert.Equal(120, ReadSolid("box.obj", line + BoxObj).Volume(), 1e-9);

    [Fact]
    public void Geometry_that_is_not_faces_is_counted_in_a_warning()
    {
        ReadSolid("box.obj", BoxObj + "vn 0 0 1\ns off\nl 1 2\nl 2 3\ncstype bezier\nsurf 0 1 0 1 1 2 3 4\nend\n");
        AssertWarning("box.obj", "left out: lines (2), free-form surfaces (1).");
    }
}
