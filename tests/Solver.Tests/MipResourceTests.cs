using StopeGrid.Solver.Mip;

namespace StopeGrid.Solver.Tests;

/// <summary>How the mip engine uses threads and memory.</summary>
[Trait("Tier", "Slow")]
public sealed class MipResourceTests
{
    private static readonly RaiseProblem Problem = Problems.Planned(2, 8, 16, 5);
    private static readonly RaiseOptions ExactMip = new() { Engine = Engine.Mip, Gap = 0 };
    private static readonly RaiseOptions LimitedMip = ExactMip with { Gap = 0.005, StepLimit = 60 };

    private static Deadline NoDeadline => new(limit: null, TestContext.Current.CancellationToken);

    private static Deadline PassedDeadline => new(TimeSpan.Zero, TestContext.Current.CancellationToken);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Any_number_of_threads_proves_the_gap_within_a_limit_on_work(int threads)
    {
        var solution = ReferenceRules.SolveAndCheck(Problem, LimitedMip with { Threads = threads });

        Assert.InRange(solution.Gap, 0, LimitedMip.Gap);
    }

    [Theory]
    [InlineData(MipBackend.CpSat)]
    [InlineData(MipBackend.Scip)]
    public async Task Of_two_solves_that_do_not_fit_together_the_second_waits_for_the_first(MipBackend backend)
    {
        var problem = Problems.Patchy(1, 2, 8, 3);
        var bytes = MipEngine.BytesPerThread(new IntegerProgramme(problem));
        var options = ExactMip with { Backend = backend };
        var memory = new MemoryBudget(2 * bytes - 1);
        Assert.True(memory.TryReserve(bytes, NoDeadline));

        var waiting = Task.Run(() => MipEngine.Solve(problem, options, NoDeadline, memory));
        var shortDeadline = new Deadline(TimeSpan.FromSeconds(0.5), CancellationToken.None);
        var timedOut = MipEngine.Solve(problem, options, shortDeadline, memory);

        Assert.Equal((0, StopReason.TimeLimit), (timedOut.Value, timedOut.Reason));
        Assert.False(waiting.IsCompleted);

        memory.Release(bytes);
        var optimum = ReferenceRules.SolveAndCheck(problem, new RaiseOptions { Gap = 0 }).Value;
        var completed = await waiting;

        Assert.Equal(optimum, completed.Value);
        Assert.InRange(optimum, 1, timedOut.Bound);
        Assert.True(memory.TryReserve(memory.TotalBytes, PassedDeadline), "A solve did not release its memory.");
    }

    [Theory]
    [InlineData(MipBackend.CpSat)]
    [InlineData(MipBackend.Scip)]
    public void A_solve_is_stopped_with_a_remedy_once_the_process_passes_its_memory_limit(MipBackend backend)
    {
        var slowProblem = Problems.Patchy(1, 10, 48, 20);
        var memory = new MemoryBudget(long.MaxValue, maxProcessBytes: 1);

        var exception = Assert.Throws<InsufficientMemoryException>(() =>
            MipEngine.Solve(slowProblem, ExactMip with { Backend = backend }, NoDeadline, memory)
        );

        Assert.Contains("Use the fast engine", exception.Message);
        Assert.True(memory.TryReserve(memory.TotalBytes, PassedDeadline));
    }

    [Fact]
    public void Solves_that_fit_together_do_not_wait()
    {
        var memory = new MemoryBudget(10);

        Assert.True(memory.TryReserve(6, PassedDeadline));
        Assert.True(memory.TryReserve(4, PassedDeadline));
        Assert.False(memory.TryReserve(1, PassedDeadline));
    }

    [Fact]
    public void Threads_that_would_not_fit_are_not_started()
    {
        var bytes = MipEngine.BytesPerThread(new IntegerProgramme(Problem));
        var eightThreads = LimitedMip with { Threads = 8 };

        var askedForOne = MipEngine.Solve(Problem, LimitedMip, NoDeadline, new MemoryBudget(bytes));
        var askedForEight = MipEngine.Solve(Problem, eightThreads, NoDeadline, new MemoryBudget(2 * bytes - 1));

        Assert.Equal(askedForOne.Reach, askedForEight.Reach);
        Assert.Equal(askedForOne.Bound, askedForEight.Bound);
    }
}
