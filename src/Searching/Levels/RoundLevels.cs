using static StopeGrid.Mining.Geometry.Lengths;

namespace StopeGrid.Searching.Levels;

/// <summary>Floors that stand a constant height apart, in metres.</summary>
/// <param name="Origin">The elevation of one floor.</param>
internal readonly record struct FloorGrid(double Origin, double Spacing);

/// <summary>Moves found floors to round elevations, where that costs next to nothing.</summary>
internal static class RoundLevels
{
    /// <summary>The share of the ore's rough value that a round elevation may cost.</summary>
    private const double MaxLoss = 0.002;

    /// <summary>Elevations on multiples of this are round already, and are left alone.</summary>
    private const double RoundEnough = 0.5;

    /// <summary>What elevations are rounded to, roundest first.</summary>
    private static readonly double[] Units = [10, 5, 1, 0.5, 0.1];

    /// <summary>The spacings at which free floors may be tried, widest first.</summary>
    private static readonly double[] FreeSpacings = [10, 5, 2.5, 2, 1, 0.5];

    /// <summary>Levels of the same spacing, from the roundest origin nearby that is worth about as much.</summary>
    public static FloorGrid Spaced(FloorGrid best, Func<FloorGrid, double> worth) =>
        Choose(
            best,
            worth,
            Units
                .Where(unit => IsMultiple(best.Spacing, unit))
                .Select(unit =>
                    (FloorGrid[])
                        [
                            best with
                            {
                                Origin = unit * Math.Floor(best.Origin / unit),
                            },
                            best with
                            {
                                Origin = unit * Math.Ceiling(best.Origin / unit),
                            },
                        ]
                )
        );

    /// <summary>
    /// Round elevations for free floors, no further apart than the usual ones, if they are worth about as much.
    /// </summary>
    public static FloorGrid Free(FloorGrid usual, Func<FloorGrid, double> worth) =>
        Choose(
            usual,
            worth,
            FreeSpacings
                .Where(spacing => spacing <= usual.Spacing && spacing > usual.Spacing / 3)
                .Select(spacing => (FloorGrid[])[new FloorGrid(Origin: 0, spacing)])
        );

    /// <param name="choices">Groups of equally round grids, roundest first.</param>
    private static FloorGrid Choose(FloorGrid found, Func<FloorGrid, double> worth, IEnumerable<FloorGrid[]> choices)
    {
        if (IsMultiple(found.Origin, RoundEnough) && IsMultiple(found.Spacing, RoundEnough))
            return found;
        var enough = (1 - MaxLoss) * worth(found);
        foreach (var grids in choices)
        {
            var best = grids.Select(grid => (Grid: grid, Worth: worth(grid))).MaxBy(tried => tried.Worth);
            if (best.Worth >= enough)
                return best.Grid;
        }
        return found;
    }
}
