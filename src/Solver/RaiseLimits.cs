using System.Globalization;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace StopeGrid.Solver;

/// <summary>The validation of a problem, and the sizes within which every sum is exact.</summary>
internal static class RaiseLimits
{
    public const int MaxCells = 16_000_000;
    public const int MaxRings = 1_000;

    /// <summary>The limit on cells times links for each cell, the link to the next ring inward included.</summary>
    public const long MaxLinks = 120_000_000;

    /// <summary>
    /// The limit on <see cref="Magnitude"/>: 2^53, below which a double, and so any JSON reader, holds every total
    /// exactly.
    /// </summary>
    public const long MaxMagnitude = 1L << 53;

    // A column is padded to whole vectors, so one with few levels takes as much memory as one with this many.
    private const int MinPaddedLevels = 8;

    /// <summary>Returns what is wrong with the size of a grid and the number of its links, or null.</summary>
    public static string? FindSizeError(long rings, long sectors, long levels, long links)
    {
        if (rings < 1 || sectors < 1 || levels < 1)
            return "rings, sectors and levels must each be 1 or more.";

        var cells = (double)rings * sectors * levels;
        if (rings > MaxRings || cells > MaxCells)
        {
            return string.Create(
                CultureInfo.InvariantCulture,
                $"the grid has {rings:N0} rings and {cells:N0} cells; "
                    + $"the limits are {MaxRings:N0} and {MaxCells:N0}. Use larger cells."
            );
        }

        var totalLinks = (double)rings * sectors * Math.Max(levels, MinPaddedLevels) * (links + 1);
        if (totalLinks > MaxLinks)
        {
            return string.Create(
                CultureInfo.InvariantCulture,
                $"the cells have {totalLinks:N0} links in all; "
                    + $"the limit is {MaxLinks:N0}. Use larger cells, or fewer links."
            );
        }

        return null;
    }

    /// <summary>Returns what is wrong with a problem, or null.</summary>
    public static string? FindError(RaiseProblem problem)
    {
        if (FindSizeError(problem.Rings, problem.Sectors, problem.Levels, problem.Links.Count) is { } sizeError)
            return sizeError;

        var rays = problem.Sectors * problem.Levels;
        var columns = problem.Rings * problem.Sectors;
        var cells = problem.Rings * rays;
        if (problem.Values.Length != cells)
        {
            return Invariant(
                $"there are {problem.Values.Length:N0} values, but rings × sectors × levels is {cells:N0}."
            );
        }

        foreach (var link in problem.Links)
        {
            if ((link.Drops.Count != 1 && link.Drops.Count != columns) || link.Drops.Min() < 0)
                return "a link needs one drop, or one for each ring and sector, and none may be negative.";
        }

        if (problem.Limits is { } limits && (limits.Length != rays || limits.Min() < 0))
            return "there must be one limit for each sector and level, and none may be negative.";
        if (problem.FirstConvexRing < 0 || problem.StepCharge < 0)
            return "the first convex ring and the step charge may not be negative.";
        if (Magnitude(problem) > MaxMagnitude)
        {
            return string.Create(
                CultureInfo.InvariantCulture,
                $"the sizes of the values add up to more than the limit of {MaxMagnitude:N0} (2^53). "
                    + $"Use a larger unit of money."
            );
        }

        return null;
    }

    /// <summary>
    /// The sum, over the cells, of the absolute value and one step charge. It is <see cref="long.MaxValue"/> if that
    /// sum is above <see cref="MaxMagnitude"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Magnitude(RaiseProblem problem)
    {
        if (problem.StepCharge > MaxMagnitude / problem.Values.Length)
            return long.MaxValue;

        var total = (ulong)(problem.StepCharge * problem.Values.Length);
        foreach (var value in problem.Values)
        {
            total += (ulong)BranchFree.Abs(value);
            if (total > MaxMagnitude)
                return long.MaxValue;
        }

        return (long)total;
    }
}
