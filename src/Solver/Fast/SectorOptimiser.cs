using System.Runtime.CompilerServices;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// Finds the value of the best shape of one sector alone, by dynamic programming from the floor up. The shape obeys the
/// links between adjacent levels, and its reach rises to a peak and then falls.
/// </summary>
internal sealed class SectorOptimiser
{
    /// <summary>The value of a state that no shape reaches. Adding cell values to it cannot overflow.</summary>
    public const long Infeasible = long.MinValue / 2;

    private readonly Precedence _precedence;

    // At s * (rings + 1) + reach: the range of reaches that the links allow one level below.
    private readonly int[] _minReachBelow;
    private readonly int[] _maxReachBelow;

    // For each reach on a level, the best value of the levels so far. _rising covers the shapes that have not yet
    // passed their peak, and _overall covers all shapes. Even and odd levels use the two rows in turn.
    private readonly long[][] _rising;
    private readonly long[][] _overall;

    public SectorOptimiser(Precedence precedence)
    {
        _precedence = precedence;
        var reachCount = precedence.Rings + 1;
        _minReachBelow = new int[precedence.Sectors * reachCount];
        _maxReachBelow = new int[precedence.Sectors * reachCount];
        Array.Fill(_maxReachBelow, precedence.Rings);
        foreach (var link in precedence.Links)
        {
            if (!link.JoinsAdjacentLevels)
                continue;
            for (var i = 0; i < _minReachBelow.Length; i++)
            {
                if (link.LevelOffset < 0)
                    _minReachBelow[i] = Math.Max(_minReachBelow[i], link.MinTargetReach[i]);
                else
                    _maxReachBelow[i] = Math.Min(_maxReachBelow[i], link.MaxSourceReach[i]);
            }
        }

        _rising = [new long[reachCount], new long[reachCount]];
        _overall = [new long[reachCount], new long[reachCount]];
    }

    /// <summary>Whether a result is <see cref="Infeasible"/>, apart from cell values that were added to it.</summary>
    public static bool IsInfeasible(long value) => value < Infeasible / 2;

    /// <summary>Returns the best value. Test it with <see cref="IsInfeasible"/>.</summary>
    /// <param name="values">The sector's values, at <c>r * levels + z</c>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long FindOptimum(int sector, ReadOnlySpan<long> values, Subproblem subproblem)
    {
        var levels = _precedence.Levels;
        var firstConvexRing = _precedence.FirstConvexRing;
        var reachCount = _precedence.Rings + 1;
        var minReachBelow = _minReachBelow.AsSpan(sector * reachCount, reachCount);
        var maxReachBelow = _maxReachBelow.AsSpan(sector * reachCount, reachCount);
        var previousMinReach = 0;
        var previousMaxReach = 0;
        for (var z = 0; z < levels; z++)
        {
            var minReach = subproblem.MinReach[sector * levels + z];
            var maxReach = subproblem.MaxReach[sector * levels + z];
            var mayRise = z <= subproblem.MaxPeakLevel[sector];
            var mayFall = z > subproblem.MinPeakLevel[sector];
            var row = z & 1;
            var rising = _rising[row];
            var overall = _overall[row];
            var risingBelow = _rising[row ^ 1];
            var overallBelow = _overall[row ^ 1];
            var rayValue = 0L;
            for (var reach = 0; reach <= maxReach; reach++)
            {
                var minBelow = Math.Max(minReachBelow[reach], previousMinReach);
                var maxBelow = Math.Min(maxReachBelow[reach], previousMaxReach);

                // A change of reach inside the first convex ring is neither a rise nor a fall.
                var afterRise = Infeasible;
                if (z == 0)
                    afterRise = 0;
                else if (mayRise)
                    afterRise = MaxInRange(risingBelow, minBelow, Math.Min(maxBelow, Math.Max(reach, firstConvexRing)));

                var afterFall = Infeasible;
                if (mayFall)
                {
                    var minBeforeFall = reach > firstConvexRing ? Math.Max(minBelow, reach) : minBelow;
                    afterFall = MaxInRange(overallBelow, minBeforeFall, maxBelow);
                }

                rising[reach] = afterRise + rayValue;
                overall[reach] = BranchFree.Max(afterRise, afterFall) + rayValue;
                if (reach < maxReach)
                    rayValue += values[reach * levels + z];
            }

            previousMinReach = minReach;
            previousMaxReach = maxReach;
        }

        return MaxInRange(_overall[(levels - 1) & 1], previousMinReach, previousMaxReach);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long MaxInRange(long[] values, int first, int last)
    {
        var max = Infeasible;
        for (var i = first; i <= last; i++)
            max = BranchFree.Max(max, values[i]);
        return max;
    }
}
