using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Mip;

/// <summary>What a back end found. Either part is null where it stopped too soon.</summary>
internal sealed record MipAnswer(int[]? Reach, long? Bound);

/// <summary>Hands the paper's programme to a general solver.</summary>
internal static class MipEngine
{
    /// <summary>The peak memory of a back end for each row and variable, as measured with CP-SAT on a lens.</summary>
    private const int BytesToSolve = 2_000;

    public static RaiseSolution Solve(RaiseProblem problem, RaiseOptions options, Deadline deadline)
    {
        var programme = new Programme(problem);
        RequireMemory(programme, BytesToSolve, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
        var answer = options.Backend == MipBackend.CpSat
            ? CpSatBackend.Solve(programme, options, deadline)
            : LinearBackend.Solve(programme, options, deadline);

        // The empty shape and the sum of the paying cells are valid before any search.
        var precedence = new Precedence(problem);
        var reach = answer.Reach is { } found && precedence.ValueOf(found) > 0 ? found : new int[precedence.Places];
        var value = precedence.ValueOf(reach);
        var paying = Presolve.PayingValue(precedence, Presolve.Ceiling(precedence));
        var solution = new RaiseSolution(reach, value, Math.Max(value, Math.Min(paying, answer.Bound ?? paying)), StopReason.Optimal, 0);
        return solution with
        {
            Reason = solution.Bound == value ? StopReason.Optimal
                : solution.Gap <= options.Gap ? StopReason.GapReached
                : deadline.Cancellation.IsCancellationRequested ? StopReason.Cancelled
                : options.StepLimit is null || deadline.Passed ? StopReason.TimeLimit
                : StopReason.StepLimit,
        };
    }

    /// <exception cref="InsufficientMemoryException">The programme would not fit.</exception>
    public static void RequireMemory(Programme programme, int bytesForEach, long available)
    {
        var needed = (double)(programme.Rows + programme.Variables) * bytesForEach;
        if (needed > available)
        {
            throw new InsufficientMemoryException(string.Create(
                System.Globalization.CultureInfo.InvariantCulture,
                $"The integer programme has {programme.Rows:N0} rows and {programme.Variables:N0} variables, and needs about " +
                $"{needed / 1e9:N1} GB of memory; there are {available / 1e9:N1} GB. Use the fast engine, larger cells, or a greater rho."));
        }
    }
}
