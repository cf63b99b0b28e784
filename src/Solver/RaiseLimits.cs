using System.Runtime.CompilerServices;

namespace StopeGrid.Solver;

/// <summary>What makes a problem well formed, and the sizes within which every sum is exact.</summary>
internal static class RaiseLimits
{
    public const int MaxCells = 16_000_000;
    public const int MaxRings = 1_000;

    /// <summary>Cells times links for each cell, the inward one included.</summary>
    public const long MaxLinks = 120_000_000;

    /// <summary>
    /// The limit of <see cref="Magnitude"/>: 2^53, below which a double, and so any JSON reader, holds every total
    /// exactly.
    /// </summary>
    public const long MaxMagnitude = 1L << 53;

    /// <summary>What is wrong with a grid and the number of its links, or null.</summary>
    public static string? SizeFault(long rings, long sectors, long levels, long links)
    {
        if (rings < 1 || sectors < 1 || levels < 1)
            return "rings, sectors and levels must each be 1 or more.";
        var cells = (double)rings * sectors * levels;
        if (rings > MaxRings || cells > MaxCells)
        {
            return Text(
                $"the grid has {rings:N0} rings and {cells:N0} cells; the limits are {MaxRings:N0} and {MaxCells:N0}. Use larger cells."
            );
        }

        // A column takes whole vectors, however few its levels.
        var slots = (double)rings * sectors * Math.Max(levels, 8) * (links + 1);
        return slots > MaxLinks
            ? Text(
                $"the cells have {slots:N0} links in all; the limit is {MaxLinks:N0}. Use larger cells, or fewer links."
            )
            : null;
    }

    /// <summary>What is wrong with a problem, or null.</summary>
    public static string? Fault(RaiseProblem problem)
    {
        if (SizeFault(problem.Rings, problem.Sectors, problem.Levels, problem.Links.Count) is { } fault)
            return fault;
        var places = problem.Sectors * problem.Levels;
        if (problem.Values.Length != problem.Rings * places)
        {
            return Text(
                $"there are {problem.Values.Length:N0} values, but rings × sectors × levels is {problem.Rings * places:N0}."
            );
        }
        foreach (var link in problem.Links)
        {
            if ((link.Drops.Count != 1 && link.Drops.Count != problem.Rings * problem.Sectors) || link.Drops.Min() < 0)
                return "a link needs one drop, or one for each ring and sector, and none may be negative.";
        }

        if (problem.Limits is { } limits && (limits.Length != places || limits.Min() < 0))
            return "there must be one limit for each sector and level, and none may be negative.";
        if (problem.FirstConvexRing < 0 || problem.StepCharge < 0)
            return "the first convex ring and the step charge may not be negative.";
        return Magnitude(problem) > MaxMagnitude
            ? Text(
                $"the sizes of the values add up to more than the limit of {MaxMagnitude:N0} (2^53). Use a larger unit of money."
            )
            : null;
    }

    /// <summary>
    /// The sum of the values' sizes and of a step charge for each cell, or, past the limit, the greatest long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Magnitude(RaiseProblem problem)
    {
        if (problem.StepCharge > MaxMagnitude / problem.Values.Length)
            return long.MaxValue;
        var total = (ulong)(problem.StepCharge * problem.Values.Length);
        foreach (var value in problem.Values)
        {
            total += (ulong)((value ^ (value >> 63)) - (value >> 63));
            if (total > MaxMagnitude)
                return long.MaxValue;
        }

        return (long)total;
    }

    private static string Text(FormattableString text) => FormattableString.Invariant(text);
}
