namespace StopeGrid.Solver.Tests;

/// <summary>
/// The rules of a raise, cell by cell as they are stated, and the optimum by trying every shape. It shares no code with
/// the engines.
/// </summary>
internal static class PlainRules
{
    public static long Optimum(RaiseProblem problem)
    {
        var reach = new int[problem.Sectors * problem.Levels];
        return Best(0);

        long Best(int place)
        {
            if (place == reach.Length)
                return Hollow(problem, reach) is null ? Value(problem, reach) : long.MinValue;
            var best = long.MinValue;
            for (
                reach[place] = 0;
                reach[place] <= Math.Min(problem.Rings, problem.Limits?[place] ?? int.MaxValue);
                reach[place]++
            )
            {
                if (BrokenLink(problem, reach, place) is null)
                    best = Math.Max(best, Best(place + 1));
            }

            return best;
        }
    }

    /// <summary>Asserts that the shape obeys every rule and is worth what the solution says.</summary>
    public static void Check(RaiseProblem problem, RaiseSolution solution)
    {
        Assert.Equal(problem.Sectors * problem.Levels, solution.Reach.Length);
        for (var place = 0; place < solution.Reach.Length; place++)
            Assert.InRange(solution.Reach[place], 0, Math.Min(problem.Rings, problem.Limits?[place] ?? int.MaxValue));
        Assert.Null(BrokenLink(problem, solution.Reach, solution.Reach.Length - 1));
        Assert.Null(Hollow(problem, solution.Reach));
        Assert.Equal(Value(problem, solution.Reach), solution.Value);
        Assert.True(
            solution.Bound >= solution.Value,
            $"The bound {solution.Bound} is under the value {solution.Value}."
        );
    }

    private static long Value(RaiseProblem problem, int[] reach)
    {
        var total = 0L;
        for (var place = 0; place < reach.Length; place++)
        {
            for (var r = 0; r < reach[place]; r++)
                total += problem.Values[r * reach.Length + place];
            total -= problem.StepCharge * Math.Abs(reach[place] - reach[(place + problem.Levels) % reach.Length]);
        }

        return total;
    }

    private static string? BrokenLink(RaiseProblem problem, int[] reach, int lastPlace)
    {
        for (var place = 0; place <= lastPlace; place++)
        {
            var (s, z) = Math.DivRem(place, problem.Levels);
            foreach (var link in problem.Links)
            {
                var needed =
                    ((s + link.Sectors) % problem.Sectors + problem.Sectors) % problem.Sectors * problem.Levels
                    + z
                    + link.Levels;
                if (z + link.Levels < 0 || z + link.Levels >= problem.Levels || needed > lastPlace)
                    continue;
                for (var r = 0; r < reach[place]; r++)
                {
                    if (r - link.Drops[link.Drops.Count == 1 ? 0 : r * problem.Sectors + s] >= reach[needed])
                        return $"Cell ({r}, {s}, {z}) lacks the cell at offset ({link.Sectors}, {link.Levels}).";
                }
            }
        }

        return null;
    }

    private static string? Hollow(RaiseProblem problem, int[] reach)
    {
        var sectors = problem.Sectors;
        var levels = problem.Levels;
        for (var r = problem.FirstConvexRing; problem.Convexity != Convexity.None && r < problem.Rings; r++)
        {
            for (var s = 0; s < sectors; s++)
            {
                var runs = 0;
                for (var z = 0; z < levels; z++)
                    runs += reach[s * levels + z] > r && (z == 0 || reach[s * levels + z - 1] <= r) ? 1 : 0;
                if (runs > 1)
                    return $"Ring {r} of sector {s} is mined in {runs} runs.";
            }

            for (var z = 0; problem.Convexity == Convexity.Rings && z < levels; z++)
            {
                var arcs = 0;
                for (var s = 0; s < sectors; s++)
                    arcs += reach[s * levels + z] > r && reach[(s + 1) % sectors * levels + z] <= r ? 1 : 0;
                if (arcs > 1)
                    return $"Ring {r} of level {z} is mined in {arcs} arcs.";
            }
        }

        return null;
    }
}
