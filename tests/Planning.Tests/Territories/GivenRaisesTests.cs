using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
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
            Assert.Equal(10, Assert.Single(territory.HalfSpaces).Clearance(territory.Raise.Bottom), 1e-6)
        );
    }

    [Fact]
    public void A_raise_on_the_next_level_needs_no_pillar_face() =>
        Assert.All(Territories(new Point3(0, 0, 30), new Point3(0, 0, 55)), territory =>
            Assert.Empty(territory.HalfSpaces)
        );

    [Theory]
    [InlineData(10)]
    [InlineData(0)]
    public void Raises_with_no_room_for_a_pillar_are_refused(double east)
    {
        var exception = Assert.Throws<InputException>(() =>
            Territories(new Point3(east, 0, 0), new Point3(east, 0, 25))
        );

        Assert.StartsWith("Raises 1 and 2 of [[raises]] leave no room", exception.Message);
    }

    [Theory]
    [InlineData(0, 50, 26, "raises.top is 26 m above bottom, past stope.max_height (25).")]
    [InlineData(0, 50, 12, "raises.top is 12 m above bottom, under stope.min_height (12.5).")]
    [InlineData(0, 55, 25, "raises.top makes the raise lean 11.4 degrees, past stope.max_lean (0).")]
    [InlineData(2, 50, 25, "raises.bottom is at 602, off the levels; the nearest is 600.")]
    public void A_raise_that_breaks_a_rule_is_refused(double bottomUp, double topEast, double topUp, string message)
    {
        var design = WithSecondRaise(new Point3(50, 0, bottomUp), new Point3(topEast, 0, topUp));

        var error = Assert.Single(design.Validate());

        Assert.StartsWith($"[[raises]] number 2: {message}", error.Message);
    }

    [Fact]
    public void A_raise_may_not_lean_further_than_the_wall_angles_allow()
    {
        var design = WithSecondRaise(new Point3(50, 0, 0), new Point3(55, 0, 25))
            .WithRadial(rules => rules with { MaxLean = 15, FootwallAngle = 85 });

        var exception = Assert.Throws<InputException>(() => GivenRaises.Territories(design));

        Assert.StartsWith(
            "Raise 2 of [[raises]] leans 11.31°, but stope.max_lean and the wall angles allow 5.0°.",
            exception.Message
        );
    }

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
            Layout = new LayoutRules { Pillar = pillar },
            Raises = [First, Second(east, up)],
        };

        var message = Assert.Throws<InputException>(() => GivenRaises.Territories(design)).Message;

        Assert.EndsWith($"pillar. {remedies}", message);
        foreach (Match remedy in Remedy().Matches(message))
        {
            var figure = double.Parse(remedy.Groups[2].Value, CultureInfo.InvariantCulture);
            var corrected = remedy.Groups[1].Value switch
            {
                "Move them" => design with { Raises = [First, Second(east + figure, up)] },
                "pillar to" => design with { Layout = new LayoutRules { Pillar = figure } },
                "min_width to" => design with { Stope = design.Radial with { MinWidth = figure } },
                _ => design with { Raises = [First with { Top = First.Top with { Z = figure } }, Second(east, up)] },
            };
            Assert.Equal(2, GivenRaises.Territories(corrected).Length);
        }
    }

    [GeneratedRegex(@"(Move them|pillar to|min_width to|elevation of) (\d+(\.\d+)?)")]
    private static partial Regex Remedy();

    private static Territory[] Territories(Point3 bottom, Point3 top) =>
        GivenRaises.Territories(WithSecondRaise(bottom, top));

    /// <summary>The second raise's ends are measured from the bottom of the first.</summary>
    private static Design WithSecondRaise(Point3 bottom, Point3 top) =>
        Deposits.Design with
        {
            Raises = [First, new Raise(Deposits.Origin + bottom, Deposits.Origin + top)],
        };
}
