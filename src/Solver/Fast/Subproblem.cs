using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The shapes that one node of the search covers: a range for the reach of each ray, and a range for the peak level of
/// each sector. Going up a sector, the reach never falls before the peak level and never rises after it. The arrays are
/// shared between subproblems, and must not be changed.
/// </summary>
internal sealed record Subproblem(int[] MinReach, int[] MaxReach, int[] MinPeakLevel, int[] MaxPeakLevel)
{
    /// <summary>Returns the subproblem that covers every shape inside the given one.</summary>
    public static Subproblem CreateRoot(Precedence precedence, int[] maxReach)
    {
        var maxPeakLevel = new int[precedence.Sectors];
        Array.Fill(maxPeakLevel, precedence.Levels - 1);
        return new Subproblem(new int[maxReach.Length], maxReach, new int[precedence.Sectors], maxPeakLevel);
    }

    /// <summary>Whether no cell is left to decide outside each sector's fixed rings.</summary>
    public bool IsSingleShape(int[] fixedRings)
    {
        var levels = MinReach.Length / fixedRings.Length;
        for (var ray = 0; ray < MinReach.Length; ray++)
        {
            if (MaxReach[ray] > Math.Max(MinReach[ray], fixedRings[ray / levels]))
                return false;
        }

        return true;
    }

    /// <summary>Returns the low side of a split, or null if the links leave no shape in it.</summary>
    public Subproblem? CreateLowSide(Split split, Precedence precedence)
    {
        if (split.Reach is not { } reach)
            return this with { MaxPeakLevel = CopyWith(MaxPeakLevel, split.Sector, split.Level) };

        var maxReach = CopyWith(MaxReach, split.Sector * precedence.Levels + split.Level, reach);
        precedence.Shrink(maxReach);
        return IsInside(MinReach, maxReach) ? this with { MaxReach = maxReach } : null;
    }

    /// <summary>Returns the high side of a split, or null if the links leave no shape in it.</summary>
    public Subproblem? CreateHighSide(Split split, Precedence precedence)
    {
        if (split.Reach is not { } reach)
            return this with { MinPeakLevel = CopyWith(MinPeakLevel, split.Sector, split.Level + 1) };

        var minReach = CopyWith(MinReach, split.Sector * precedence.Levels + split.Level, reach + 1);
        precedence.Grow(minReach);
        return IsInside(minReach, MaxReach) ? this with { MinReach = minReach } : null;
    }

    private static int[] CopyWith(int[] numbers, int index, int value)
    {
        var copy = (int[])numbers.Clone();
        copy[index] = value;
        return copy;
    }

    private static bool IsInside(int[] inner, int[] outer) => inner.Zip(outer).All(pair => pair.First <= pair.Second);
}
