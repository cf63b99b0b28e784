using System.Runtime.CompilerServices;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// Makes convexity a set of links: each place leads toward its sector's peak, and for ring convexity its level's too.
/// </summary>
internal sealed class Peaks(Precedence precedence)
{
    // Walls that differ by less than this many rings are level.
    private const float Level = 0.01f;

    private readonly int[][] _towards = precedence.RoundRings
        ? [new int[precedence.Places], new int[precedence.Places]]
        : [new int[precedence.Places]];

    /// <summary>The "toward" arrays that suit a fractional wall. They last until the next call.</summary>
    /// <param name="blur">
    /// A level's arc follows the wall summed over this many levels each way, so that neighbouring arcs agree.
    /// </param>
    public int[][] Of(float[] wall, int blur = 0)
    {
        var sectors = precedence.Sectors;
        var levels = precedence.Levels;
        for (var s = 0; s < sectors; s++)
            Lead(wall, _towards[0], s * levels, 1, levels);
        if (blur > 0)
            wall = Blurred(wall, blur);
        for (var z = 0; precedence.RoundRings && z < levels; z++)
        {
            // The circle is cut open in the middle of its lowest stretch.
            var trough = z;
            for (var place = z; place < wall.Length; place += levels)
                trough = wall[place] < wall[trough] ? place : trough;
            var before = 0;
            var after = 0;
            while (
                before < sectors
                && wall[(trough - (before + 1) * levels + 2 * wall.Length) % wall.Length] <= wall[trough] + Level
            )
            {
                before++;
            }
            while (after < sectors && wall[(trough + (after + 1) * levels) % wall.Length] <= wall[trough] + Level)
                after++;
            Lead(
                wall,
                _towards[1],
                (trough + (after - before) / 2 * levels + wall.Length) % wall.Length,
                levels,
                sectors
            );
        }

        return _towards;
    }

    private float[] Blurred(float[] wall, int blur)
    {
        var sums = new float[wall.Length];
        for (var place = 0; place < wall.Length; place++)
        {
            var z = place % precedence.Levels;
            for (var other = Math.Max(0, z - blur); other <= Math.Min(precedence.Levels - 1, z + blur); other++)
                sums[place] += wall[place - z + other];
        }

        return sums;
    }

    // The peak is the middle of the highest plateau, which leaves the closure the most room.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Lead(float[] wall, int[] toward, int first, int step, int count)
    {
        var top = 0;
        for (var i = 1; i < count; i++)
            top = wall[At(i)] > wall[At(top)] ? i : top;
        var low = top;
        var high = top;
        while (low > 0 && wall[At(low - 1)] >= wall[At(top)] - Level)
            low--;
        while (high < count - 1 && wall[At(high + 1)] >= wall[At(top)] - Level)
            high++;
        var peak = (low + high) / 2;
        for (var i = 0; i < count; i++)
            toward[At(i)] = i == peak ? -1 : At(i < peak ? i + 1 : i - 1);

        int At(int i) => first + i * step < wall.Length ? first + i * step : first + i * step - wall.Length;
    }
}
