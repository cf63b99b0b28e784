namespace StopeGrid.Solver.Tests;

/// <summary>
/// The rules of a raise, checked cell by cell as they are stated, and the optimum by brute force. It shares no code
/// with the engines.
/// </summary>
internal static class ReferenceRules
{
    /// <summary>Returns the value of the best shape, by trying every shape that obeys the links.</summary>
    public static long FindOptimum(RaiseProblem problem)
    {
        var reach = new int[problem.Sectors * problem.Levels];
        return FindBestFrom(0);

        long FindBestFrom(int ray)
        {
            if (ray == reach.Length)
                return FindHollow(problem, reach) is null ? ValueOf(problem, reach) : long.MinValue;

            var best = long.MinValue;
            for (var rings = 0; rings <= MaxReach(problem, ray); rings++)
            {
                reach[ray] = rings;
                if (FindBrokenLink(problem, reach, lastRay: ray) is null)
                    best = Math.Max(best, FindBestFrom(ray + 1));
            }

            return best;
        }
    }

    /// <summary>Asserts that the shape obeys every rule, is worth the stated value, and is within the bound.</summary>
    public static void AssertValid(RaiseProblem problem, RaiseSolution solution)
    {
        var reach = solution.Reach;
        Assert.Equal(problem.Sectors * problem.Levels, reach.Length);
        for (var ray = 0; ray < reach.Length; ray++)
            Assert.InRange(reach[ray], 0, MaxReach(problem, ray));
        Assert.Null(FindBrokenLink(problem, reach, lastRay: reach.Length - 1));
        Assert.Null(FindHollow(problem, reach));
        Assert.Equal(ValueOf(problem, reach), solution.Value);
        Assert.True(
            solution.Bound >= solution.Value,
            $"The bound {solution.Bound} is under the value {solution.Value}."
        );
    }

    /// <summary>Solves a problem, and asserts that the solution is valid.</summary>
    public static RaiseSolution SolveAndCheck(RaiseProblem problem, RaiseOptions options)
    {
        var solution = RaiseSolver.Solve(problem, options, TestContext.Current.CancellationToken);
        AssertValid(problem, solution);
        return solution;
    }

    private static int MaxReach(RaiseProblem problem, int ray) =>
        Math.Min(problem.Rings, problem.Limits?[ray] ?? int.MaxValue);

    private static long ValueOf(RaiseProblem problem, int[] reach)
    {
        var total = 0L;
        for (var ray = 0; ray < reach.Length; ray++)
        {
            for (var r = 0; r < reach[ray]; r++)
                total += problem.Values[r * reach.Length + ray];
            total -= problem.StepCharge * Math.Abs(reach[ray] - reach[(ray + problem.Levels) % reach.Length]);
        }

        return total;
    }

    // Checks only the links between the rays from 0 to lastRay.
    private static BrokenLink? FindBrokenLink(RaiseProblem problem, int[] reach, int lastRay)
    {
        var sectors = problem.Sectors;
        var levels = problem.Levels;
        for (var ray = 0; ray <= lastRay; ray++)
        {
            var (s, z) = Math.DivRem(ray, levels);
            for (var i = 0; i < problem.Links.Count; i++)
            {
                var link = problem.Links[i];
                var neededSector = ((s + link.Sectors) % sectors + sectors) % sectors;
                var neededLevel = z + link.Levels;
                var neededRay = neededSector * levels + neededLevel;
                if (neededLevel < 0 || neededLevel >= levels || neededRay > lastRay)
                    continue;

                for (var r = 0; r < reach[ray]; r++)
                {
                    var drop = link.Drops[link.Drops.Count == 1 ? 0 : r * sectors + s];
                    if (r - drop >= reach[neededRay])
                        return new BrokenLink(i, r, s, z);
                }
            }
        }

        return null;
    }

    private static Hollow? FindHollow(RaiseProblem problem, int[] reach)
    {
        if (problem.Convexity == Convexity.None)
            return null;

        for (var r = problem.FirstConvexRing; r < problem.Rings; r++)
        {
            for (var s = 0; s < problem.Sectors; s++)
            {
                if (CountVerticalRuns(r, s) > 1)
                    return new Hollow(r, Sector: s, Level: null);
            }

            for (var z = 0; z < problem.Levels; z++)
            {
                if (problem.Convexity == Convexity.Rings && CountRunsRoundRing(r, z) > 1)
                    return new Hollow(r, Sector: null, Level: z);
            }
        }

        return null;

        bool IsMined(int r, int s, int z) => reach[s * problem.Levels + z] > r;

        int CountVerticalRuns(int r, int s)
        {
            var runs = 0;
            for (var z = 0; z < problem.Levels; z++)
                runs += IsMined(r, s, z) && (z == 0 || !IsMined(r, s, z - 1)) ? 1 : 0;
            return runs;
        }

        int CountRunsRoundRing(int r, int z)
        {
            var runs = 0;
            for (var s = 0; s < problem.Sectors; s++)
                runs += IsMined(r, s, z) && !IsMined(r, (s + 1) % problem.Sectors, z) ? 1 : 0;
            return runs;
        }
    }

    /// <summary>A mined cell that lacks the cell that a link needs.</summary>
    private readonly record struct BrokenLink(int Link, int Ring, int Sector, int Level);

    /// <summary>A ring that is mined in more than one run, either up one sector or round one level.</summary>
    private readonly record struct Hollow(int Ring, int? Sector, int? Level);
}
