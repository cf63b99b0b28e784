namespace StopeGrid.Solver.Tests;

/// <summary>Problems too large for brute force, on which the engines check each other.</summary>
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
            var problem =
                seed % 3 == 0
                    ? Problems.Planned(seed, 6, 8, 5) with
                    {
                        Convexity = convexity,
                        FirstConvexRing = seed % 2 * 2,
                    }
                    : Problems.Noise(new Random(seed), 3, 6, 5, convexity);
            Assert.Equal((seed, Optimum(problem, Engine.Mip)), (seed, Optimum(problem, Engine.Fast)));
        }
    }

    [Fact]
    public void Flow_equals_mip_without_convexity()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var problem =
                seed % 3 == 0
                    ? Problems.Planned(seed, 8, 12, 5) with
                    {
                        Convexity = Convexity.None,
                    }
                    : Problems.Noise(new Random(seed), 5, 9, 6, Convexity.None);
            Assert.Equal((seed, Optimum(problem, Engine.Mip)), (seed, Optimum(problem, Engine.Flow)));
        }
    }

    // Each ring's ore lies in two opposite sectors, on the floor and the roof:   4 -9  4 -9
    // a waist in each sector, and two arcs on each level.                       -1 -9 -1 -9
    //                                                                            4 -9  4 -9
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
        var problem = new RaiseProblem(2, 4, 3, [.. ring, .. ring], [])
        {
            Convexity = convexity,
            FirstConvexRing = rho,
        };
        Assert.Equal((optimum, optimum), (Optimum(problem, Engine.Fast), Optimum(problem, Engine.Mip)));
    }

    private static long Optimum(RaiseProblem problem, Engine engine)
    {
        var solution = RaiseSolver.Solve(
            problem,
            new RaiseOptions() { Engine = engine, Gap = 0 },
            TestContext.Current.CancellationToken
        );
        PlainRules.Check(problem, solution);
        Assert.Equal((StopReason.Optimal, solution.Value), (solution.Reason, solution.Bound));
        return solution.Value;
    }
}
