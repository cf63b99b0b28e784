using Google.OrTools.LinearSolver;
using static System.FormattableString;
using LinearSolver = Google.OrTools.LinearSolver.Solver;

namespace StopeGrid.Solver.Mip;

/// <summary>
/// Solves the programme with SCIP or HiGHS. They work in floating point, so their bounds hold only within their
/// tolerances.
/// </summary>
internal static class LinearBackend
{
    // The solver gets slightly longer than the deadline, so that the deadline has passed when it returns.
    private const int TimeMarginMilliseconds = 10;

    private const int CancellationPollMilliseconds = 50;

    // A bound that is this little under an integer is taken as that integer, before it is rounded down.
    private const double BoundTolerance = 1e-6;

    /// <summary>Returns null if the solve was stopped before it found a shape.</summary>
    public static BackendResult? Solve(IntegerProgramme programme, RaiseOptions options, Deadline deadline)
    {
        using var solver = LinearSolver.CreateSolver(options.Backend == MipBackend.Scip ? "SCIP" : "HIGHS");
        if (solver is null)
            throw new NotSupportedException($"This build of OR-Tools lacks {options.Backend}. Use CP-SAT.");
        if (BuildModel(solver, programme, deadline) is not { } variables)
            return null;

        SetLimits(solver, options, deadline);
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, options.Gap);
        var status = SolveUntilCancelled(solver, parameters, deadline.Cancellation);
        if (status is not (LinearSolver.ResultStatus.OPTIMAL or LinearSolver.ResultStatus.FEASIBLE))
        {
            if (deadline.HasPassed || options.StepLimit is not null)
                return null;
            throw new InvalidOperationException($"{options.Backend} gave up on the programme ({status}). Use CP-SAT.");
        }

        var bound = ReadBound(solver.Objective(), status, options);
        var reach = programme.ToReach(variable => variables[variable].SolutionValue() > 0.5);
        return new BackendResult(reach, (long)Math.Floor(bound + BoundTolerance));
    }

    private static void SetLimits(LinearSolver solver, RaiseOptions options, Deadline deadline)
    {
        var maxNodes = options.StepLimit ?? int.MaxValue;
        solver.SetSolverSpecificParametersAsString(
            options.Backend == MipBackend.Scip
                ? Invariant($"limits/totalnodes = {maxNodes}\nmisc/catchctrlc = FALSE")
                : Invariant($"mip_rel_gap={options.Gap}\nmip_max_nodes={maxNodes}\noutput_flag=false")
        );
        if (deadline.Remaining is { } remaining)
            solver.SetTimeLimit(Math.Max(1, (long)remaining.TotalMilliseconds + TimeMarginMilliseconds));
    }

    private static double ReadBound(Objective objective, LinearSolver.ResultStatus status, RaiseOptions options)
    {
        if (options.Backend == MipBackend.Scip)
            return objective.BestBound();

        // OR-Tools does not pass on the bound of HiGHS, so all that is known is whether it met the gap.
        return status == LinearSolver.ResultStatus.OPTIMAL
            ? objective.Value() * (1 + options.Gap)
            : double.PositiveInfinity;
    }

    // SCIP loses an interrupt that comes while it is still loading, so the interrupt is repeated. HiGHS ignores them
    // all.
    private static LinearSolver.ResultStatus SolveUntilCancelled(
        LinearSolver solver,
        MPSolverParameters parameters,
        CancellationToken cancellation
    )
    {
        var solving = Task.Factory.StartNew(
            () => solver.Solve(parameters),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        while (Task.WaitAny([solving], CancellationPollMilliseconds, CancellationToken.None) < 0)
        {
            if (cancellation.IsCancellationRequested)
                solver.InterruptSolve();
        }

        return solving.GetAwaiter().GetResult();
    }

    // Returns the variables, or null at the deadline.
    private static Variable[]? BuildModel(LinearSolver solver, IntegerProgramme programme, Deadline deadline)
    {
        var variables = new Variable[programme.VariableCount];
        var objective = solver.Objective();
        for (var i = 0; i < variables.Length; i++)
        {
            variables[i] = solver.MakeIntVar(0, programme.UpperBound(i), "");
            objective.SetCoefficient(variables[i], programme.ObjectiveCoefficient(i));
        }

        objective.SetMaximization();
        return programme.TryWriteRows(AddRow, deadline) ? variables : null;

        void AddRow(int upperBound, ReadOnlySpan<Term> terms)
        {
            using var row = solver.MakeConstraint(double.NegativeInfinity, upperBound);
            foreach (var (variable, sign) in terms)
                row.SetCoefficient(variables[variable], sign);
        }
    }
}
