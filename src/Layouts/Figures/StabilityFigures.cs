using StopeGrid.Stability;

namespace StopeGrid.Layouts.Figures;

/// <summary>The worst stability results in a group of stopes.</summary>
/// <param name="MaxUtilisation">The largest ratio of a measure to its limit; null where no limit is set.</param>
/// <param name="MaxFailedDepth">
/// The deepest failed rock on any section, in metres; null where the rock has no failure criterion.
/// </param>
/// <param name="StopesOverLimit">The number of stopes that exceed a limit.</param>
internal sealed record StabilityFigures(double? MaxUtilisation, double? MaxFailedDepth, int StopesOverLimit)
{
    public static StabilityFigures Of(IReadOnlyList<StopeStability> stopes)
    {
        var limited = stopes.Where(stope => stope.Governing != StabilityLimit.None);
        return new StabilityFigures(
            limited.Max(stope => (double?)stope.Utilisation),
            stopes.Max(FailedDepthOf),
            stopes.Count(stope => stope.Utilisation > 1)
        );
    }

    private static double? FailedDepthOf(StopeStability stope) =>
        stope is { Across: { } across, Along: { } along }
            ? Math.Max(across.Zone.FailedDepth, along.Zone.FailedDepth)
            : null;
}
