using System.Runtime.CompilerServices;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The best wall of one sector alone, by dynamic programming up its levels: the reach rises to a pivot, and then falls.
/// </summary>
internal sealed class SectorWall
{
    private readonly Precedence _precedence;

    // At s * (rings + 1) + reach: the range of the reach one level below.
    private readonly int[] _leastBelow;
    private readonly int[] _mostBelow;

    // For each reach on a level, the best value so far while still rising, and once past the pivot.
    private readonly long[][] _rising;
    private readonly long[][] _falling;

    public SectorWall(Precedence precedence)
    {
        _precedence = precedence;
        var reaches = precedence.Rings + 1;
        _leastBelow = new int[precedence.Sectors * reaches];
        _mostBelow = new int[precedence.Sectors * reaches];
        Array.Fill(_mostBelow, precedence.Rings);
        foreach (var need in precedence.Needs)
        {
            for (var i = 0; need.IsAdjacentLevel && i < _leastBelow.Length; i++)
            {
                if (need.Levels < 0)
                    _leastBelow[i] = Math.Max(_leastBelow[i], need.Least[i]);
                else
                    _mostBelow[i] = Math.Min(_mostBelow[i], need.Most[i]);
            }
        }

        _rising = [new long[reaches], new long[reaches]];
        _falling = [new long[reaches], new long[reaches]];
    }

    /// <summary>
    /// Values are at <c>r * levels + z</c>. Returns about <see cref="SectorBound.Empty"/> where the region has no wall.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Best(int sector, ReadOnlySpan<long> values, Region region)
    {
        var levels = _precedence.Levels;
        var free = _precedence.FirstConvexRing;
        var reaches = _precedence.Rings + 1;
        var leastBelow = _leastBelow.AsSpan(sector * reaches, reaches);
        var mostBelow = _mostBelow.AsSpan(sector * reaches, reaches);
        var innerBelow = 0;
        var outerBelow = 0;
        for (var z = 0; z < levels; z++)
        {
            var inner = region.Inner[sector * levels + z];
            var outer = region.Outer[sector * levels + z];
            var mayRise = z <= region.HighestPivot[sector];
            var mayFall = z > region.LowestPivot[sector];
            var rising = _rising[z & 1];
            var falling = _falling[z & 1];
            var roseBelow = _rising[~z & 1];
            var fellBelow = _falling[~z & 1];
            var worth = 0L;
            for (var reach = 0; reach <= outer; reach++)
            {
                var least = Math.Max(leastBelow[reach], innerBelow);
                var most = Math.Min(mostBelow[reach], outerBelow);
                var rose =
                    z == 0 ? 0
                    : mayRise ? Greatest(roseBelow, least, Math.Min(most, Math.Max(reach, free)))
                    : SectorBound.Empty;
                var fell = mayFall
                    ? Greatest(fellBelow, reach > free ? Math.Max(least, reach) : least, most)
                    : SectorBound.Empty;
                rising[reach] = rose + worth;
                falling[reach] = Larger(rose, fell) + worth;
                if (reach < outer)
                    worth += values[reach * levels + z];
            }

            innerBelow = inner;
            outerBelow = outer;
        }

        return Greatest(_falling[~levels & 1], innerBelow, outerBelow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Greatest(long[] values, int first, int last)
    {
        var greatest = SectorBound.Empty;
        for (var i = first; i <= last; i++)
            greatest = Larger(greatest, values[i]);
        return greatest;
    }

    // The JIT leaves Math.Max as a branch inside loops, and here it is unpredictable.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Larger(long a, long b) => a - ((a - b) & ((a - b) >> 63));
}
