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
    public void Boxes_conflict_only_within_both_pillars(double east, double up, bool conflicts)
    {
        var first = CandidateOf(Box(east: 10));
        var second = CandidateOf(Box(x: 20 + east, z: up, east: 10));

        Assert.Equal(conflicts, first.ConflictsWith(second, FreeFloorDesign.Layout));
    }

    [Theory]
    [InlineData(10.01, false)]
    [InlineData(9.99, true)]
    public void A_pillar_at_45_degrees_is_wider_by_the_sill(double gap, bool conflicts)
    {
        var under = CandidateOf(Box(east: 10).Leaned(45), tilt: -1);
        var over = CandidateOf(Box(x: 30 + gap, east: 10).Leaned(45));

        Assert.Equal(conflicts, under.ConflictsWith(over, FreeFloorDesign.Layout));
        Assert.Equal(conflicts, over.ConflictsWith(under, FreeFloorDesign.Layout));
    }

    [Fact]
    public void Stopes_that_do_not_conflict_pass_the_layout_check()
    {
        var pairsThatNeedTilt = 0;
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
                var withTiltedFace = CandidateOf(pair[0], tilt: -pair[0].Raise.Lean.X);
                var withVerticalFace = CandidateOf(pair[0]);
                var neighbour = CandidateOf(pair[1]);
                if (withTiltedFace.ConflictsWith(neighbour, FreeFloorDesign.Layout))
                    return;

                Assert.Empty(
                    BrokenRules(FreeFloorDesign with { Stope = FreeFloorDesign.Radial with { MaxLean = 30 } }, pair)
                );
                if (withVerticalFace.ConflictsWith(neighbour, FreeFloorDesign.Layout))
                    pairsThatNeedTilt++;
            },
            cases: 80
        );

        Assert.InRange(pairsThatNeedTilt, 10, 80);
    }

    /// <param name="tilt">That of the territory's one pillar face, which is far to the east.</param>
    private static Candidate CandidateOf(DrawnStope stope, double tilt = 0)
    {
        var face = new HalfSpace(new Point2(1, 0), At(1000, 0, 0).X, tilt);
        return new Candidate(new Territory(stope.Raise, [face]), stope.Evaluated(), panelNumber: 0);
    }
}
