using System.Globalization;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Mip;

/// <summary>Solves the <see cref="IntegerProgramme"/> with a general solver, within a budget of memory.</summary>
internal static class MipEngine
{
    /// <summary>The peak memory of a back end for each row and variable, as measured with CP-SAT on a lens.</summary>
    private const int BytesToSolve = 2_000;

    /// <summary>
    /// What is reserved for each row and variable. A long search adds cuts and clauses, and the most that was measured
    /// is 3,300 bytes.
    /// </summary>
    private const int BytesToReserve = 4_000;

    /// <summary>A smaller solve leaves too little behind to be worth a full garbage collection.</summary>
    private const long MinBytesToTrim = 400_000_000;

    private const double BytesPerGigabyte = 1e9;
    private const string Remedy = "Use the fast engine, larger cells, or a greater rho.";

    /// <param name="memory">Shared with the solves that may run at the same time.</param>
    public static RaiseSolution Solve(
        RaiseProblem problem,
        RaiseOptions options,
        Deadline deadline,
        MemoryBudget memory
    )
    {
        var result = ReserveAndSolve(new IntegerProgramme(problem), options, deadline, memory);

        // The empty shape and the sum of the positive values are valid even if the back end found nothing.
        var precedence = new Precedence(problem);
        var reach =
            result is not null && precedence.ValueOf(result.Reach) > 0 ? result.Reach : new int[precedence.Rays];
        var value = precedence.ValueOf(reach);
        var bound = Presolve.SumPositiveValues(precedence, Presolve.FindMaxReach(precedence));
        if (result is not null)
            bound = Math.Min(bound, result.Bound);

        var solution = new RaiseSolution(reach, value, Math.Max(value, bound), StopReason.Optimal, Steps: 0);
        return solution with { Reason = FindStopReason(solution, options, deadline) };
    }

    /// <param name="bytesForEach">For each row and each variable.</param>
    /// <exception cref="InsufficientMemoryException">The programme would not fit.</exception>
    public static void RequireMemory(IntegerProgramme programme, int bytesForEach, long availableBytes)
    {
        var neededBytes = (double)(programme.RowCount + programme.VariableCount) * bytesForEach;
        if (neededBytes <= availableBytes)
            return;

        throw new InsufficientMemoryException(
            string.Create(
                CultureInfo.InvariantCulture,
                $"The integer programme has {programme.RowCount:N0} rows and {programme.VariableCount:N0} variables, "
                    + $"and needs about {neededBytes / BytesPerGigabyte:N1} GB of memory; "
                    + $"there are {availableBytes / BytesPerGigabyte:N1} GB. {Remedy}"
            )
        );
    }

    /// <summary>What is reserved for one thread. Each thread of CP-SAT has its own copy of the programme.</summary>
    public static long BytesPerThread(IntegerProgramme programme) =>
        (programme.RowCount + programme.VariableCount) * BytesToReserve;

    private static StopReason FindStopReason(RaiseSolution solution, RaiseOptions options, Deadline deadline)
    {
        if (solution.Bound == solution.Value)
            return StopReason.Optimal;
        if (solution.Gap <= options.Gap)
            return StopReason.GapReached;
        if (options.StepLimit is null || deadline.HasPassed)
            return deadline.Reason;
        return StopReason.StepLimit;
    }

    private static BackendResult? ReserveAndSolve(
        IntegerProgramme programme,
        RaiseOptions options,
        Deadline deadline,
        MemoryBudget memory
    )
    {
        RequireMemory(programme, BytesToSolve, memory.TotalBytes);
        var bytesPerThread = Math.Min(BytesPerThread(programme), memory.TotalBytes);
        var maxThreads = options.Backend == MipBackend.CpSat ? options.Threads : 1;
        var threads = (int)Math.Min(maxThreads, memory.TotalBytes / bytesPerThread);
        var bytes = threads * bytesPerThread;
        if (!memory.TryReserve(bytes, deadline))
            return null;

        try
        {
            return SolveMonitored(programme, options with { Threads = threads }, deadline, memory.MaxProcessBytes);
        }
        finally
        {
            if (bytes >= MinBytesToTrim)
                MemoryTrimmer.Trim();
            memory.Release(bytes);
        }
    }

    // Stops a search that outgrows its estimate, before the operating system ends the process.
    private static BackendResult? SolveMonitored(
        IntegerProgramme programme,
        RaiseOptions options,
        Deadline deadline,
        long maxProcessBytes
    )
    {
        using var monitor = new MemoryMonitor(maxProcessBytes, deadline.Cancellation);
        var monitoredDeadline = new Deadline(deadline.Remaining, monitor.Cancellation);
        var result =
            options.Backend == MipBackend.CpSat
                ? CpSatBackend.Solve(programme, options, monitoredDeadline)
                : LinearBackend.Solve(programme, options, monitoredDeadline);
        if (monitor.IsExceeded)
        {
            throw new InsufficientMemoryException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The integer programme stopped when the process passed {maxProcessBytes / BytesPerGigabyte:N1} GB "
                        + $"of memory. {Remedy}"
                )
            );
        }

        return result;
    }
}
