namespace StopeGrid.Mining.Rules;

/// <summary>
/// How stopes stand to one another, in metres. With neither a spacing nor a list of levels, floors are free.
/// </summary>
internal sealed record LayoutRules
{
    /// <summary>
    /// No two stopes have points closer than this in plan and closer than <see cref="SillPillar"/> in height at once.
    /// </summary>
    public double Pillar { get; init; }

    public double SillPillar { get; init; }

    public double? LevelSpacing { get; init; }

    /// <summary>One level's elevation. Where a spacing has none, the best is found.</summary>
    public double? LevelOrigin { get; init; }

    /// <summary>The elevations of the levels, in place of a spacing.</summary>
    public IReadOnlyList<double> Levels { get; init; } = [];

    internal bool HasFreeFloors => LevelSpacing is null && Levels.Count == 0;
}
