using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Tests.Exclusions;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Results;

/// <summary>The deposit is 20 m square and 25 m high, at 1% copper: 27,000 t, worth 1,080,000.</summary>
[Trait("Tier", "Slow")]
public class EmptyLayoutTests
{
    private static readonly Design Usual = Deposits.Design with { Search = new SearchSettings { Effort = 0.01 } };

    private static readonly Dictionary<string, Design> Designs = new()
    {
        ["grade"] = Usual with
        {
            Stope = Usual.Stope with { MinGrades = new Dictionary<string, double> { ["cu"] = 1.5 } },
        },
        ["tonnes"] = Usual with { Stope = Usual.Stope with { MinTonnes = 70_000 } },
        ["waste"] = Usual with
        {
            Stope = Usual.Stope with { MaxWaste = 0.5 },
            Economics = Usual.Economics with { Cutoff = 100 },
        },
        ["raise"] = Usual with { Economics = Usual.Economics with { StopeCosts = [StopeCost.Raise(100_000)] } },
        ["zone"] = Usual with { Zones = Sites.With(Cuboid(-1, -1, -1, 30, 30, 30)).Zones },
        ["levels"] = Usual with { Layout = new LayoutRules { Levels = [700] } },
        ["width"] = Usual with { Stope = Usual.Stope with { MinWidth = 35 } },
    };

    [Theory]
    [InlineData("grade", @"the richest has (1|0\.99\d*) % cu, and stope.min_grade is 1.5\.$")]
    [InlineData("tonnes", @"holds at most 68,707 t, and stope.min_tonnes is 70,000\.$")]
    [InlineData("waste", @"the cleanest is 100.0% waste, and stope.max_waste is 0.5\.$")]
    [InlineData("raise", @"the best earns [\d,]+, and its raise would cost [\d,]+\.$")]
    [InlineData("zone", "Of their value, 100% is in a zone or above the ground")]
    [InlineData("levels", "Of their value, 100% is out of reach of the levels")]
    [InlineData("width", "too thin or too poor to pay for the smallest stope, which is 35 m wide")]
    public async Task The_rule_that_leaves_no_stope_is_named(string rule, string cause)
    {
        var layout = await InlineExecutor.PlanAsync(
            Deposits.Of(new Point3(20, 20, 25), new Point3(5, 5, 5), _ => 1),
            Designs[rule]
        );

        Assert.Empty(layout.Stopes);
        Assert.Matches(cause, layout.WhyEmpty);
    }
}
