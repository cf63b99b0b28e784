using Google.OrTools.Sat;

namespace StopeGrid.Searching.Spacing;

/// <summary>
/// Solves the maximum-weight independent set problem: the most valuable candidates of which no two conflict.
/// </summary>
internal static class IndependentSet
{
    /// <summary>CP-SAT works in integers, so the values are scaled to add up to this.</summary>
    private const double ScaledTotal = 1e9;

    /// <summary>CP-SAT gets one unit of its deterministic time, and one more for each this many nodes.</summary>
    private const int NodesPerTimeUnit = 200;

    /// <summary>The best set, or the best that was found in the time allowed.</summary>
    /// <param name="nodes">One connected component of the conflict graph.</param>
    /// <param name="values">Positive, by node.</param>
    /// <param name="conflicts">The neighbours of each node.</param>
    /// <param name="known">A set with no conflict. The result is worth no less.</param>
    public static List<int> FindMaxWeight(
        List<int> nodes,
        double[] values,
        List<int>[] conflicts,
        List<int> known,
        CancellationToken cancellation
    )
    {
        var greedy = ChooseGreedily(nodes, values, conflicts);
        var best = Sum(greedy, values) > Sum(known, values) ? greedy : known;
        var isClique = nodes.TrueForAll(node => conflicts[node].Count == nodes.Count - 1);
        if (isClique || cancellation.IsCancellationRequested)
            return best;

        var solved = Solve(nodes, values, conflicts, hint: best, cancellation);
        return Sum(solved, values) > Sum(best, values) ? solved : best;
    }

    private static double Sum(List<int> nodes, double[] values) => nodes.Sum(node => values[node]);

    private static List<int> ChooseGreedily(List<int> nodes, double[] values, List<int>[] conflicts)
    {
        List<int> chosen = [];
        foreach (var node in nodes.OrderByDescending(node => values[node]))
        {
            if (!conflicts[node].Exists(chosen.Contains))
                chosen.Add(node);
        }
        return chosen;
    }

    /// <returns>Empty where CP-SAT found no set.</returns>
    private static List<int> Solve(
        List<int> nodes,
        double[] values,
        List<int>[] conflicts,
        List<int> hint,
        CancellationToken cancellation
    )
    {
        var model = new CpModel();
        var isChosen = nodes.ToDictionary(node => node, _ => model.NewBoolVar(""));
        foreach (var node in nodes)
        {
            model.AddHint(isChosen[node], hint.Contains(node));
            foreach (var other in conflicts[node].Where(other => other < node))
                model.AddAtMostOne([isChosen[node], isChosen[other]]);
        }
        var scale = ScaledTotal / Sum(nodes, values);
        var weights = nodes.Select(node => (long)(values[node] * scale));
        model.Maximize(LinearExpr.WeightedSum(nodes.Select(node => isChosen[node]), weights));

        // One worker, and a limit that counts work and not seconds, make the choice repeatable.
        var timeUnits = 1 + nodes.Count / NodesPerTimeUnit;
        using var solver = new CpSolver();
        solver.StringParameters =
            $"num_workers:1 linearization_level:2 catch_sigint_signal:false max_deterministic_time:{timeUnits}";
        using var stop = cancellation.Register(solver.StopSearch);
        var hasSolution = solver.Solve(model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible;
        return hasSolution ? nodes.FindAll(node => solver.BooleanValue(isChosen[node])) : [];
    }
}
