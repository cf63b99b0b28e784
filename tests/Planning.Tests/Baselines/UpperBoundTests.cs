using StopeGrid.Baselines;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Tests.Checking;

namespace StopeGrid.Planning.Tests.Baselines;

public sealed class UpperBoundTests
{
    [Fact]
    public void The_best_runs_are_those_of_trying_every_run()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            double[] numbers = [.. Enumerable.Range(0, random.Next(13)).Select(_ => (double)random.Next(10))];
            var span = random.Next(1, 6);
            var gap = random.Next(4);
            double From(int at) =>
                at >= numbers.Length
                    ? 0
                    : Enumerable
                        .Range(1, span)
                        .Select(length => numbers.Skip(at).Take(length).Sum() + From(at + length + gap))
                        .Append(From(at + 1))
                        .Max();

            Assert.Equal(From(0), UpperBound.BestRuns(numbers, span, gap));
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
    public void An_even_body_is_bounded_by_the_volume_outside_its_pillars(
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

        var bound = UpperBound.Of(design.Price(Shapes.Even), design, TestContext.Current.CancellationToken);

        Assert.Equal(volume * (108 - 1500 / (Math.PI * 18 * 18)), bound, tolerance: 1);
    }
}
