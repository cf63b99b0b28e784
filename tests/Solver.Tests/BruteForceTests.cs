namespace StopeGrid.Solver.Tests;

/// <summary>Each engine against the optimum that brute force finds.</summary>
public sealed class BruteForceTests
{
    private static readonly RaiseOptions ExactFast = new() { Gap = 0 };
    private static readonly RaiseOptions ExactMip = new() { Engine = Engine.Mip, Gap = 0 };

    [Theory]
    [InlineData(Convexity.None)]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void The_fast_engine_brackets_the_optimum_wherever_it_stops(Convexity convexity)
    {
        foreach (var (seed, problem, optimum) in TinyCase.First(600, convexity))
        {
            var solution = ReferenceRules.SolveAndCheck(problem, ExactFast with { StepLimit = seed % 7 * 30 });
            Assert.InRange(optimum, solution.Value, solution.Bound);
        }
    }

    [Theory]
    [InlineData(Convexity.None)]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void The_fast_engine_proves_the_optimum(Convexity convexity)
    {
        foreach (var tiny in TinyCase.First(600, convexity))
            AssertProvesOptimum(tiny, ExactFast);
    }

    [Theory]
    [InlineData(Convexity.None)]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void The_mip_engine_proves_the_optimum(Convexity convexity)
    {
        foreach (var tiny in TinyCase.First(300, convexity))
            AssertProvesOptimum(tiny, ExactMip);
    }

    [Theory]
    [InlineData(MipBackend.Scip)]
    [InlineData(MipBackend.Highs)]
    public void The_floating_point_back_ends_find_the_optimum_of_small_values(MipBackend backend)
    {
        foreach (var tiny in TinyCase.First(90).Where(tiny => tiny.HasSmallValues))
            AssertProvesOptimum(tiny, ExactMip with { Backend = backend });
    }

    [Fact]
    public void The_flow_engine_finds_the_optimum_without_convexity()
    {
        var options = new RaiseOptions { Engine = Engine.Flow };
        foreach (var (seed, problem, optimum) in TinyCase.First(600, Convexity.None))
        {
            var withIgnoredConvexity = problem with { Convexity = Convexity.Rings };

            var solution = RaiseSolver.Solve(withIgnoredConvexity, options, TestContext.Current.CancellationToken);

            ReferenceRules.AssertValid(problem, solution);
            Assert.Equal((seed, optimum, StopReason.Optimal), (seed, solution.Value, solution.Reason));
        }
    }

    // The seed is compared too, so that a failure names its case.
    private static void AssertProvesOptimum(TinyCase tiny, RaiseOptions options)
    {
        var solution = ReferenceRules.SolveAndCheck(tiny.Problem, options);
        Assert.Equal(
            (tiny.Seed, tiny.Optimum, tiny.Optimum, StopReason.Optimal),
            (tiny.Seed, solution.Value, solution.Bound, solution.Reason)
        );
    }
}
