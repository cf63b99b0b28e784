using StopeGrid.Grains.Wire;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Grains.Tests;

public class ModelCodecTests
{
    private static readonly BlockModel Model = new(
        new(new(512_000.1, 7_204_000.2, 600), new(0.6, 0.8, 0), new(-0.8, 0.6, 0), new(0, 0, 1)),
        [new(1.25, 1.25, 1.25), new(5, 2.5, 0.1 + 0.2)],
        [new(2.5, 2.5, 2.5), new(5, 5, 0.6)],
        [new("Cu %", [double.NaN, 1.0 / 3])],
        [new("Lithologie", [1, -1], ["gneiss", "grès"])]);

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
