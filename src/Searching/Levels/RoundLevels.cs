using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Levels;

/// <summary>Moves found floors to round elevations, where that costs next to nothing.</summary>
internal static class RoundLevels
{
    /// <summary>The share of the ore's estimated value that a round elevation may cost.</summary>
    private const double MaxLoss = 0.002;

    /// <summary>Elevations on multiples of this are round already, and are left alone.</summary>
    private const double RoundEnough = 0.5;

    /// <summary>
    /// Round free floors are at most this many times as close as the default ones, which bounds the search.
    /// </summary>
    private const double MaxRefinement = 3;

    /// <summary>What elevations are rounded to, roundest first.</summary>
    private static readonly double[] Units = [10, 5, 1, 0.5, 0.1];

    /// <summary>The spacings at which free floors may be tried, widest first.</summary>
    private static readonly double[] FreeSpacings = [10, 5, 2.5, 2, 1, 0.5];

    /// <summary>Levels of the same spacing, from the roundest origin nearby that is worth about as much.</summary>
    public static FloorGrid ForSpacedLevels(FloorGrid found, Func<FloorGrid, double> estimate)
    {
        FloorGrid[] RoundedTo(double unit) =>
            [
                new FloorGrid(unit * Math.Floor(found.Origin / unit), found.Spacing),
                new FloorGrid(unit * Math.Ceiling(found.Origin / unit), found.Spacing),
            ];

        var units = Units.Where(unit => Lengths.IsMultiple(found.Spacing, unit));
        return Choose(found, estimate, units.Select(RoundedTo));
    }

    /// <summary>
    /// Round elevations for free floors, no further apart than those found, if they are worth about as much.
    /// </summary>
    public static FloorGrid ForFreeFloors(FloorGrid found, Func<FloorGrid, double> estimate)
    {
        var spacings = FreeSpacings.Where(spacing =>
            spacing <= found.Spacing && spacing > found.Spacing / MaxRefinement
        );
        return Choose(found, estimate, spacings.Select(spacing => new[] { new FloorGrid(Origin: 0, spacing) }));
    }

    /// <param name="choices">Groups of equally round grids, roundest first.</param>
    private static FloorGrid Choose(FloorGrid found, Func<FloorGrid, double> estimate, IEnumerable<FloorGrid[]> choices)
    {
        if (Lengths.IsMultiple(found.Origin, RoundEnough) && Lengths.IsMultiple(found.Spacing, RoundEnough))
            return found;
        var minValue = (1 - MaxLoss) * estimate(found);
        foreach (var grids in choices)
        {
            var best = grids.Select(grid => (Grid: grid, Value: estimate(grid))).MaxBy(tried => tried.Value);
            if (best.Value >= minValue)
                return best.Grid;
        }
        return found;
    }
}
