using StopeGrid.Solver.Proofs;
using static StopeGrid.Solver.Tests.ReferenceRules;

namespace StopeGrid.Solver.Tests;

/// <summary>What a solve returns when a limit or a cancellation stops it.</summary>
[Trait("Tier", "Slow")]
public sealed class StoppingTests
{
    private static readonly RaiseProblem Problem = Problems.Patchy(1, 10, 48, 20);
    private static readonly RaiseOptions Exact = new() { Gap = 0 };
    private static readonly RaiseOptions WithinOnePercent = new() { Gap = 0.01 };

    [Theory]
    [InlineData(Engine.Fast)]
    [InlineData(Engine.Mip)]
    [InlineData(Engine.Flow)]
    public void With_no_time_or_once_cancelled_the_shape_and_the_bound_are_still_valid(Engine engine)
    {
        var problem = engine == Engine.Flow ? Problem with { Convexity = Convexity.None } : Problem;
        var options = new RaiseOptions { Engine = engine };
        var nearOptimum = SolveAndCheck(problem, WithinOnePercent).Value;

        var timedOut = SolveAndCheck(problem, options with { TimeLimit = TimeSpan.Zero });
        var cancelled = RaiseSolver.Solve(problem, options, new CancellationToken(canceled: true));

        AssertValid(problem, cancelled);
        Assert.Equal((StopReason.TimeLimit, StopReason.Cancelled), (timedOut.Reason, cancelled.Reason));
        Assert.True(Math.Min(timedOut.Bound, cancelled.Bound) >= nearOptimum);
    }

    [Theory]
    [InlineData(MipBackend.CpSat)]
    [InlineData(MipBackend.Scip)]
    public void A_back_end_stops_when_it_is_cancelled_midway(MipBackend backend)
    {
        var options = Exact with { Engine = Engine.Mip, Backend = backend };
        using var source = new CancellationTokenSource(TimeSpan.FromSeconds(0.5));

        var solution = RaiseSolver.Solve(Problem, options, source.Token);

        AssertValid(Problem, solution);
        Assert.Equal(StopReason.Cancelled, solution.Reason);
        Assert.True(solution.Bound >= SolveAndCheck(Problem, WithinOnePercent).Value);
    }

    [Fact]
    public void The_fast_engine_stops_when_it_is_cancelled_midway()
    {
        using var source = new CancellationTokenSource();
        var cancelOnProgress = new SolveCallbacks(Progress: (_, _) => source.Cancel());

        var solution = RaiseSolver.Solve(Problem, Exact, cancelOnProgress, source.Token);

        AssertValid(Problem, solution);
        Assert.Equal(StopReason.Cancelled, solution.Reason);
        Assert.InRange(SolveAndCheck(Problem, Exact).Value, solution.Value, solution.Bound);
    }

    [Theory]
    [InlineData(Engine.Fast, Convexity.Vertical, 70)]
    [InlineData(Engine.Fast, Convexity.Rings, 400)]
    [InlineData(Engine.Mip, Convexity.Rings, 3)]
    public void A_step_limit_gives_the_same_answer_every_time(Engine engine, Convexity convexity, int stepLimit)
    {
        var planned = engine == Engine.Mip ? Problems.Planned(2, 12, 24, 6) : Problems.Planned(2);
        var problem = planned with { Convexity = convexity };
        var options = Exact with { Engine = engine, StepLimit = stepLimit };

        var first = SolveAndCheck(problem, options);
        var second = SolveAndCheck(problem, options);

        Assert.Equal(StopReason.StepLimit, first.Reason);
        AssertSameSolution(first, second);
    }

    [Theory]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void One_thread_and_several_give_the_same_answer(Convexity convexity)
    {
        // The fast engine uses a second thread only from 60,000 cells.
        var problem = Problems.Patchy(5, 16, 140, 32) with { Convexity = convexity, StepCharge = 20 };
        var options = Exact with { StepLimit = 120 };

        var onOneThread = SolveAndCheck(problem, options);
        var onSeveralThreads = SolveAndCheck(problem, options with { Threads = 3 });

        AssertSameSolution(onOneThread, onSeveralThreads);
    }

    // A record compares its arrays by reference, so the reaches are compared apart.
    private static void AssertSameSolution(RaiseSolution expected, RaiseSolution actual)
    {
        Assert.Equal(expected.Reach, actual.Reach);
        Assert.Equal(expected, actual with { Reach = expected.Reach });
    }
}
