using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Tests.Checking;
using StopeGrid.Raises.Choosing;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Spacing;
using StopeGrid.Verification;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Choosing;

public class CandidateTests
{
    [Theory]
    [InlineData(15, 0, false)]
    [InlineData(14.99, 0, true)]
    [InlineData(0, 25, false)]
    [InlineData(0, 24.99, true)]
    public void Boxes_clash_only_within_both_pillars(double east, double up, bool clashes) =>
        Assert.Equal(clashes, Shaped(Box(east: 10)).Clashes(Shaped(Box(x: 20 + east, z: up, east: 10)), Free.Layout));

    [Theory]
    [InlineData(10.01, false)]
    [InlineData(9.99, true)]
    public void A_pillar_at_45_degrees_is_wider_by_the_sill(double gap, bool clashes)
    {
        var under = Shaped(Box(east: 10).Leaned(45), tilt: -1);
        var over = Shaped(Box(x: 30 + gap, east: 10).Leaned(45));

        Assert.Equal((clashes, clashes), (under.Clashes(over, Free.Layout), over.Clashes(under, Free.Layout)));
    }

    [Fact]
    public void Stopes_that_do_not_clash_pass_the_layout_check()
    {
        var partedOnlyByTilt = 0;
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var degrees = 10 + 18 * random.NextDouble();
                DrawnStope[] pair =
                [
                    Box(east: 8).Leaned(degrees),
                    Box(x: 33 + 5 * random.NextDouble(), z: 6 * random.NextDouble(), east: 8)
                        .Leaned(degrees + 2 * random.NextDouble() - 1),
                ];
                if (Shaped(pair[0], tilt: -pair[0].Raise.Lean.X).Clashes(Shaped(pair[1]), Free.Layout))
                    return;

                Assert.Empty(Broken(Free with { Stope = Free.Radial with { MaxLean = 30 } }, pair));
                partedOnlyByTilt += Shaped(pair[0]).Clashes(Shaped(pair[1]), Free.Layout) ? 1 : 0;
            },
            cases: 80
        );

        Assert.InRange(partedOnlyByTilt, 10, 80);
    }

    /// <param name="tilt">That of a fence to the east, far off.</param>
    private static Candidate Shaped(DrawnStope stope, double tilt = 0) =>
        new(
            new Territory(stope.Raise, [new HalfSpace(new Point2(1, 0), At(1000, 0, 0).X, tilt)]),
            stope.Solved(),
            panel: 0
        );
}
