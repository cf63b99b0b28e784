namespace StopeGrid.Solver.Tests;

public sealed class BruteForceTests
{
    [Theory]
    [InlineData(Convexity.None)]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void The_fast_engine_brackets_the_optimum_wherever_it_stops(Convexity convexity)
    {
        for (var seed = 0; seed < 600; seed++)
        {
            var problem = Problems.Tiny(seed, convexity);
            var solution = RaiseSolver.Solve(
                problem,
                new RaiseOptions() { Gap = 0, StepLimit = seed % 7 * 30 },
                TestContext.Current.CancellationToken
            );
            PlainRules.Check(problem, solution);
            Assert.InRange(PlainRules.Optimum(problem), solution.Value, solution.Bound);
        }
    }

    [Theory]
    [InlineData(Convexity.None)]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void The_fast_engine_proves_the_optimum(Convexity convexity)
    {
        for (var seed = 0; seed < 600; seed++)
            AssertOptimal(seed, Problems.Tiny(seed, convexity), new RaiseOptions() { Gap = 0 });
    }

    [Theory]
    [InlineData(Convexity.None)]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void The_programme_proves_the_optimum(Convexity convexity)
    {
        for (var seed = 0; seed < 300; seed++)
            AssertOptimal(seed, Problems.Tiny(seed, convexity), new RaiseOptions() { Engine = Engine.Mip, Gap = 0 });
    }

    [Theory]
    [InlineData(MipBackend.Scip)]
    [InlineData(MipBackend.Highs)]
    public void The_floating_point_back_ends_find_the_optimum_of_modest_values(MipBackend backend)
    {
        for (var seed = 0; seed < 90; seed++)
        {
            var problem = Problems.Tiny(seed, (Convexity)(seed % 3));
            if (RaiseLimits.Magnitude(problem) < 1_000_000)
            {
                AssertOptimal(
                    seed,
                    problem,
                    new RaiseOptions()
                    {
                        Engine = Engine.Mip,
                        Backend = backend,
                        Gap = 0,
                    }
                );
            }
        }
    }

    [Fact]
    public void The_flow_engine_finds_the_optimum_without_convexity()
    {
        for (var seed = 0; seed < 600; seed++)
        {
            var problem = Problems.Tiny(seed, Convexity.None);
            var solution = RaiseSolver.Solve(
                problem with
                {
                    Convexity = Convexity.Rings,
                },
                new RaiseOptions() { Engine = Engine.Flow },
                TestContext.Current.CancellationToken
            );
            PlainRules.Check(problem, solution);
            Assert.Equal(
                (seed, PlainRules.Optimum(problem), StopReason.Optimal),
                (seed, solution.Value, solution.Reason)
            );
        }
    }

    private static void AssertOptimal(int seed, RaiseProblem problem, RaiseOptions options)
    {
        var solution = RaiseSolver.Solve(problem, options, TestContext.Current.CancellationToken);
        var optimum = PlainRules.Optimum(problem);
        PlainRules.Check(problem, solution);
        Assert.Equal(
            (seed, optimum, optimum, StopReason.Optimal),
            (seed, solution.Value, solution.Bound, solution.Reason)
        );
    }
}
