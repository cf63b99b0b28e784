using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Mining.Tests;

public class ZoneTests
{
    [Fact]
    public void A_flag_column_picks_neither_zero_of_either_sign_nor_a_blank()
    {
        var model = new BlockModel(
            Frame.World,
            new Point3[4],
            [new Point3(1, 1, 1)],
            [new NumberColumn("flag", [double.NegativeZero, 0, 1, double.NaN])],
            []
        );

        Assert.Equal(
            [2],
            Enumerable.Range(0, model.Count).Where(new Zone("mined", 0) { Column = "flag" }.Picker(model))
        );
    }
}
