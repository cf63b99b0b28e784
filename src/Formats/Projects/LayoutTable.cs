using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[layout]</c> and the given <c>[[raises]]</c>.</summary>
internal static class LayoutTable
{
    private static readonly LayoutRules Defaults = new();

    public static readonly Key Keys = Key.Table(
        "layout",
        Key.Number(LayoutRules.PillarKey).Or(Defaults.Pillar),
        Key.Number(LayoutRules.SillPillarKey).Or(Defaults.SillPillar),
        Key.Number(LayoutRules.LevelSpacingKey),
        Key.Number(LayoutRules.LevelOriginKey),
        Key.Of(LayoutRules.LevelsKey, KeyKind.Numbers),
        Key.Flag("add_raises")
    );

    public static readonly Key RaiseKeys = Key.Tables(
        "raises",
        Key.Point(RaiseValidation.BottomKey),
        Key.Point(RaiseValidation.TopKey)
    );

    public static Raise BindRaise(Section raise) => new(raise.Point("bottom"), raise.Point("top"));

    /// <param name="raises">The given raises. Levels with no origin pass through the floor of the first.</param>
    public static LayoutRules Bind(Section layout, IReadOnlyList<Raise> raises)
    {
        if (layout.Has("level_origin") && !layout.Has("level_spacing"))
            layout.Warn("level_origin", "has no effect without level_spacing.");
        var rules = new LayoutRules
        {
            Pillar = layout.Number("pillar"),
            SillPillar = layout.Number("sill_pillar"),
            Levels = [.. layout.Numbers("levels").Distinct().Order()],
        };
        var spacing = layout.FindNumber("level_spacing");
        if (spacing is null or 0)
            return rules;
        double? firstFloor = raises.Count > 0 ? raises[0].Bottom.Z : null;
        return rules with { LevelSpacing = spacing, LevelOrigin = layout.FindNumber("level_origin") ?? firstFloor };
    }
}
