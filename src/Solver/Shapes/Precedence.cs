using System.Runtime.CompilerServices;

namespace StopeGrid.Solver.Shapes;

/// <summary>
/// A problem's links, as rules between reaches. A place is a sector and level, at <c>s * Levels + z</c>. A "toward"
/// array names for each place a neighbour that must reach as far as it does, or −1; it binds from
/// <see cref="FirstConvexRing"/> out.
/// </summary>
internal sealed class Precedence
{
    private readonly int _wrap;

    /// <param name="isWedge">The last sector is not beside the first, and pays no step charge against it.</param>
    public Precedence(RaiseProblem problem, bool isWedge = false)
    {
        Problem = problem;
        _wrap = isWedge ? 0 : (1 - problem.Sectors) * problem.Levels;
        Rings = problem.Rings;
        Sectors = problem.Sectors;
        Levels = problem.Levels;
        FirstConvexRing = problem.Convexity == Convexity.None ? Rings : Math.Min(Rings, problem.FirstConvexRing);
        StepCharge = Sectors > 1 ? problem.StepCharge : 0;
        var needs = new List<Need>();
        for (var i = 0; i < problem.Links.Count; i++)
        {
            var link = problem.Links[i];
            if (Math.Abs((long)link.Levels) < Levels && (link.Levels != 0 || link.Sectors % Sectors != 0))
                needs.Add(Need.Of(problem, i));
        }

        Needs = [.. needs];
    }

    public RaiseProblem Problem { get; }

    public int Rings { get; }

    public int Sectors { get; }

    public int Levels { get; }

    public int Places => Sectors * Levels;

    /// <summary>Equals <see cref="Rings"/> where there is no convexity.</summary>
    public int FirstConvexRing { get; }

    public bool RoundRings => Problem.Convexity == Convexity.Rings && FirstConvexRing < Rings && Sectors > 3;

    public long StepCharge { get; }

    public Need[] Needs { get; }

    /// <summary>Raises a shape to the least one above it that obeys the links.</summary>
    public void Grow(int[] reach, params ReadOnlySpan<int[]> towards) => Settle(reach, towards, grow: true);

    /// <summary>Lowers a shape to the greatest one below it that obeys the links.</summary>
    public void Shrink(int[] reach, params ReadOnlySpan<int[]> towards) => Settle(reach, towards, grow: false);

    /// <summary>Fills every vertical hollow, and says whether there was one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool FillHollows(int[] reach)
    {
        var changed = false;
        for (var s = 0; s < Sectors; s++)
        {
            var wall = reach.AsSpan(s * Levels, Levels);
            for (int low = 0, high = Levels - 1; low < high; )
            {
                var (from, to) = wall[low] <= wall[high] ? (low, ++low) : (high, --high);
                if (wall[from] > FirstConvexRing && wall[to] < wall[from])
                {
                    wall[to] = wall[from];
                    changed = true;
                }
            }
        }

        return changed;
    }

    /// <summary>The mined cells' values, less the step charges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long ValueOf(int[] reach)
    {
        var values = Problem.Values;
        var places = Places;
        var total = 0L;
        for (var place = 0; place < places; place++)
        {
            for (var r = 0; r < reach[place]; r++)
                total += values[r * places + place];
            total -= StepCharge * Math.Abs(reach[place] - reach[NextSector(place)]);
        }

        return total;
    }

    /// <summary>The same level of the next sector. In a wedge's last sector it is the place itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextSector(int place) => place + Levels < Places ? place + Levels : place + _wrap;

    // Sweeps run each way in turn, so that a change travels far in either direction.
    private void Settle(int[] reach, ReadOnlySpan<int[]> towards, bool grow)
    {
        for (var (changed, forward) = (true, true); changed; forward = !forward)
        {
            changed = false;
            foreach (var toward in towards)
                changed |= Sweep(reach, toward, grow, forward);
            foreach (var need in Needs)
                changed |= Sweep(reach, need, grow);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Sweep(int[] reach, int[] toward, bool grow, bool forward)
    {
        var changed = false;
        for (var i = 0; i < reach.Length; i++)
        {
            var from = forward ? i : reach.Length - 1 - i;
            var to = toward[from];
            if (to < 0 || reach[from] <= Math.Max(reach[to], FirstConvexRing))
                continue;
            changed = true;
            if (grow)
                reach[to] = reach[from];
            else
                reach[from] = Math.Max(reach[to], FirstConvexRing);
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Sweep(int[] reach, Need need, bool grow)
    {
        var first = Math.Max(0, -need.Levels);
        var count = Levels - Math.Abs(need.Levels);
        var sectorsAscend = grow == (2 * need.Sectors <= Sectors);
        var levelsAscend = grow == (need.Levels > 0);
        var least = need.Least;
        var changed = false;
        for (var i = 0; i < Sectors; i++)
        {
            var s = sectorsAscend ? i : Sectors - 1 - i;
            var row = s * (Rings + 1);
            var offset = ((s + need.Sectors) % Sectors - s) * Levels + need.Levels;
            for (var j = 0; j < count; j++)
            {
                var from = s * Levels + first + (levelsAscend ? j : count - 1 - j);
                if (least[row + reach[from]] <= reach[from + offset])
                    continue;
                changed = true;
                if (grow)
                    reach[from + offset] = least[row + reach[from]];
                else
                    reach[from] = need.Most[row + reach[from + offset]];
            }
        }

        return changed;
    }
}
