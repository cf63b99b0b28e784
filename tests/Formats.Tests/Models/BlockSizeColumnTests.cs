using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>Columns of extents, volumes and ore fractions.</summary>
public sealed class BlockSizeColumnTests : FileTestBase
{
    private const string ExtentsHeader = "x,y,z,xmin,ymin,zmin,xmax,ymax,zmax,cu";

    /// <summary>18 parent blocks in local coordinates, one of which is split into 8.</summary>
    private static readonly Block[] Local = Grid(3, 3, 2, new Point3(10, 10, 10))
        .Split(2, 2, 2, block => block.Cu < 0.3);

    [Theory]
    [InlineData("xcentre,ycentre,zcentre,xlower,ylower,zlower,xupper,yupper,zupper,cu")]
    [InlineData("a,b,c,XMIN,YMIN,ZMIN,XMAX,YMAX,ZMAX,cu")]
    [InlineData("a,b,c,from_east,from_north,from_rl,to_east,to_north,to_rl,cu")]
    public void Extents_give_the_sizes_with_or_without_centres(string header)
    {
        var blocks = Local.In(RotatedFrame(0));
        var file = WritePoints(header, blocks, (block, _) => [block.Centre, MinCorner(block), MaxCorner(block)]);
        blocks.AssertReadAs(Read(file));
        Assert.Empty(Warnings);
        var survey = Inspect(file);
        Assert.Equal((25, 18_000), (survey.BlockCount, survey.Geometry!.Volume));
    }

    [Fact]
    public void Extents_may_follow_a_corner_or_lie_along_a_rotated_models_axes()
    {
        var byCorner = WritePoints(ExtentsHeader, Local, (block, _) =>
            [MinCorner(block), MinCorner(block), MaxCorner(block)]
        );
        Local.AssertReadAs(Read(byCorner));

        var rotated = Local.In(RotatedFrame(30));
        var withLocalExtents = WritePoints(ExtentsHeader, rotated, (block, row) =>
            [block.Centre, MinCorner(Local[row]), MaxCorner(Local[row])]
        );
        rotated.AssertReadAs(Read(withLocalExtents, "model.rotation=30"));
    }

    [Fact]
    public void Extents_that_are_not_the_blocks_own_are_not_used()
    {
        var withModelExtents = WritePoints(ExtentsHeader, Small, (block, _) =>
            [block.Centre, MinCorner(Small[0]), MaxCorner(Small[^1])]
        );
        Small.AssertReadAs(Read(withModelExtents));
        Assert.Empty(Warnings);

        static Point3 ErrorIn(int row) => new(row == 3 ? 9 : 0, 0, 0);
        var withOneWrong = WritePoints(ExtentsHeader, Small, (block, row) =>
            [block.Centre, MinCorner(block), MaxCorner(block) + ErrorIn(row)]
        );
        Small.AssertReadAs(Read(withOneWrong));
        AssertWarned("line 5:", "not midway between \"xmin\" and \"xmax\"");
    }

    [Fact]
    public void Part_volumes_are_reported_and_can_be_the_ore_fraction()
    {
        // Sub-blocks are full and parents a quarter full. The rows are reversed, so that they must be sorted.
        static string LineOf(string[] cells) => $"{string.Join(',', cells)},{(cells[3] == "5" ? 125 : 250)}";
        var file = WriteCsv(Local.Reverse().Lines("x,y,z,dx,dy,dz,cu,Volume", LineOf, sizes: true));
        Read(file);
        AssertWarned(
            "\"Volume\" is not the volume of the whole block",
            "5,250",
            "18,000",
            "ore_fraction_unit = \"volume\""
        );

        var (model, warnings) = Draft(file).ReadModel(Token);
        Assert.Empty(warnings);
        var fractions = model.FindNumbers("Volume")!.Values;
        Assert.Equal(5250, fractions.Select((fraction, block) => fraction * model.VolumeOf(block)).Sum(), 1e-9);

        var survey = Inspect(file, "model.ore_fraction=volume", "model.ore_fraction_unit=volume", "model.density=2");
        Assert.Equal(10_500, survey.Curves[0].Rows[0].Tonnes, 1e-9);

        Read(WriteCsv(Small.CsvWithExtraCells("x,y,z,cu,vol", _ => "1000")));
        AssertWarned("24,000", "3,000", "Check the block sizes");
    }

    [Theory]
    [InlineData(
        true,
        "Ore_per",
        "PERCENT",
        "PROP",
        "ORE%",
        "Ore (%)",
        "pct_ore",
        "PROPORTION",
        "vol_frac",
        "ORE1PCT",
        "__in"
    )]
    [InlineData(false, "Cu_pct", "Recovery (%)", "period", "ore_type", "fracture")]
    public void An_ore_fraction_is_proposed_by_its_name(bool proposed, params string[] names) =>
        Assert.All(names, name =>
        {
            var text = DraftText(WriteCsv(Small.CsvWithExtraCells($"x,y,z,au,{name}", _ => "25")));
            Assert.Equal(proposed, text.Contains($"ore_fraction = \"{name}\"", StringComparison.Ordinal));
            Assert.Equal(proposed, text.Contains("ore_fraction_unit = \"%\"", StringComparison.Ordinal));
        });

    private static Point3 MinCorner(Block block) => block.Centre - block.Size * 0.5;

    private static Point3 MaxCorner(Block block) => block.Centre + block.Size * 0.5;

    /// <summary>Writes a CSV file in which each row has some points and then the block's grade.</summary>
    /// <param name="pointsOf">The points for a block and its row.</param>
    private string WritePoints(string header, Block[] blocks, Func<Block, int, Point3[]> pointsOf)
    {
        string LineOf(Block block, int row)
        {
            var points = pointsOf(block, row).Select(point => Text($"{point.X},{point.Y},{point.Z}"));
            return Text($"{string.Join(',', points)},{block.Cu}");
        }

        return WriteCsv(string.Join('\n', blocks.Select(LineOf).Prepend(header)));
    }
}
