using System.Globalization;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.BinaryModels;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>Map coordinates that were exported with too few digits.</summary>
public sealed class LostPrecisionTests : FileTestBase
{
    private static readonly Dictionary<string, Func<double, double>> Roundings = new()
    {
        ["single precision"] = length => (float)length,
        ["7 significant digits"] = length =>
            double.Parse(length.ToString("E6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
        ["whole metres"] = length => length > 1e5 ? Math.Round(length) : length,
    };

    [Theory]
    [InlineData("7 significant digits", 5)]
    [InlineData("7 significant digits", 3)]
    [InlineData("7 significant digits", 2.5)]
    [InlineData("7 significant digits", 1.25)]
    [InlineData("7 significant digits", 12.5)]
    [InlineData("single precision", 2.5)]
    [InlineData("single precision", 1.25)]
    [InlineData("single precision", 10 / 3.0)]
    [InlineData("whole metres", 5)]
    public void Rounded_coordinates_go_back_on_their_lattice(string rounding, double size)
    {
        var blocks = Grid(7, 14, 2, new Point3(size, size, 5), (i, j, _) => j != 9 && i + j > 1).In(RotatedFrame(0));
        foreach (var sizes in (bool[])[false, true])
        {
            // Eastings keep a decimal, and so stay within 0.05 m. Northings lose ten times that, and must be restored.
            var model = Read(WriteCsv(RoundCentres(blocks, rounding).Csv(sizes)));
            blocks.AssertReadAs(model, 0.05);
            Assert.Equal(blocks.Max(block => block.Centre.Y), model.Centres.Max(centre => centre.Y), 1e-3);
            Assert.Equal(0, (model.Sizes.Single() - blocks[0].Size).Length, 1e-6);
            AssertWarned("\"y\" has lost precision", "more digits");
        }
    }

    [Fact]
    public async Task Single_precision_is_named_in_Parquet()
    {
        var blocks = Grid(3, 12, 2, new Point3(2.5, 2.5, 2.5)).In(RotatedFrame(0));
        float[] SinglesAlong(int axis) => Array.ConvertAll(blocks, block => (float)block.Centre.Coordinate(axis));
        var grades = Array.ConvertAll(blocks, block => (double?)block.Cu);
        var content = await ParquetAsync([
            ("x", SinglesAlong(0)),
            ("y", SinglesAlong(1)),
            ("z", SinglesAlong(2)),
            ("cu", grades),
        ]);

        blocks.AssertReadAs(Read(WriteBytes("a.parquet", content)));
        AssertWarned("\"y\" has lost precision", "single precision");
    }

    [Fact]
    public void Rounded_sub_blocks_and_rotated_models_are_read()
    {
        var subBlocked = Grid(5, 6, 3, new Point3(10, 10, 10))
            .Split(4, 4, 2, block => block.Cu > 2.5)
            .In(RotatedFrame(0));
        subBlocked.AssertReadAs(Read(WriteCsv(RoundCentres(subBlocked, "7 significant digits").Csv(sizes: true))));

        var rotated = Grid(14, 12, 4, new Point3(7.62, 7.62, 5)).In(RotatedFrame(25));
        var model = Read(WriteCsv(RoundCentres(rotated, "7 significant digits").Csv(sizes: true)), "model.rotation=25");
        rotated.AssertReadAs(model, 0.1);
        Assert.Equal([rotated[0].Size], model.Sizes);
        AssertWarned("rounding", "7 significant digits");
    }

    [Fact]
    public void Precision_that_cannot_be_restored_is_named()
    {
        var blocks = Grid(4, 12, 2, new Point3(5, 5, 5))
            .In(RotatedFrame(0))
            .Select(block => block with { Centre = block.Centre with { Y = Math.Round(block.Centre.Y / 10) * 10 } });
        AssertRefused(() => Read(WriteCsv(blocks.Csv())), "\"y\" has only 6 significant digits", "more digits");
    }

    [Fact]
    public void A_mistyped_northing_is_not_taken_for_rounding()
    {
        foreach (var size in (double[])[2, 4, 10])
        {
            var blocks = Grid(3, 8, 2, new Point3(size, size, size)).In(RotatedFrame(0));
            for (var row = 0; row < 16; row++)
            {
                Block[] mistyped = [.. blocks];
                mistyped[row] = blocks[row] with { Centre = blocks[row].Centre + new Point3(0, 1, 0) };
                AssertRefused(() => Read(WriteCsv(mistyped.Csv())), "blocks.csv");
            }
        }
    }

    private static Block[] RoundCentres(Block[] blocks, string rounding)
    {
        var round = Roundings[rounding];
        Point3 RoundPoint(Point3 point) => new(round(point.X), round(point.Y), round(point.Z));
        return Array.ConvertAll(blocks, block => block with { Centre = RoundPoint(block.Centre) });
    }
}
