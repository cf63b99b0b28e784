using Google.OrTools.LinearSolver;
using LinearSolver = Google.OrTools.LinearSolver.Solver;

namespace StopeGrid.Solver.Mip;

/// <summary>SCIP and HiGHS. They work in floating point, so their bounds hold only within their tolerances.</summary>
internal static class LinearBackend
{
    public static MipAnswer Solve(Programme programme, RaiseOptions options, Deadline deadline)
    {
        var isScip = options.Backend == MipBackend.Scip;
        using var solver = LinearSolver.CreateSolver(isScip ? "SCIP" : "HIGHS")
            ?? throw new NotSupportedException($"This build of OR-Tools lacks {options.Backend}. Use CP-SAT.");
        if (Build(solver, programme, deadline) is not { } variables)
            return new MipAnswer(null, null);

        var nodes = options.StepLimit ?? int.MaxValue;
        solver.SetSolverSpecificParametersAsString(
            isScip
                ? FormattableString.Invariant($"limits/totalnodes = {nodes}\nmisc/catchctrlc = FALSE")
                : FormattableString.Invariant($"mip_rel_gap={options.Gap}\nmip_max_nodes={nodes}\noutput_flag=false")
        );
        if (deadline.Remaining is { } remaining)
            solver.SetTimeLimit(Math.Max(1, (long)remaining.TotalMilliseconds + 10));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, options.Gap);
        var status = SolveUntilCancelled(solver, parameters, deadline.Cancellation);
        if (status is not (LinearSolver.ResultStatus.OPTIMAL or LinearSolver.ResultStatus.FEASIBLE))
        {
            return deadline.Passed || options.StepLimit is not null
                ? new MipAnswer(null, null)
                : throw new InvalidOperationException(
                    $"{options.Backend} gave up on the programme ({status}). Use CP-SAT."
                );
        }

        // OR-Tools does not pass HiGHS's bound on, so all that is known of it is whether it met the gap.
        var objective = solver.Objective();
        var bound =
            isScip ? objective.BestBound()
            : status == LinearSolver.ResultStatus.OPTIMAL ? objective.Value() * (1 + options.Gap)
            : double.PositiveInfinity;
        return new MipAnswer(
            programme.Reach(variable => variables[variable].SolutionValue() > 0.5),
            (long)Math.Floor(bound + 1e-6)
        );
    }

    // SCIP forgets an interrupt that comes while it is still loading, so it is told again and again. HiGHS heeds none.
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
        while (Task.WaitAny([solving], 50, CancellationToken.None) < 0)
        {
            if (cancellation.IsCancellationRequested)
                solver.InterruptSolve();
        }

        return solving.GetAwaiter().GetResult();
    }

    // Returns the variables, or null at the deadline.
    private static Variable[]? Build(LinearSolver solver, Programme programme, Deadline deadline)
    {
        var variables = new Variable[programme.Variables];
        var objective = solver.Objective();
        for (var i = 0; i < variables.Length; i++)
        {
            variables[i] = solver.MakeIntVar(0, programme.Most(i), "");
            objective.SetCoefficient(variables[i], programme.Worth(i));
        }

        objective.SetMaximization();
        return programme.Write(AddRow, deadline) ? variables : null;

        void AddRow(int most, ReadOnlySpan<Term> terms)
        {
            using var row = solver.MakeConstraint(double.NegativeInfinity, most);
            foreach (var (variable, sign) in terms)
                row.SetCoefficient(variables[variable], sign);
        }
    }
}
