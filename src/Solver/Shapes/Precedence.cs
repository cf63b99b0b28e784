using System.Runtime.CompilerServices;

namespace StopeGrid.Solver.Shapes;

/// <summary>
/// A problem's links as rules between reaches, with the operations that repair and value a shape. A shape is an array
/// that holds the reach of each ray, as <see cref="RaiseProblem"/> describes.
/// </summary>
internal sealed class Precedence
{
    // With this many sectors or fewer, any set of them is one run round the circle.
    private const int MaxAlwaysConvexSectors = 3;

    // What NextSectorRay adds to a ray of the last sector.
    private readonly int _wrapOffset;

    /// <param name="isWedge">
    /// Whether the sectors are only a part of the circle. The last sector is then not beside the first, and pays no
    /// step charge against it.
    /// </param>
    public Precedence(RaiseProblem problem, bool isWedge = false)
    {
        Problem = problem;
        _wrapOffset = isWedge ? 0 : (1 - problem.Sectors) * problem.Levels;
        Rings = problem.Rings;
        Sectors = problem.Sectors;
        Levels = problem.Levels;
        FirstConvexRing = problem.Convexity == Convexity.None ? Rings : Math.Min(Rings, problem.FirstConvexRing);
        StepCharge = Sectors > 1 ? problem.StepCharge : 0;
        var links = new List<ReachLink>();
        for (var i = 0; i < problem.Links.Count; i++)
        {
            if (JoinsTwoRays(problem.Links[i]))
                links.Add(ReachLink.Create(problem, i));
        }

        Links = [.. links];
    }

    public RaiseProblem Problem { get; }

    public int Rings { get; }

    public int Sectors { get; }

    public int Levels { get; }

    public int Rays => Sectors * Levels;

    /// <summary>Equals <see cref="Rings"/> where there is no convexity.</summary>
    public int FirstConvexRing { get; }

    /// <summary>Whether convexity round the rings is asked for, and can exclude a shape.</summary>
    public bool HasRingConvexity =>
        Problem.Convexity == Convexity.Rings && FirstConvexRing < Rings && Sectors > MaxAlwaysConvexSectors;

    /// <summary>The problem's step charge, or zero if there is only one sector.</summary>
    public long StepCharge { get; }

    /// <summary>The problem's links, without those that can exclude no shape.</summary>
    public ReachLink[] Links { get; }

    /// <summary>Changes a shape, in place, to the smallest one that contains it and obeys the links.</summary>
    public void Grow(int[] reach, params ReadOnlySpan<PeakLinks> peakLinks) => Repair(reach, peakLinks, grow: true);

    /// <summary>Changes a shape, in place, to the largest one inside it that obeys the links.</summary>
    public void Shrink(int[] reach, params ReadOnlySpan<PeakLinks> peakLinks) => Repair(reach, peakLinks, grow: false);

    /// <summary>Fills every vertical hollow in place, and returns whether there was one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool FillHollows(int[] reach)
    {
        var changed = false;
        for (var s = 0; s < Sectors; s++)
        {
            // Two cursors move from the floor and the roof toward the peak. The one at the shorter reach moves.
            var wall = reach.AsSpan(s * Levels, Levels);
            var low = 0;
            var high = Levels - 1;
            while (low < high)
            {
                var minReach = Math.Min(wall[low], wall[high]);
                int z;
                if (wall[low] <= wall[high])
                {
                    low++;
                    z = low;
                }
                else
                {
                    high--;
                    z = high;
                }

                if (minReach > FirstConvexRing && wall[z] < minReach)
                {
                    wall[z] = minReach;
                    changed = true;
                }
            }
        }

        return changed;
    }

    /// <summary>The sum of the mined cells' values, less the step charges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long ValueOf(int[] reach)
    {
        var values = Problem.Values;
        var rays = Rays;
        var total = 0L;
        for (var ray = 0; ray < rays; ray++)
        {
            for (var r = 0; r < reach[ray]; r++)
                total += values[r * rays + ray];
            total -= StepCharge * Math.Abs(reach[ray] - reach[NextSectorRay(ray)]);
        }

        return total;
    }

    /// <summary>The ray on the same level in the next sector. In a wedge's last sector it is the ray itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextSectorRay(int ray) => ray + Levels < Rays ? ray + Levels : ray + _wrapOffset;

    private bool JoinsTwoRays(Link link)
    {
        var fitsInLevels = Math.Abs((long)link.Levels) < Levels;
        var leavesItsRay = link.Levels != 0 || link.Sectors % Sectors != 0;
        return fitsInLevels && leavesItsRay;
    }

    // The sweeps over the peak links alternate in direction, so that a change travels far either way in few sweeps.
    private void Repair(int[] reach, ReadOnlySpan<PeakLinks> peakLinks, bool grow)
    {
        var ascending = true;
        bool changed;
        do
        {
            changed = false;
            foreach (var links in peakLinks)
                changed |= SweepPeakLinks(reach, links, grow, ascending);
            foreach (var link in Links)
                changed |= SweepLink(reach, link, grow);
            ascending = !ascending;
        } while (changed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SweepPeakLinks(int[] reach, PeakLinks links, bool grow, bool ascending)
    {
        var targets = links.Targets;
        var changed = false;
        for (var i = 0; i < reach.Length; i++)
        {
            var source = ascending ? i : reach.Length - 1 - i;
            var target = targets[source];
            if (target == PeakLinks.NoTarget)
                continue;
            var maxSourceReach = Math.Max(reach[target], FirstConvexRing);
            if (reach[source] <= maxSourceReach)
                continue;

            changed = true;
            if (grow)
                reach[target] = reach[source];
            else
                reach[source] = maxSourceReach;
        }

        return changed;
    }

    // Growth spreads along a link and shrinkage against it. The sweep runs the same way, so that it carries a change
    // on.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SweepLink(int[] reach, ReachLink link, bool grow)
    {
        var firstLevel = Math.Max(0, -link.LevelOffset);
        var levelCount = Levels - Math.Abs(link.LevelOffset);
        var sectorsAscend = grow == (2 * link.SectorOffset <= Sectors);
        var levelsAscend = grow == (link.LevelOffset > 0);
        var minTargetReach = link.MinTargetReach;
        var changed = false;
        for (var i = 0; i < Sectors; i++)
        {
            var s = sectorsAscend ? i : Sectors - 1 - i;
            var row = s * (Rings + 1);
            var rayOffset = ((s + link.SectorOffset) % Sectors - s) * Levels + link.LevelOffset;
            for (var j = 0; j < levelCount; j++)
            {
                var source = s * Levels + firstLevel + (levelsAscend ? j : levelCount - 1 - j);
                var target = source + rayOffset;
                if (minTargetReach[row + reach[source]] <= reach[target])
                    continue;

                changed = true;
                if (grow)
                    reach[target] = minTargetReach[row + reach[source]];
                else
                    reach[source] = link.MaxSourceReach[row + reach[target]];
            }
        }

        return changed;
    }
}
