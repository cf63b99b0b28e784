using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Mip;

/// <summary>What a back end found. Either part is null where it stopped too soon.</summary>
internal sealed record MipAnswer(int[]? Reach, long? Bound);

/// <summary>Hands the paper's programme to a general solver.</summary>
internal static class MipEngine
{
    /// <summary>The peak memory of a back end for each row and variable, as measured with CP-SAT on a lens.</summary>
    private const int BytesToSolve = 2_000;

    /// <summary>
    /// A long search adds cuts and clauses. The most that was measured is 3,300 bytes for each row and variable.
    /// </summary>
    private const int BytesToReserve = 4_000;

    /// <summary>A smaller solve leaves too little behind to be worth a full garbage collection.</summary>
    private const long MinBytesToReturn = 400_000_000;

    private const string Remedy = "Use the fast engine, larger cells, or a greater rho.";

    /// <param name="memory">Shared with the solves that may run at the same time.</param>
    public static RaiseSolution Solve(
        RaiseProblem problem,
        RaiseOptions options,
        Deadline deadline,
        MemoryBudget memory
    )
    {
        var answer = SolveWithin(memory, new Programme(problem), options, deadline);

        // The empty shape and the sum of the paying cells are valid before any search.
        var precedence = new Precedence(problem);
        var reach = answer.Reach is { } found && precedence.ValueOf(found) > 0 ? found : new int[precedence.Places];
        var value = precedence.ValueOf(reach);
        var paying = Presolve.PayingValue(precedence, Presolve.Ceiling(precedence));
        var solution = new RaiseSolution(
            reach,
            value,
            Math.Max(value, Math.Min(paying, answer.Bound ?? paying)),
            StopReason.Optimal,
            0
        );
        return solution with
        {
            Reason =
                solution.Bound == value ? StopReason.Optimal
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
            throw new InsufficientMemoryException(
                string.Create(
                    System.Globalization.CultureInfo.InvariantCulture,
                    $"The integer programme has {programme.Rows:N0} rows and {programme.Variables:N0} variables, and needs about "
                        + $"{needed / 1e9:N1} GB of memory; there are {available / 1e9:N1} GB. {Remedy}"
                )
            );
        }
    }

    /// <summary>What is reserved for one thread. Each thread of CP-SAT has its own copy of the programme.</summary>
    public static long BytesFor(Programme programme) => (programme.Rows + programme.Variables) * BytesToReserve;

    private static MipAnswer SolveWithin(
        MemoryBudget memory,
        Programme programme,
        RaiseOptions options,
        Deadline deadline
    )
    {
        RequireMemory(programme, BytesToSolve, memory.TotalBytes);
        var threadBytes = Math.Min(BytesFor(programme), memory.TotalBytes);
        var threads =
            options.Backend == MipBackend.CpSat ? (int)Math.Min(options.Threads, memory.TotalBytes / threadBytes) : 1;
        var bytes = threads * threadBytes;
        if (!memory.TryReserve(bytes, deadline))
            return new MipAnswer(null, null);
        try
        {
            return SolveBelow(memory.CeilingBytes, programme, options with { Threads = threads }, deadline);
        }
        finally
        {
            if (bytes >= MinBytesToReturn)
                FreedMemory.ReturnToSystem();
            memory.Release(bytes);
        }
    }

    /// <summary>Stops a search that outgrows its estimate, before the system ends the process for it.</summary>
    private static MipAnswer SolveBelow(long ceilingBytes, Programme programme, RaiseOptions options, Deadline deadline)
    {
        using var watch = new MemoryWatch(ceilingBytes, deadline.Cancellation);
        var watched = new Deadline(deadline.Remaining, watch.Cancellation);
        var answer =
            options.Backend == MipBackend.CpSat
                ? CpSatBackend.Solve(programme, options, watched)
                : LinearBackend.Solve(programme, options, watched);
        if (watch.IsExceeded)
        {
            throw new InsufficientMemoryException(
                FormattableString.Invariant(
                    $"The integer programme stopped when the process passed {ceilingBytes / 1e9:N1} GB of memory. {Remedy}"
                )
            );
        }

        return answer;
    }
}
