using StopeGrid.Fixtures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests.Search;

public class MinTonnageTests
{
    /// <summary>
    /// A stope of the greatest size is 25,447 m³. In the first case it has the minimum tonnage at the density of the
    /// ore, but not at that of the waste. In the second it only just has it.
    /// </summary>
    [Theory]
    [InlineData(4.2, 2.7, 90_000)]
    [InlineData(2.0, 4.2, 50_000)]
    public async Task The_minimum_is_judged_at_the_density_of_the_rock_round_the_raise(
        double oreDensity,
        double wasteDensity,
        double minTonnes
    )
    {
        var uniform = Deposits.Of(new Point3(40, 40, 25), new Point3(5, 5, 5), _ => 2);
        var densities = new NumberColumn("density", Array.ConvertAll(uniform.Centres, _ => oreDensity));
        var model = new BlockModel(uniform.Frame, uniform.Centres, uniform.Sizes, [.. uniform.Numbers, densities], []);
        var design = Deposits.Design with
        {
            Tonnage = new Tonnage { Density = new NumberOrColumn(0, "density"), WasteDensity = wasteDensity },
            Stope = Deposits.Design.Radial with { MinTonnes = minTonnes },
        };

        var layout = await InlineExecutor.PlanAsync(model, design);

        // One round stope of the greatest radius fits in the ore, which is worth 130 a tonne.
        Assert.InRange(layout.Value, 0.98 * Math.PI * 18 * 18 * 25 * oreDensity * 130, double.MaxValue);
        Assert.Empty(LayoutCheck.Run(model, design, layout).Violations);
    }
}
