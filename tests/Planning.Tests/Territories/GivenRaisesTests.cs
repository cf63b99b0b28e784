using StopeGrid.Fixtures;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Territories;

namespace StopeGrid.Planning.Tests.Territories;

public class GivenRaisesTests
{
    private static readonly Raise First = new(Deposits.Origin, Deposits.Origin + new Point3(0, 0, 25));

    [Fact]
    public void Neighbours_share_the_ground_beyond_the_pillar()
    {
        var plots = Plots(new(25, 0, 0), new(25, 0, 20));

        Assert.All(plots, plot => Assert.Equal(10, Assert.Single(plot.Fences).Room(plot.Raise.Bottom), 1e-6));
    }

    [Fact]
    public void A_raise_on_the_next_level_needs_no_fence() =>
        Assert.All(Plots(new(0, 0, 30), new(0, 0, 55)), plot => Assert.Empty(plot.Fences));

    [Theory]
    [InlineData(10, 0, 10, 25, "Raises 1 and 2 of [[raises]] leave no room")]
    [InlineData(0, 0, 0, 25, "Raises 1 and 2 of [[raises]] leave no room")]
    [InlineData(50, 0, 50, 26, "Raise 2 of [[raises]] is 26 m high")]
    [InlineData(50, 0, 55, 25, "Raise 2 of [[raises]] leans 11.31°")]
    [InlineData(50, 2, 50, 25, "Raise 2 of [[raises]] starts at 602, 2 m off")]
    public void A_raise_that_breaks_a_rule_is_refused(double footEast, double foot, double headEast, double head, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Plots(new(footEast, 0, foot), new(headEast, 0, head))).Message);

    private static Plot[] Plots(Point3 foot, Point3 head) =>
        GivenRaises.Plots(Deposits.Design with { Raises = [First, new(Deposits.Origin + foot, Deposits.Origin + head)] });
}
