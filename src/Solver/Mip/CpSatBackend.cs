using Google.OrTools.Sat;
using static System.FormattableString;

namespace StopeGrid.Solver.Mip;

/// <summary>Solves the programme with CP-SAT, which works in integers, so its bound is exact.</summary>
internal static class CpSatBackend
{
    // What one step of RaiseOptions.StepLimit stands for.
    private const double DeterministicSecondsPerStep = 0.05;

    // CP-SAT gets slightly longer than the deadline, so that the deadline has passed when it returns.
    private const double TimeMarginSeconds = 0.01;

    private const double UnlimitedSeconds = 1e30;

    /// <summary>Returns null if the solve was stopped before it found a shape.</summary>
    public static BackendResult? Solve(IntegerProgramme programme, RaiseOptions options, Deadline deadline)
    {
        if (BuildModel(programme, deadline) is not { } model)
            return null;

        using var solver = new SolveWrapper();
        solver.SetStringParameters(FormatParameters(options, deadline));
        CpSolverResponse response;
        using (deadline.Cancellation.Register(solver.StopSearch))
            response = solver.Solve(model);

        if (response.Status == CpSolverStatus.Unknown)
            return null;
        if (response.Status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
        {
            throw new InvalidOperationException(
                $"CP-SAT rejected the programme ({response.Status}): {response.SolutionInfo}"
            );
        }

        var reach = programme.ToReach(variable => response.Solution[variable] == 1);
        return new BackendResult(reach, -response.InnerObjectiveLowerBound);
    }

    private static string FormatParameters(RaiseOptions options, Deadline deadline)
    {
        var seconds = deadline.Remaining is { } remaining
            ? Math.Max(0, remaining.TotalSeconds + TimeMarginSeconds)
            : UnlimitedSeconds;
        var deterministicSeconds = options.StepLimit is { } steps
            ? steps * DeterministicSecondsPerStep
            : UnlimitedSeconds;
        string[] parameters =
        [
            Invariant($"num_workers:{options.Threads}"),
            // Below level 2, rows of two binaries stay out of the relaxation, and the bound hardly moves.
            "linearization_level:2",
            "catch_sigint_signal:false",
            Invariant($"relative_gap_limit:{options.Gap}"),
            // On several threads the first runs this subsolver, which uses level 1 unless it is told otherwise.
            "subsolver_params { name:'default_lp' linearization_level:2 }",
            Invariant($"max_time_in_seconds:{seconds}"),
            Invariant($"max_deterministic_time:{deterministicSeconds}"),
        ];
        return string.Join(' ', parameters);
    }

    // Returns null at the deadline. CP-SAT minimises, so the objective is negated.
    private static CpModelProto? BuildModel(IntegerProgramme programme, Deadline deadline)
    {
        var model = new CpModelProto { Objective = new CpObjectiveProto { ScalingFactor = -1 } };
        for (var variable = 0; variable < programme.VariableCount; variable++)
        {
            model.Variables.Add(new IntegerVariableProto { Domain = { 0, programme.UpperBound(variable) } });
            var coefficient = programme.ObjectiveCoefficient(variable);
            if (coefficient == 0)
                continue;
            model.Objective.Vars.Add(variable);
            model.Objective.Coeffs.Add(-coefficient);
        }

        return programme.TryWriteRows(AddRow, deadline) ? model : null;

        void AddRow(int upperBound, ReadOnlySpan<Term> terms)
        {
            var row = new LinearConstraintProto { Domain = { long.MinValue, upperBound } };
            foreach (var (variable, sign) in terms)
            {
                row.Vars.Add(variable);
                row.Coeffs.Add(sign);
            }

            model.Constraints.Add(new ConstraintProto { Linear = row });
        }
    }
}
