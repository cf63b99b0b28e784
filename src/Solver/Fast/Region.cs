using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The shapes that one branch of the search covers: a range for each reach, and for each sector's pivot. A sector's
/// reach does not fall below its pivot level, nor rise above it. The arrays are shared between regions, and never
/// changed.
/// </summary>
internal sealed record Region(int[] Inner, int[] Outer, int[] LowestPivot, int[] HighestPivot)
{
    public static Region Whole(Precedence precedence, int[] ceiling)
    {
        var highest = new int[precedence.Sectors];
        Array.Fill(highest, precedence.Levels - 1);
        return new Region(new int[ceiling.Length], ceiling, new int[highest.Length], highest);
    }

    /// <summary>Whether nothing is left to decide outside each sector's core.</summary>
    public bool IsOneShape(int[] core)
    {
        var levels = Inner.Length / core.Length;
        for (var place = 0; place < Inner.Length; place++)
        {
            if (Outer[place] > Math.Max(Inner[place], core[place / levels]))
                return false;
        }

        return true;
    }

    /// <summary>The two sides of a split. One in which the links leave no shape is null.</summary>
    public (Region? Low, Region? High) Halves(Split split, Precedence precedence)
    {
        if (split.Reach is not { } reach)
        {
            return (
                this with
                {
                    HighestPivot = With(HighestPivot, split.Sector, split.Level),
                },
                this with
                {
                    LowestPivot = With(LowestPivot, split.Sector, split.Level + 1),
                }
            );
        }

        var place = split.Sector * precedence.Levels + split.Level;
        var low = this with { Outer = With(Outer, place, reach) };
        var high = this with { Inner = With(Inner, place, reach + 1) };
        precedence.Shrink(low.Outer);
        precedence.Grow(high.Inner);
        return (low.OrNull(), high.OrNull());
    }

    private static int[] With(int[] numbers, int index, int value)
    {
        var copy = (int[])numbers.Clone();
        copy[index] = value;
        return copy;
    }

    private Region? OrNull() => Inner.Zip(Outer).All(range => range.First <= range.Second) ? this : null;
}
