using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Closure;

/// <summary>The maximum closure of Bai et al. (2013): the links, limits and step charges, without convexity.</summary>
internal static class FlowEngine
{
    public static RaiseSolution Solve(RaiseProblem problem, Deadline deadline)
    {
        using var workspace = new Workspace();
        var precedence = new Precedence(problem with { Convexity = Convexity.None });
        var maxReach = Presolve.FindMaxReach(precedence);
        var minReach = Presolve.FindMinReach(precedence, maxReach);
        var reach = new BandClosure(precedence, workspace).Solve(minReach, maxReach, peakLinks: [], deadline);
        if (reach is null)
        {
            var bound = Presolve.SumPositiveValues(precedence, maxReach);
            return new RaiseSolution(minReach, precedence.ValueOf(minReach), bound, deadline.Reason, Steps: 0);
        }

        var value = precedence.ValueOf(reach);
        return new RaiseSolution(reach, value, Bound: value, StopReason.Optimal, Steps: 0);
    }
}
