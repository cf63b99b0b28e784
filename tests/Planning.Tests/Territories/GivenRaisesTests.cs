using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Fixtures;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;

namespace StopeGrid.Planning.Tests.Territories;

public partial class GivenRaisesTests
{
    private static readonly Raise First = new(Deposits.Origin, Deposits.Origin + new Point3(0, 0, 25));

    [Fact]
    public void Neighbours_share_the_ground_beyond_the_pillar()
    {
        var territories = Territories(new Point3(25, 0, 0), new Point3(25, 0, 20));

        Assert.All(territories, territory =>
            Assert.Equal(10, Assert.Single(territory.HalfSpaces).Room(territory.Raise.Bottom), 1e-6)
        );
    }

    [Fact]
    public void A_raise_on_the_next_level_needs_no_fence() =>
        Assert.All(Territories(new Point3(0, 0, 30), new Point3(0, 0, 55)), territory =>
            Assert.Empty(territory.HalfSpaces)
        );

    [Theory]
    [InlineData(10, 0, 10, 25, "Raises 1 and 2 of [[raises]] leave no room")]
    [InlineData(0, 0, 0, 25, "Raises 1 and 2 of [[raises]] leave no room")]
    [InlineData(50, 0, 50, 26, "Raise 2 of [[raises]] is 26 m high")]
    [InlineData(50, 0, 55, 25, "Raise 2 of [[raises]] leans 11.31°")]
    [InlineData(50, 2, 50, 25, "Raise 2 of [[raises]] starts at 602, 2 m off")]
    public void A_raise_that_breaks_a_rule_is_refused(
        double footEast,
        double foot,
        double headEast,
        double head,
        string message
    ) =>
        Assert.StartsWith(
            message,
            Assert
                .Throws<InputException>(() => Territories(new Point3(footEast, 0, foot), new Point3(headEast, 0, head)))
                .Message
        );

    [Theory]
    [InlineData(15, 0, 0, "Move them 0.4 m further apart in plan, or lower stope.min_width to 14.6.")]
    [InlineData(
        18,
        0,
        5,
        "Move them 2.4 m further apart in plan, or lower layout.pillar to 2.6, or lower stope.min_width to 12.7."
    )]
    [InlineData(4, 20, 5, "Move them 16.4 m further apart in plan, or end raise 1 at an elevation of 620.")]
    [InlineData(0, 0, 5, "Remove one of them.")]
    public void Raises_that_are_too_close_are_given_only_remedies_that_work(
        double east,
        double up,
        double pillar,
        string remedies
    )
    {
        static Raise Second(double east, double up) =>
            new(First.Bottom + new Point3(east, 0, up), First.Top + new Point3(east, 0, up));
        var design = Deposits.Design with
        {
            Stope = Deposits.Design.Radial with { MinWidth = 15 },
            Layout = new LayoutRules() { Pillar = pillar },
            Raises = [First, Second(east, up)],
        };

        var message = Assert.Throws<InputException>(() => GivenRaises.Territories(design)).Message;

        Assert.EndsWith($"pillar. {remedies}", message);
        foreach (Match remedy in Remedy().Matches(message))
        {
            var figure = double.Parse(remedy.Groups[2].Value, CultureInfo.InvariantCulture);
            var mended = remedy.Groups[1].Value switch
            {
                "Move them" => design with { Raises = [First, Second(east + figure, up)] },
                "pillar to" => design with { Layout = new LayoutRules() { Pillar = figure } },
                "min_width to" => design with { Stope = design.Radial with { MinWidth = figure } },
                _ => design with { Raises = [First with { Top = First.Top with { Z = figure } }, Second(east, up)] },
            };
            Assert.Equal(2, GivenRaises.Territories(mended).Length);
        }
    }

    [GeneratedRegex(@"(Move them|pillar to|min_width to|elevation of) (\d+(\.\d+)?)")]
    private static partial Regex Remedy();

    private static Territory[] Territories(Point3 foot, Point3 head) =>
        GivenRaises.Territories(
            Deposits.Design with
            {
                Raises = [First, new Raise(Deposits.Origin + foot, Deposits.Origin + head)],
            }
        );
}
