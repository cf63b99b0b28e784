namespace StopeGrid.Solver.Tests;

/// <summary>Problems too large for brute force, on which the engines check each other.</summary>
[Trait("Tier", "Slow")]
public sealed class AgreementTests
{
    [Theory]
    [InlineData(Convexity.None)]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void Fast_and_mip_prove_the_same_optimum(Convexity convexity)
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var planned = Problems.Planned(seed, 6, 8, 5) with
            {
                Convexity = convexity,
                FirstConvexRing = seed % 2 * 2,
            };
            var problem = seed % 3 == 0 ? planned : Problems.Noise(seed, 3, 6, 5, convexity);
            Assert.Equal((seed, ProveOptimum(problem, Engine.Mip)), (seed, ProveOptimum(problem, Engine.Fast)));
        }
    }

    [Fact]
    public void Flow_equals_mip_without_convexity()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var planned = Problems.Planned(seed, 8, 12, 5) with { Convexity = Convexity.None };
            var problem = seed % 3 == 0 ? planned : Problems.Noise(seed, 5, 9, 6, Convexity.None);
            Assert.Equal((seed, ProveOptimum(problem, Engine.Mip)), (seed, ProveOptimum(problem, Engine.Flow)));
        }
    }

    // Both rings have these values, with sectors across and levels up. So the ore has a hollow in each of its two
    // sectors, and forms two runs round each of its two levels.
    //      4 -9  4 -9
    //     -1 -9 -1 -9
    //      4 -9  4 -9
    [Theory]
    [InlineData(Convexity.None, 0, 32)]
    [InlineData(Convexity.Vertical, 0, 28)]
    [InlineData(Convexity.Vertical, 1, 28)]
    [InlineData(Convexity.Rings, 0, 16)]
    [InlineData(Convexity.Rings, 1, 24)]
    [InlineData(Convexity.Rings, 2, 32)]
    public void Each_rule_costs_value_and_rho_gives_some_back(Convexity convexity, int rho, long optimum)
    {
        long[] ring = [4, -1, 4, -9, -9, -9, 4, -1, 4, -9, -9, -9];
        var problem = new RaiseProblem(Rings: 2, Sectors: 4, Levels: 3, Values: [.. ring, .. ring], Links: [])
        {
            Convexity = convexity,
            FirstConvexRing = rho,
        };

        Assert.Equal(optimum, ProveOptimum(problem, Engine.Fast));
        Assert.Equal(optimum, ProveOptimum(problem, Engine.Mip));
    }

    private static long ProveOptimum(RaiseProblem problem, Engine engine)
    {
        var solution = ReferenceRules.SolveAndCheck(problem, new RaiseOptions { Engine = engine, Gap = 0 });
        Assert.Equal((StopReason.Optimal, solution.Value), (solution.Reason, solution.Bound));
        return solution.Value;
    }
}
