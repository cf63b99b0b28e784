namespace StopeGrid.Solver.Tests;

public sealed class StoppingTests
{
    private static readonly RaiseProblem Problem = Problems.Patchy(1, 10, 48, 20);

    [Theory]
    [InlineData(Engine.Fast)]
    [InlineData(Engine.Mip)]
    [InlineData(Engine.Flow)]
    public void With_no_time_or_once_cancelled_the_shape_and_the_bound_are_still_valid(Engine engine)
    {
        var problem = engine == Engine.Flow ? Problem with { Convexity = Convexity.None } : Problem;
        var good = Solve(problem, new RaiseOptions() { Gap = 0.01 });
        var late = Solve(problem, new RaiseOptions() { Engine = engine, TimeLimit = TimeSpan.Zero });
        var cancelled = RaiseSolver.Solve(
            problem,
            new RaiseOptions() { Engine = engine },
            new CancellationToken(canceled: true)
        );
        PlainRules.Check(problem, cancelled);
        Assert.Equal((StopReason.TimeLimit, StopReason.Cancelled), (late.Reason, cancelled.Reason));
        Assert.True(Math.Min(late.Bound, cancelled.Bound) >= good.Value);
    }

    [Theory]
    [InlineData(MipBackend.CpSat)]
    [InlineData(MipBackend.Scip)]
    public void A_back_end_stops_when_it_is_cancelled_midway(MipBackend backend)
    {
        using var source = new CancellationTokenSource(TimeSpan.FromSeconds(0.5));
        var solution = RaiseSolver.Solve(
            Problem,
            new RaiseOptions()
            {
                Engine = Engine.Mip,
                Backend = backend,
                Gap = 0,
            },
            source.Token
        );
        PlainRules.Check(Problem, solution);
        Assert.Equal(StopReason.Cancelled, solution.Reason);
        Assert.True(solution.Bound >= Solve(Problem, new RaiseOptions() { Gap = 0.01 }).Value);
    }

    [Fact]
    public void The_fast_engine_stops_when_it_is_cancelled_midway()
    {
        using var source = new CancellationTokenSource();
        var solution = RaiseSolver.Solve(
            Problem,
            new RaiseOptions() { Gap = 0 },
            new SolveWatch(Progress: (_, _) => source.Cancel()),
            source.Token
        );
        PlainRules.Check(Problem, solution);
        Assert.Equal(StopReason.Cancelled, solution.Reason);
        Assert.InRange(Solve(Problem, new RaiseOptions() { Gap = 0 }).Value, solution.Value, solution.Bound);
    }

    [Theory]
    [InlineData(Engine.Fast, Convexity.Vertical, 70)]
    [InlineData(Engine.Fast, Convexity.Rings, 400)]
    [InlineData(Engine.Mip, Convexity.Rings, 3)]
    public void A_step_limit_gives_the_same_answer_every_time(Engine engine, Convexity convexity, int steps)
    {
        var problem = (engine == Engine.Mip ? Problems.Planned(2, 12, 24, 6) : Problems.Planned(2)) with
        {
            Convexity = convexity,
        };
        var options = new RaiseOptions
        {
            Engine = engine,
            Gap = 0,
            StepLimit = steps,
        };
        var first = Solve(problem, options);
        var second = Solve(problem, options);
        Assert.Equal(StopReason.StepLimit, first.Reason);
        Assert.Equal(first.Reach, second.Reach);
        Assert.Equal(first, second with { Reach = first.Reach });
    }

    [Theory]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void One_thread_and_several_give_the_same_answer(Convexity convexity)
    {
        var problem = Problems.Patchy(5, 16, 140, 32) with { Convexity = convexity, StepCharge = 20 };
        var options = new RaiseOptions { Gap = 0, StepLimit = 120 };
        var one = Solve(problem, options);
        var several = Solve(problem, options with { Threads = 3 });
        Assert.Equal(one.Reach, several.Reach);
        Assert.Equal(one, several with { Reach = one.Reach });
    }

    [Fact]
    public void A_malformed_problem_is_refused()
    {
        var good = Problems.Patchy(1, 2, 4, 3);
        RaiseProblem[] bad =
        [
            good with
            {
                Rings = 0,
            },
            good with
            {
                Levels = 4,
            },
            good with
            {
                Links = [new Link(1, 0, [1, 1])],
            },
            good with
            {
                Links = [new Link(1, 0, [-1])],
            },
            good with
            {
                Limits = [1],
            },
            good with
            {
                StepCharge = -1,
            },
            good with
            {
                Values = [long.MinValue, .. good.Values[1..]],
            },
            good with
            {
                Values = [RaiseLimits.MaxMagnitude, .. good.Values[1..]],
            },
        ];
        Assert.All(bad, problem => Assert.Throws<ArgumentException>(() => Solve(problem, new RaiseOptions())));
        Assert.Throws<ArgumentException>(() => Solve(good, new RaiseOptions() { Gap = double.NaN }));
    }

    private static RaiseSolution Solve(RaiseProblem problem, RaiseOptions options)
    {
        var solution = RaiseSolver.Solve(problem, options, TestContext.Current.CancellationToken);
        PlainRules.Check(problem, solution);
        return solution;
    }
}
