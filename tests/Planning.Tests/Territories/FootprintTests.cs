using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Planning.Tests.Territories;

public class FootprintTests
{
    [Fact]
    public void The_gap_is_the_widest_that_any_direction_shows() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                Point3[] Cloud(Point3 centre) =>
                    [.. Enumerable.Range(0, random.Next(3, 20)).Select(_ => centre + random.Point(8))];
                var mine = Cloud(Deposits.Origin);
                var theirs = Cloud(Deposits.Origin + random.Point(20));
                double Gap(Point2 way) =>
                    theirs.Min(point => way.Dot((point - Deposits.Origin).Plan))
                    - mine.Max(point => way.Dot((point - Deposits.Origin).Plan));

                var (normal, gap) = Footprint.Of(mine).Separation(Footprint.Of(theirs));

                Assert.Equal(Gap(normal), gap, 1e-6);
                Assert.InRange(
                    gap - Enumerable.Range(0, 3600).Max(n => Gap(Point2.FromAngle(Math.Tau * n / 3600))),
                    -1e-6,
                    0.03
                );
            },
            cases: 60
        );
}
