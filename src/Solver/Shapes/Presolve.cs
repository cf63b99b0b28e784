using System.Runtime.CompilerServices;

namespace StopeGrid.Solver.Shapes;

/// <summary>Finds the cells that can be fixed as mined or unmined before any search.</summary>
internal static class Presolve
{
    // Mining a cell adds or removes at most one step charge on each of its two sides.
    private const int StepsPerCell = 2;

    /// <summary>
    /// Returns a shape that obeys the links and the limits, and contains an optimum. It is the smallest convex shape
    /// round the cells that can add value. Cutting a stope back to it removes only waste, and keeps vertical convexity.
    /// It could break ring convexity, so that case gets the limits alone.
    /// </summary>
    public static int[] FindMaxReach(Precedence precedence)
    {
        var limits = new int[precedence.Rays];
        for (var ray = 0; ray < limits.Length; ray++)
            limits[ray] = Math.Min(precedence.Rings, precedence.Problem.Limits?[ray] ?? int.MaxValue);
        precedence.Shrink(limits);
        if (precedence.HasRingConvexity)
            return limits;

        var hull = TrimOuterWaste(precedence, limits);
        do
        {
            precedence.Grow(hull);
        } while (precedence.FillHollows(hull));

        for (var ray = 0; ray < hull.Length; ray++)
            hull[ray] = Math.Min(hull[ray], limits[ray]);
        return hull;
    }

    /// <summary>
    /// Returns the largest shape that obeys the links and has no cell that can lose value. Without convexity, an
    /// optimum contains it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] FindMinReach(Precedence precedence, int[] maxReach)
    {
        var reach = new int[maxReach.Length];
        var values = precedence.Problem.Values;
        var minValue = StepsPerCell * precedence.StepCharge;
        for (var ray = 0; ray < reach.Length; ray++)
        {
            while (reach[ray] < maxReach[ray] && values[reach[ray] * reach.Length + ray] >= minValue)
                reach[ray]++;
        }

        precedence.Shrink(reach);
        return reach;
    }

    /// <summary>
    /// Returns, for each sector, how many rings an optimum mines from floor to roof. They are the part of
    /// <see cref="FindMinReach"/> that can be added to any stope without making a hollow.
    /// </summary>
    public static int[] FindFixedRings(Precedence precedence, int[] maxReach)
    {
        var reach = FindMinReach(precedence, maxReach);
        var fixedRings = new int[precedence.Sectors];
        var levels = precedence.Levels;
        bool changed;
        do
        {
            // Under ring convexity, only a ring that is mined in every sector is safe to add.
            var maxFixedRings = precedence.HasRingConvexity ? reach.Min() : int.MaxValue;
            changed = false;
            for (var s = 0; s < fixedRings.Length; s++)
            {
                var wall = reach.AsSpan(s * levels, levels);
                fixedRings[s] = maxFixedRings;
                foreach (var rings in wall)
                    fixedRings[s] = Math.Min(fixedRings[s], rings);
                changed |= wall.ContainsAnyExcept(fixedRings[s]);
                wall.Fill(fixedRings[s]);
            }

            precedence.Shrink(reach);
        } while (changed);

        return fixedRings;
    }

    /// <summary>Returns the best reach of each ray taken alone. Together they may break any rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] FindUnconstrainedReach(Precedence precedence, int[] maxReach)
    {
        var reach = new int[maxReach.Length];
        var values = precedence.Problem.Values;
        for (var ray = 0; ray < reach.Length; ray++)
        {
            var valueBeyondBest = 0L;
            for (var r = 0; r < maxReach[ray]; r++)
            {
                valueBeyondBest += values[r * reach.Length + ray];
                if (valueBeyondBest > 0)
                {
                    reach[ray] = r + 1;
                    valueBeyondBest = 0;
                }
            }
        }

        return reach;
    }

    /// <summary>Returns the sum of the positive values inside a shape, which is a bound that needs no search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long SumPositiveValues(Precedence precedence, int[] maxReach)
    {
        var values = precedence.Problem.Values;
        var total = 0L;
        for (var ray = 0; ray < maxReach.Length; ray++)
        {
            for (var r = 0; r < maxReach[ray]; r++)
                total += Math.Max(0, values[r * maxReach.Length + ray]);
        }

        return total;
    }

    // Cuts each ray back to its last cell that can add value. A waste cell can, if it costs less than the steps it
    // saves.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] TrimOuterWaste(Precedence precedence, int[] limits)
    {
        var reach = (int[])limits.Clone();
        var values = precedence.Problem.Values;
        var maxWasteValue = -StepsPerCell * precedence.StepCharge;
        for (var ray = 0; ray < reach.Length; ray++)
        {
            while (reach[ray] > 0 && values[(reach[ray] - 1) * reach.Length + ray] <= maxWasteValue)
                reach[ray]--;
        }

        return reach;
    }
}
