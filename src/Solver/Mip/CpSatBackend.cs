using System.Globalization;
using Google.OrTools.Sat;

namespace StopeGrid.Solver.Mip;

/// <summary>CP-SAT, which works in integers, so its bound is exact.</summary>
internal static class CpSatBackend
{
    private const double SecondsInStep = 0.05;

    public static MipAnswer Solve(Programme programme, RaiseOptions options, Deadline deadline)
    {
        if (Build(programme, deadline) is not { } model)
            return new MipAnswer(null, null);

        using var solver = new SolveWrapper();
        solver.SetStringParameters(Parameters(options, deadline));
        CpSolverResponse response;
        using (deadline.Cancellation.Register(solver.StopSearch))
            response = solver.Solve(model);
        return response.Status switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new MipAnswer(
                programme.Reach(variable => response.Solution[variable] == 1),
                -response.InnerObjectiveLowerBound
            ),
            CpSolverStatus.Unknown => new MipAnswer(null, null),
            _ => throw new InvalidOperationException(
                $"CP-SAT rejected the programme ({response.Status}): {response.SolutionInfo}"
            ),
        };
    }

    // Without linearization level 2, rows of two binaries stay out of the relaxation, and the bound hardly moves.
    // On several threads the first runs the subsolver "default_lp", which sets level 1 unless it is told otherwise.
    private static string Parameters(RaiseOptions options, Deadline deadline) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"num_workers:{options.Threads} linearization_level:2 catch_sigint_signal:false relative_gap_limit:{options.Gap} "
                + $"subsolver_params {{ name:'default_lp' linearization_level:2 }} "
                + $"max_time_in_seconds:{Math.Max(0, deadline.Remaining?.TotalSeconds + 0.01 ?? 1e30)} "
                + $"max_deterministic_time:{options.StepLimit * SecondsInStep ?? 1e30}"
        );

    // CP-SAT minimises, so the worths are negated.
    private static CpModelProto? Build(Programme programme, Deadline deadline)
    {
        var model = new CpModelProto { Objective = new CpObjectiveProto() { ScalingFactor = -1 } };
        for (var variable = 0; variable < programme.Variables; variable++)
        {
            model.Variables.Add(new IntegerVariableProto { Domain = { 0, programme.Most(variable) } });
            if (programme.Worth(variable) == 0)
                continue;
            model.Objective.Vars.Add(variable);
            model.Objective.Coeffs.Add(-programme.Worth(variable));
        }

        return programme.Write(AddRow, deadline) ? model : null;

        void AddRow(int most, ReadOnlySpan<Term> terms)
        {
            var row = new LinearConstraintProto { Domain = { long.MinValue, most } };
            foreach (var (variable, sign) in terms)
            {
                row.Vars.Add(variable);
                row.Coeffs.Add(sign);
            }

            model.Constraints.Add(new ConstraintProto { Linear = row });
        }
    }
}
