using StopeGrid.Mining.Validation;

namespace StopeGrid.Mining.Rules;

/// <summary>
/// The pillars between stopes and the levels that their floors lie on, in metres. With neither a spacing nor a list of
/// levels, a floor may be at any elevation.
/// </summary>
internal sealed record LayoutRules
{
    /// <summary>The minimum of a spacing that is given. A project file may also give 0, which means none.</summary>
    private const double MinLevelSpacing = 1;

    private static readonly NumberRange Elevations = NumberRange.From(-1e5).To(1e5);

    internal static readonly NumberKey PillarKey = new("layout.pillar", "m", NumberRange.From(0).To(1000));
    internal static readonly NumberKey SillPillarKey = new("layout.sill_pillar", "m", NumberRange.From(0).To(1000));
    internal static readonly NumberKey LevelSpacingKey = new("layout.level_spacing", "m", NumberRange.From(0).To(1e4));
    internal static readonly NumberKey LevelOriginKey = new("layout.level_origin", "m", Elevations);
    internal static readonly NumberKey LevelsKey = new("layout.levels", "m", Elevations);

    /// <summary>
    /// The width of a rib pillar. No two stopes have points that are both closer than this in plan and closer than
    /// <see cref="SillPillar"/> in height.
    /// </summary>
    public double Pillar { get; init; }

    /// <summary>The thickness of the pillar between a stope and one above it.</summary>
    public double SillPillar { get; init; }

    /// <summary>The vertical distance between evenly spaced levels.</summary>
    public double? LevelSpacing { get; init; }

    /// <summary>
    /// The elevation of one of the evenly spaced levels. If null, it is the floor of the first given raise, or else the
    /// best that the search finds.
    /// </summary>
    public double? LevelOrigin { get; init; }

    /// <summary>The elevations of the levels, in place of a spacing.</summary>
    public IReadOnlyList<double> Levels { get; init; } = [];

    internal bool HasFreeFloors => LevelSpacing is null && Levels.Count == 0;

    public IReadOnlyList<DesignError> Validate()
    {
        List<DesignError> errors =
        [
            .. PillarKey.Check(Pillar),
            .. SillPillarKey.Check(SillPillar),
            .. LevelSpacingKey.Check(LevelSpacing),
            .. LevelOriginKey.Check(LevelOrigin),
            .. LevelsKey.CheckAll(Levels),
        ];
        if (LevelSpacing is >= 0 and < MinLevelSpacing)
        {
            var forFreeFloors = LevelSpacing == 0 ? "leave it out" : "set it to 0";
            errors.Add(
                LevelSpacingKey.Error($"is under {MinLevelSpacing} m. Raise it, or {forFreeFloors} for free floors.")
            );
        }
        if (LevelSpacing is not null && Levels.Count > 0)
        {
            errors.Add(
                LevelsKey.Error("and level_spacing both give the levels. Remove one, or set level_spacing to 0.")
            );
        }
        return errors;
    }
}
