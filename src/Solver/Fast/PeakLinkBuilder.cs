using System.Runtime.CompilerServices;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// Chooses the peaks that suit a fractional shape, and builds the <see cref="PeakLinks"/> toward them. Each sector gets
/// a peak level. Under ring convexity, each level also gets a peak sector.
/// </summary>
internal sealed class PeakLinkBuilder(Precedence precedence)
{
    // In rings. Reaches that differ by no more than this count as equal, because the relaxation is only approximate.
    private const float ReachTolerance = 0.01f;

    // The vertical links and, under ring convexity, the links round the rings.
    private readonly PeakLinks[] _links = precedence.HasRingConvexity
        ? [new PeakLinks(new int[precedence.Rays]), new PeakLinks(new int[precedence.Rays])]
        : [new PeakLinks(new int[precedence.Rays])];

    /// <summary>Returns the links, which the next call overwrites.</summary>
    /// <param name="reach">The fractional reach of each ray.</param>
    /// <param name="smoothingLevels">
    /// A level's peak sector is chosen from the reaches summed over this many levels each way, so that neighbouring
    /// levels agree.
    /// </param>
    public PeakLinks[] Build(float[] reach, int smoothingLevels = 0)
    {
        var levels = precedence.Levels;
        for (var s = 0; s < precedence.Sectors; s++)
            LinkTowardPeak(reach, _links[0].Targets, firstRay: s * levels, stride: 1, count: levels);

        if (precedence.HasRingConvexity)
        {
            var smoothed = smoothingLevels > 0 ? SumOverLevels(reach, smoothingLevels) : reach;
            for (var z = 0; z < levels; z++)
            {
                var firstRay = FindMiddleOfTrough(smoothed, z);
                LinkTowardPeak(smoothed, _links[1].Targets, firstRay, stride: levels, count: precedence.Sectors);
            }
        }

        return _links;
    }

    // Links a line of rays, which may wrap round the circle. The peak is the middle of the stretch with the greatest
    // reach, which leaves the closure the most freedom.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LinkTowardPeak(float[] reach, int[] targets, int firstRay, int stride, int count)
    {
        var highest = 0;
        for (var i = 1; i < count; i++)
            highest = reach[RayAt(i)] > reach[RayAt(highest)] ? i : highest;

        var minPeakReach = reach[RayAt(highest)] - ReachTolerance;
        var low = highest;
        var high = highest;
        while (low > 0 && reach[RayAt(low - 1)] >= minPeakReach)
            low--;
        while (high < count - 1 && reach[RayAt(high + 1)] >= minPeakReach)
            high++;

        var peak = (low + high) / 2;
        for (var i = 0; i < peak; i++)
            targets[RayAt(i)] = RayAt(i + 1);
        targets[RayAt(peak)] = PeakLinks.NoTarget;
        for (var i = peak + 1; i < count; i++)
            targets[RayAt(i)] = RayAt(i - 1);

        int RayAt(int i)
        {
            var ray = firstRay + i * stride;
            return ray < reach.Length ? ray : ray - reach.Length;
        }
    }

    // Returns the ray at which a level's circle is cut open into a line: the middle of the stretch with the least
    // reach.
    private int FindMiddleOfTrough(float[] reach, int level)
    {
        var sectors = precedence.Sectors;
        var levels = precedence.Levels;
        var lowest = level;
        for (var ray = level; ray < reach.Length; ray += levels)
            lowest = reach[ray] < reach[lowest] ? ray : lowest;

        var maxTroughReach = reach[lowest] + ReachTolerance;
        var sectorsBefore = 0;
        var sectorsAfter = 0;
        while (sectorsBefore < sectors && reach[RayAt(-sectorsBefore - 1)] <= maxTroughReach)
            sectorsBefore++;
        while (sectorsAfter < sectors && reach[RayAt(sectorsAfter + 1)] <= maxTroughReach)
            sectorsAfter++;
        return RayAt((sectorsAfter - sectorsBefore) / 2);

        int RayAt(int sectorOffset) => (lowest + sectorOffset * levels + reach.Length) % reach.Length;
    }

    private float[] SumOverLevels(float[] reach, int levelsEachWay)
    {
        var sums = new float[reach.Length];
        for (var ray = 0; ray < reach.Length; ray++)
        {
            var z = ray % precedence.Levels;
            var lastLevel = Math.Min(precedence.Levels - 1, z + levelsEachWay);
            for (var level = Math.Max(0, z - levelsEachWay); level <= lastLevel; level++)
                sums[ray] += reach[ray - z + level];
        }

        return sums;
    }
}
