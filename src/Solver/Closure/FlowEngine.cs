using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Closure;

/// <summary>The maximum closure of Bai et al. (2013): the links, limits and step charges, without convexity.</summary>
internal static class FlowEngine
{
    public static RaiseSolution Solve(RaiseProblem problem, Deadline deadline)
    {
        using var workspace = new Workspace();
        var precedence = new Precedence(problem with { Convexity = Convexity.None });
        var ceiling = Presolve.Ceiling(precedence);
        var core = Presolve.Core(precedence, ceiling);
        if (new BandClosure(precedence, workspace).Solve(core, ceiling, [], deadline) is not { } reach)
        {
            return new RaiseSolution(
                core,
                precedence.ValueOf(core),
                Presolve.PayingValue(precedence, ceiling),
                deadline.Reason,
                0
            );
        }

        var value = precedence.ValueOf(reach);
        return new RaiseSolution(reach, value, value, StopReason.Optimal, 0);
    }
}
