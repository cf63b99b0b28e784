using Google.OrTools.Sat;

namespace StopeGrid.Searching.Spacing;

/// <summary>Solves the maximum-weight independent set problem with CP-SAT.</summary>
internal static class IndependentSet
{
    /// <summary>
    /// A set of the group's nodes with no clash and the greatest sum of positive values, or the best that was found.
    /// </summary>
    public static List<int> Heaviest(
        List<int> group,
        double[] values,
        List<int>[] clashes,
        List<int> known,
        CancellationToken cancellation
    )
    {
        var greedy = new List<int>();
        foreach (var node in group.OrderByDescending(n => values[n]).Where(n => !clashes[n].Exists(greedy.Contains)))
            greedy.Add(node);
        double Sum(List<int> nodes) => nodes.Sum(n => values[n]);
        var best = Sum(greedy) > Sum(known) ? greedy : known;
        if (group.TrueForAll(n => clashes[n].Count == group.Count - 1) || cancellation.IsCancellationRequested)
            return best;

        var model = new CpModel();
        var scale = 1e9 / Sum(group);
        var taken = group.ToDictionary(n => n, _ => model.NewBoolVar(""));
        foreach (var node in group)
        {
            model.AddHint(taken[node], best.Contains(node));
            foreach (var other in clashes[node].Where(other => other < node))
                model.AddAtMostOne([taken[node], taken[other]]);
        }
        model.Maximize(
            LinearExpr.WeightedSum(group.Select(n => taken[n]), group.Select(n => (long)(values[n] * scale)))
        );

        // One worker and a limit counted in work, not in seconds, so that the choice is repeatable.
        using var solver = new CpSolver
        {
            StringParameters =
                $"num_workers:1 linearization_level:2 catch_sigint_signal:false max_deterministic_time:{1 + group.Count / 200}",
        };
        using var stop = cancellation.Register(solver.StopSearch);
        var solved = solver.Solve(model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? group.FindAll(n => solver.BooleanValue(taken[n]))
            : [];
        return Sum(solved) > Sum(best) ? solved : best;
    }
}
