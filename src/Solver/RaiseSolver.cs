using StopeGrid.Solver.Closure;
using StopeGrid.Solver.Fast;
using StopeGrid.Solver.Mip;
using StopeGrid.Solver.Proofs;

namespace StopeGrid.Solver;

/// <summary>Finds the most valuable stope round one raise.</summary>
public static class RaiseSolver
{
    /// <summary>
    /// Returns a valid shape and a valid bound, whatever stops it: cancellation is a <see cref="StopReason"/>, not an
    /// exception. Unless the clock or the caller stops it, the fast engine gives the same answer on any number of
    /// threads.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The problem or the options are malformed, or past a stated limit.
    /// </exception>
    /// <exception cref="InsufficientMemoryException">
    /// The programme of <see cref="Engine.Mip"/> would not fit in memory.
    /// </exception>
    public static RaiseSolution Solve(
        RaiseProblem problem,
        RaiseOptions options,
        CancellationToken cancellation = default
    ) => Solve(problem, options, callbacks: null, cancellation);

    /// <param name="callbacks">Only the fast engine calls them.</param>
    internal static RaiseSolution Solve(
        RaiseProblem problem,
        RaiseOptions options,
        SolveCallbacks? callbacks,
        CancellationToken cancellation
    )
    {
        var deadline = new Deadline(options.TimeLimit, cancellation);
        if (RaiseLimits.FindError(problem) is { } error)
            throw new ArgumentException($"The raise cannot be solved: {error}", nameof(problem));
        if (double.IsNaN(options.Gap) || options.Gap < 0 || options.Threads < 1 || options.StepLimit < 0)
        {
            throw new ArgumentException(
                "The gap and the step limit may not be negative, and there must be a thread.",
                nameof(options)
            );
        }

        return options.Engine switch
        {
            Engine.Flow => FlowEngine.Solve(problem, deadline),
            Engine.Mip => MipEngine.Solve(problem, options, deadline, MemoryBudget.OfProcess),
            _ => FastEngine.Solve(problem, options, deadline, callbacks),
        };
    }
}
