using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>Chooses where to split a region.</summary>
internal static class Branching
{
    // Less than this, in cells, is the relaxation's noise.
    private const float MinConflict = 0.02f;

    /// <summary>A split whose halves both exclude the fractional point, or null if the point is convex.</summary>
    public static Split? OnConflict(Precedence precedence, Shares shares, Region region) =>
        (precedence.RoundRings ? OnReach(precedence, shares, region) : null) ?? OnPivot(precedence, shares, region);

    /// <summary>Parts the best shape from its rivals at the first undecided place. There must be one.</summary>
    public static Split Anywhere(Precedence precedence, int[] best, Region region, int[] core)
    {
        for (var place = 0; ; place++)
        {
            var (s, z) = Math.DivRem(place, precedence.Levels);
            var inner = Math.Max(region.Inner[place], core[s]);
            if (inner < region.Outer[place])
                return new Split(s, z, Math.Clamp(best[place], inner, region.Outer[place] - 1));
        }
    }

    // A low pivot forbids the rises above the split, and a high one the falls below it.
    private static Split? OnPivot(Precedence precedence, Shares shares, Region region)
    {
        var rises = new float[precedence.Levels];
        var falls = new float[precedence.Levels];
        (Split? Split, float Score) best = (null, 0);
        for (var s = 0; s < precedence.Sectors; s++)
        {
            Array.Clear(rises);
            Array.Clear(falls);
            for (var r = precedence.FirstConvexRing; r < shares.Depth(s); r++)
            {
                var column = shares.Column(r, s);
                for (var z = 1; z < column.Length; z++)
                {
                    rises[z] += Math.Max(0, column[z] - column[z - 1]);
                    falls[z] += Math.Max(0, column[z - 1] - column[z]);
                }
            }

            var above = rises.Sum();
            var below = 0f;
            for (var z = 0; z < region.HighestPivot[s]; z++)
            {
                above = above - rises[z];
                below = below + falls[z + 1];
                if (z >= region.LowestPivot[s] && Math.Min(above, below) > MinConflict && above * below > best.Score)
                    best = (new Split(s, z), above * below);
            }
        }

        return best.Split;
    }

    // The place whose reach is most in doubt, cut at its mean.
    private static Split? OnReach(Precedence precedence, Shares shares, Region region)
    {
        (Split? Split, float Score) best = (null, 10 * MinConflict);
        for (var place = 0; place < precedence.Places; place++)
        {
            var (s, z) = Math.DivRem(place, precedence.Levels);
            var inner = Math.Max(region.Inner[place], shares.Sure[place]);
            var outer = Math.Min(region.Outer[place], shares.Possible[place]);
            var doubt = 0f;
            for (var r = inner; r < outer; r++)
                doubt += Math.Min(shares.Column(r, s)[z], 1 - shares.Column(r, s)[z]);
            if (doubt > best.Score)
                best = (new Split(s, z, Math.Clamp((int)shares.Wall[place], inner, outer - 1)), doubt);
        }

        return best.Split;
    }
}
