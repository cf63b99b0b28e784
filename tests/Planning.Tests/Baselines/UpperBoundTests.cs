using StopeGrid.Baselines;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Tests.Checking;

namespace StopeGrid.Planning.Tests.Baselines;

public sealed class UpperBoundTests
{
    [Fact]
    public void The_maximum_sum_of_runs_matches_exhaustive_search()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            double[] values = [.. Enumerable.Range(0, random.Next(13)).Select(_ => (double)random.Next(10))];
            var maxLength = random.Next(1, 6);
            var minGap = random.Next(4);
            double BestFrom(int start)
            {
                if (start >= values.Length)
                    return 0;
                var best = BestFrom(start + 1);
                for (var length = 1; length <= maxLength; length++)
                    best = Math.Max(best, values.Skip(start).Take(length).Sum() + BestFrom(start + length + minGap));
                return best;
            }

            Assert.Equal(BestFrom(0), PillarBound.MaxSumOfRuns(values, maxLength, minGap));
        }
    }

    /// <summary>
    /// The body is 100 m by 60 m by 60 m. Stopes span at most 36 m, so its length needs two pillars; its height needs
    /// one sill.
    /// </summary>
    [Theory]
    [InlineData(0, 0, null, 100 * 60 * 60)]
    [InlineData(5, 0, null, 90 * 60 * 60)]
    [InlineData(0, 10, null, 100 * 60 * 50)]
    [InlineData(0, 0, 30.0, 100 * 60 * 50)]
    [InlineData(5, 5, 30.0, 90 * 60 * 50)]
    public void A_uniform_body_is_bounded_by_the_volume_outside_its_pillars(
        double pillar,
        double sill,
        double? spacing,
        double volume
    )
    {
        var design = Deposits.Design with
        {
            Layout = new LayoutRules
            {
                Pillar = pillar,
                SillPillar = sill,
                LevelSpacing = spacing,
            },
        };

        var bound = UpperBound.Compute(
            design.Price(Shapes.UniformModel),
            design,
            TestContext.Current.CancellationToken
        );

        // A cubic metre is worth 108, less its share of a raise at 1,500 a metre in a stope of radius 18 m.
        Assert.Equal(volume * (108 - 1500 / (Math.PI * 18 * 18)), bound, tolerance: 1);
    }
}
