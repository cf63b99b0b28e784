using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>Columns of extents, volumes and ore fractions.</summary>
public sealed class BlockSizeColumnTests : FileTestBase
{
    private static readonly Block[] Local = Grid(3, 3, 2, new Point3(10, 10, 10))
        .Split(2, 2, 2, block => block.Cu < 0.3);

    [Theory]
    [InlineData("xcentre,ycentre,zcentre,xlower,ylower,zlower,xupper,yupper,zupper,cu")]
    [InlineData("a,b,c,XMIN,YMIN,ZMIN,XMAX,YMAX,ZMAX,cu")]
    [InlineData("a,b,c,from_east,from_north,from_rl,to_east,to_north,to_rl,cu")]
    public void Extents_give_the_sizes_with_or_without_centres(string header)
    {
        var blocks = Local.In(Turned(0));
        var file = Csv(Table(header, blocks, (block, _) => [block.At, Lower(block), Upper(block)]));
        blocks.AreRead(Read(file));
        Assert.Empty(Warnings);
        Assert.Equal((25, 18_000), (Inspect(file).Blocks, Inspect(file).Place!.Volume));
    }

    [Fact]
    public void Extents_may_follow_a_corner_or_lie_along_a_rotated_models_axes()
    {
        const string Header = "x,y,z,xmin,ymin,zmin,xmax,ymax,zmax,cu";
        Local.AreRead(Read(Csv(Table(Header, Local, (block, _) => [Lower(block), Lower(block), Upper(block)]))));
        var turned = Local.In(Turned(30));
        turned.AreRead(
            Read(
                Csv(Table(Header, turned, (block, n) => [block.At, Lower(Local[n]), Upper(Local[n])])),
                "model.rotation=30"
            )
        );
    }

    [Fact]
    public void Extents_that_are_not_the_blocks_own_are_not_used()
    {
        const string Header = "x,y,z,xmin,ymin,zmin,xmax,ymax,zmax,cu";
        Small.AreRead(Read(Csv(Table(Header, Small, (block, _) => [block.At, Lower(Small[0]), Upper(Small[^1])]))));
        Assert.Empty(Warnings);
        Small.AreRead(
            Read(
                Csv(
                    Table(Header, Small, (block, n) =>
                        [block.At, Lower(block), Upper(block) + new Point3(n == 3 ? 9 : 0, 0, 0)]
                    )
                )
            )
        );
        Warned("line 5:", "not midway between \"xmin\" and \"xmax\"");
    }

    [Fact]
    public void Part_volumes_are_reported_and_can_be_the_ore_fraction()
    {
        // Reversed, so that the rows are not in the order of the blocks.
        var file = Csv(
            Local
                .Reverse()
                .Lines(
                    "x,y,z,dx,dy,dz,cu,Volume",
                    c => $"{string.Join(',', c)},{(c[3] == "5" ? 125 : 250)}",
                    sizes: true
                )
        );
        Read(file);
        Warned("\"Volume\" is not the volume of the whole block", "5,250", "18,000", "ore_fraction_unit = \"volume\"");
        var (model, warnings) = Draft(file).ReadModel(Token);
        Assert.Empty(warnings);
        Assert.Equal(
            5250,
            model.FindNumbers("Volume")!.Values.Select((share, block) => share * model.VolumeOf(block)).Sum(),
            1e-9
        );
        var alone = Inspect(file, "model.ore_fraction=volume", "model.ore_fraction_unit=volume", "model.density=2");
        Assert.Equal(10_500, alone.Curves[0].Rows[0].Tonnes, 1e-9);
        Read(Csv(Small.Lines("x,y,z,cu,vol", c => $"{string.Join(',', c)},1000")));
        Warned("24,000", "3,000", "Check the block sizes");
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
            var text = DraftText(Csv(Small.Lines($"x,y,z,au,{name}", c => $"{string.Join(',', c)},25")));
            Assert.Equal(proposed, text.Contains($"ore_fraction = \"{name}\"", StringComparison.Ordinal));
            Assert.Equal(proposed, text.Contains("ore_fraction_unit = \"%\"", StringComparison.Ordinal));
        });

    private static Point3 Lower(Block block) => block.At - block.Size * 0.5;

    private static Point3 Upper(Block block) => block.At + block.Size * 0.5;

    private static string Table(string header, Block[] blocks, Func<Block, int, Point3[]> points) =>
        string.Join(
            '\n',
            blocks
                .Select(
                    (block, n) =>
                        string.Concat(points(block, n).Select(at => Text($"{at.X},{at.Y},{at.Z},")))
                        + Text($"{block.Cu}")
                )
                .Prepend(header)
        );
}
