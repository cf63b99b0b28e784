using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>The rules that choose where to split a subproblem.</summary>
internal static class Branching
{
    // In cells. The relaxation is solved only approximately, so a smaller violation of convexity is taken as noise.
    // A heuristic value.
    private const float MinViolation = 0.02f;

    // In cells. A ray that is less fractional than this is not worth a split. A heuristic value.
    private const float MinFractionality = 10 * MinViolation;

    /// <summary>
    /// Returns a split that excludes the fractional solution from both of its sides, or null if there is none.
    /// </summary>
    public static Split? FindSeparatingSplit(Precedence precedence, FractionalSolution solution, Subproblem subproblem)
    {
        if (precedence.HasRingConvexity && FindReachSplit(precedence, solution, subproblem) is { } reachSplit)
            return reachSplit;
        return FindPeakSplit(precedence, solution, subproblem);
    }

    /// <summary>
    /// Returns a split of the first ray whose reach is not yet fixed, next to its reach in the best shape so far. There
    /// must be such a ray.
    /// </summary>
    public static Split FindFallbackSplit(
        Precedence precedence,
        int[] bestReach,
        Subproblem subproblem,
        int[] fixedRings
    )
    {
        for (var ray = 0; ; ray++)
        {
            var (s, z) = Math.DivRem(ray, precedence.Levels);
            var minReach = Math.Max(subproblem.MinReach[ray], fixedRings[s]);
            var maxReach = subproblem.MaxReach[ray];
            if (minReach < maxReach)
                return new Split(s, z, Math.Clamp(bestReach[ray], minReach, maxReach - 1));
        }
    }

    // The low side of a split forbids the rises above it, and the high side forbids the falls below it. The split with
    // the greatest product of those two amounts is chosen, so that both sides change the solution.
    private static Split? FindPeakSplit(Precedence precedence, FractionalSolution solution, Subproblem subproblem)
    {
        var rises = new float[precedence.Levels];
        var falls = new float[precedence.Levels];
        Split? bestSplit = null;
        var bestScore = 0f;
        for (var s = 0; s < precedence.Sectors; s++)
        {
            SumRisesAndFalls(solution, s, precedence.FirstConvexRing, rises, falls);
            var risesAbove = rises.Sum();
            var fallsBelow = 0f;
            for (var z = 0; z < subproblem.MaxPeakLevel[s]; z++)
            {
                risesAbove -= rises[z];
                fallsBelow += falls[z + 1];
                var score = risesAbove * fallsBelow;
                var separates = z >= subproblem.MinPeakLevel[s] && Math.Min(risesAbove, fallsBelow) > MinViolation;
                if (separates && score > bestScore)
                {
                    bestSplit = new Split(s, z);
                    bestScore = score;
                }
            }
        }

        return bestSplit;
    }

    // For each level, sums over a sector's columns how far the mined fraction rises and falls from the level below.
    private static void SumRisesAndFalls(
        FractionalSolution solution,
        int sector,
        int firstRing,
        float[] rises,
        float[] falls
    )
    {
        Array.Clear(rises);
        Array.Clear(falls);
        for (var r = firstRing; r < solution.RingCount(sector); r++)
        {
            var column = solution.Column(r, sector);
            for (var z = 1; z < column.Length; z++)
            {
                rises[z] += Math.Max(0, column[z] - column[z - 1]);
                falls[z] += Math.Max(0, column[z - 1] - column[z]);
            }
        }
    }

    // Splits the most fractional ray at its fractional reach.
    private static Split? FindReachSplit(Precedence precedence, FractionalSolution solution, Subproblem subproblem)
    {
        Split? bestSplit = null;
        var maxFractionality = MinFractionality;
        for (var ray = 0; ray < precedence.Rays; ray++)
        {
            var (s, z) = Math.DivRem(ray, precedence.Levels);
            var minReach = Math.Max(subproblem.MinReach[ray], solution.RoundedDown[ray]);
            var maxReach = Math.Min(subproblem.MaxReach[ray], solution.RoundedUp[ray]);
            var fractionality = 0f;
            for (var r = minReach; r < maxReach; r++)
            {
                var fraction = solution.Column(r, s)[z];
                fractionality += Math.Min(fraction, 1 - fraction);
            }

            if (fractionality > maxFractionality)
            {
                bestSplit = new Split(s, z, Math.Clamp((int)solution.Reach[ray], minReach, maxReach - 1));
                maxFractionality = fractionality;
            }
        }

        return bestSplit;
    }
}
