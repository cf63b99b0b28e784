using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Mining.Tests;

public class ZoneTests
{
    [Fact]
    public void A_flag_column_selects_no_block_whose_value_is_zero_negative_zero_or_missing()
    {
        var model = new BlockModel(
            Frame.World,
            new Point3[4],
            [new Point3(1, 1, 1)],
            [new NumberColumn("flag", [double.NegativeZero, 0, 1, double.NaN])],
            []
        );
        var zone = new Zone("mined", 0) { Column = "flag" };

        Assert.Equal([2], Enumerable.Range(0, model.Count).Where(zone.CreateBlockFilter(model)));
    }
}
