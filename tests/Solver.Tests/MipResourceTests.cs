using StopeGrid.Solver.Mip;

namespace StopeGrid.Solver.Tests;

/// <summary>How the mip engine uses threads and memory.</summary>
public sealed class MipResourceTests
{
    private static readonly RaiseProblem Problem = Problems.Planned(2, 8, 16, 5);
    private static readonly long Bytes = MipEngine.BytesFor(new Programme(Problem));
    private static readonly RaiseOptions Options = new()
    {
        Engine = Engine.Mip,
        Gap = 0.005,
        StepLimit = 60,
    };

    private static Deadline Never => new(null, TestContext.Current.CancellationToken);

    private static Deadline Now => new(TimeSpan.Zero, TestContext.Current.CancellationToken);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Any_number_of_threads_proves_the_gap_within_a_limit_on_work(int threads)
    {
        var solution = RaiseSolver.Solve(
            Problem,
            Options with
            {
                Threads = threads,
            },
            TestContext.Current.CancellationToken
        );

        PlainRules.Check(Problem, solution);
        Assert.InRange(solution.Gap, 0, Options.Gap);
    }

    [Theory]
    [InlineData(MipBackend.CpSat)]
    [InlineData(MipBackend.Scip)]
    public async Task Of_two_solves_that_do_not_fit_together_the_second_waits_for_the_first(MipBackend backend)
    {
        var problem = Problems.Patchy(1, 2, 8, 3);
        var bytes = MipEngine.BytesFor(new Programme(problem));
        var options = new RaiseOptions
        {
            Engine = Engine.Mip,
            Backend = backend,
            Gap = 0,
        };
        var memory = new MemoryBudget(2 * bytes - 1);
        Assert.True(memory.TryReserve(bytes, Never));

        var patient = Task.Run(() => MipEngine.Solve(problem, options, Never, memory));
        var hurried = MipEngine.Solve(
            problem,
            options,
            new Deadline(TimeSpan.FromSeconds(0.5), CancellationToken.None),
            memory
        );

        Assert.Equal((0, StopReason.TimeLimit), (hurried.Value, hurried.Reason));
        Assert.False(patient.IsCompleted);
        memory.Release(bytes);
        var best = RaiseSolver
            .Solve(problem, new RaiseOptions() { Gap = 0 }, TestContext.Current.CancellationToken)
            .Value;
        Assert.Equal(best, (await patient).Value);
        Assert.InRange(best, 1, hurried.Bound);
        Assert.True(memory.TryReserve(memory.TotalBytes, Now), "The solves gave back all that they took.");
    }

    [Theory]
    [InlineData(MipBackend.CpSat)]
    [InlineData(MipBackend.Scip)]
    public void A_solve_is_stopped_with_a_remedy_once_the_process_passes_its_ceiling(MipBackend backend)
    {
        var endless = new RaiseOptions
        {
            Engine = Engine.Mip,
            Backend = backend,
            Gap = 0,
        };
        var memory = new MemoryBudget(long.MaxValue, ceilingBytes: 1);

        var refusal = Assert.Throws<InsufficientMemoryException>(() =>
            MipEngine.Solve(Problems.Patchy(1, 10, 48, 20), endless, Never, memory)
        );

        Assert.Contains("Use the fast engine", refusal.Message);
        Assert.True(memory.TryReserve(memory.TotalBytes, Now));
    }

    [Fact]
    public void Solves_that_fit_together_do_not_wait()
    {
        var memory = new MemoryBudget(10);

        Assert.True(memory.TryReserve(6, Now));
        Assert.True(memory.TryReserve(4, Now));
        Assert.False(memory.TryReserve(1, Now));
    }

    [Fact]
    public void Threads_that_would_not_fit_are_not_started()
    {
        var onOne = MipEngine.Solve(Problem, Options, Never, new MemoryBudget(Bytes));

        var askedForEight = MipEngine.Solve(
            Problem,
            Options with
            {
                Threads = 8,
            },
            Never,
            new MemoryBudget(2 * Bytes - 1)
        );

        Assert.Equal(onOne.Reach, askedForEight.Reach);
        Assert.Equal(onOne.Bound, askedForEight.Bound);
    }
}
