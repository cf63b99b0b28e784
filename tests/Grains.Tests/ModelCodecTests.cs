using StopeGrid.Jobs.Formats;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Grains.Tests;

public class ModelCodecTests
{
    private static readonly BlockModel Model = new(
        new Frame(
            new Point3(512_000.1, 7_204_000.2, 600),
            new Point3(0.6, 0.8, 0),
            new Point3(-0.8, 0.6, 0),
            new Point3(0, 0, 1)
        ),
        [new Point3(1.25, 1.25, 1.25), new Point3(5, 2.5, 0.1 + 0.2)],
        [new Point3(2.5, 2.5, 2.5), new Point3(5, 5, 0.6)],
        [new NumberColumn("Cu %", [double.NaN, 1.0 / 3])],
        [new CategoryColumn("Lithologie", [1, -1], ["gneiss", "grès"])]
    );

    [Fact]
    public void A_rotated_sub_blocked_model_comes_back_exactly()
    {
        var back = ModelCodec.Decode(ModelCodec.Encode(Model));
        Assert.Equal(Model.Frame, back.Frame);
        Assert.Equal(Model.Centres, back.Centres);
        Assert.Equal(Model.Sizes, back.Sizes);
        Assert.Equivalent(Model.Numbers, back.Numbers, strict: true);
        Assert.Equivalent(Model.Categories, back.Categories, strict: true);
    }

    [Fact]
    public void A_model_that_is_cut_short_too_long_or_newer_is_refused()
    {
        var whole = ModelCodec.Encode(Model).ToArray();
        for (var length = 0; length < whole.Length; length++)
            Assert.Throws<InvalidDataException>(() => ModelCodec.Decode(whole.AsMemory(0, length)));
        Assert.Throws<InvalidDataException>(() => ModelCodec.Decode((byte[])[.. whole, 0]));
        whole[4] = 2;
        Assert.Contains("format 2", Assert.Throws<InvalidDataException>(() => ModelCodec.Decode(whole)).Message);
    }
}
