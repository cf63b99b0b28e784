using System.Runtime.CompilerServices;

namespace StopeGrid.Solver.Shapes;

/// <summary>Cells that are decided before any search.</summary>
internal static class Presolve
{
    /// <summary>
    /// A shape that obeys the links and the limits and holds an optimum: the least convex shape round all paying cells.
    /// Cutting a stope back to it removes only waste, and keeps vertical convexity. It could split an arc, so ring
    /// convexity gets the limits alone.
    /// </summary>
    public static int[] Ceiling(Precedence precedence)
    {
        var limits = new int[precedence.Places];
        for (var place = 0; place < limits.Length; place++)
            limits[place] = Math.Min(precedence.Rings, precedence.Problem.Limits?[place] ?? int.MaxValue);
        precedence.Shrink(limits);
        if (precedence.RoundRings)
            return limits;

        var hull = LastPayingCells(precedence, limits);
        do precedence.Grow(hull);
        while (precedence.FillHollows(hull));
        for (var place = 0; place < hull.Length; place++)
            hull[place] = Math.Min(hull[place], limits[place]);
        return hull;
    }

    /// <summary>
    /// Without convexity, an optimum holds this shape: the greatest one made of cells that cannot lose.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Core(Precedence precedence, int[] ceiling)
    {
        var core = new int[ceiling.Length];
        var values = precedence.Problem.Values;
        for (var place = 0; place < core.Length; place++)
        {
            while (
                core[place] < ceiling[place] && values[core[place] * core.Length + place] >= 2 * precedence.StepCharge
            )
            {
                core[place]++;
            }
        }

        precedence.Shrink(core);
        return core;
    }

    /// <summary>
    /// For each sector, how many rings an optimum mines from floor to roof: the part of the <see cref="Core"/> that can
    /// be added to any stope without making a hollow.
    /// </summary>
    public static int[] FullColumns(Precedence precedence, int[] ceiling)
    {
        var core = Core(precedence, ceiling);
        var rings = new int[precedence.Sectors];
        var levels = precedence.Levels;
        for (var level = false; !level; )
        {
            var least = precedence.RoundRings ? core.Min() : int.MaxValue;
            level = true;
            for (var s = 0; s < rings.Length; s++)
            {
                var wall = core.AsSpan(s * levels, levels);
                rings[s] = least;
                foreach (var reach in wall)
                    rings[s] = Math.Min(rings[s], reach);
                level &= !wall.ContainsAnyExcept(rings[s]);
                wall.Fill(rings[s]);
            }

            precedence.Shrink(core);
        }

        return rings;
    }

    /// <summary>The best reach at each place by itself, whatever the rules.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] BestRays(Precedence precedence, int[] ceiling)
    {
        var reach = new int[ceiling.Length];
        var values = precedence.Problem.Values;
        for (var place = 0; place < reach.Length; place++)
        {
            var sinceBest = 0L;
            for (var r = 0; r < ceiling[place]; r++)
            {
                sinceBest += values[r * reach.Length + place];
                if (sinceBest > 0)
                {
                    reach[place] = r + 1;
                    sinceBest = 0;
                }
            }
        }

        return reach;
    }

    /// <summary>The sum of the paying cells under a ceiling: a bound that needs no search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long PayingValue(Precedence precedence, int[] ceiling)
    {
        var values = precedence.Problem.Values;
        var total = 0L;
        for (var place = 0; place < ceiling.Length; place++)
        {
            for (var r = 0; r < ceiling[place]; r++)
                total += Math.Max(0, values[r * ceiling.Length + place]);
        }

        return total;
    }

    // A waste cell may pay too, by saving a step charge on each side.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] LastPayingCells(Precedence precedence, int[] limits)
    {
        var reach = (int[])limits.Clone();
        var values = precedence.Problem.Values;
        for (var place = 0; place < reach.Length; place++)
        {
            while (reach[place] > 0 && values[(reach[place] - 1) * reach.Length + place] <= -2 * precedence.StepCharge)
                reach[place]--;
        }

        return reach;
    }
}
