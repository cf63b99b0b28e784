using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[layout]</c> and the given <c>[[raises]]</c>.</summary>
internal static class LayoutTable
{
    public static readonly Key Keys = Key.Table(
        "layout",
        Key.Number("pillar", "m").From(0).To(1000).Or(0),
        Key.Number("sill_pillar", "m").From(0).To(1000).Or(0),
        Key.Number("level_spacing", "m").From(0).To(10_000),
        Key.Number("level_origin", "m").From(-1e5).To(1e5),
        Key.Numbers("levels", "m").From(-1e5).To(1e5),
        Key.Flag("add_raises")
    );

    public static readonly Key RaiseKeys = Key.Tables(
        "raises",
        Key.Numbers("bottom", "m", 3),
        Key.Numbers("top", "m", 3)
    );

    /// <summary>The planner's own, so that a raise which it would refuse is refused here, with its line.</summary>
    private const double Slack = GeometryPrecision.ElevationTolerance;

    private const double MinSpacing = 1;

    /// <summary>Levels with no origin pass through the floor of the first given raise.</summary>
    public static (LayoutRules Rules, Raise[] Raises) Bind(
        Section layout,
        IReadOnlyList<Section> given,
        RadialShape stope
    )
    {
        Raise[] raises = [.. given.Select(raise => new Raise(raise.Point("bottom"), raise.Point("top")))];
        double? spacing = layout.FindNumber("level_spacing") is > 0 and var step ? step : null;
        double[] levels = [.. layout.Numbers("levels").Distinct().Order()];
        if (spacing < MinSpacing)
            throw layout.Error("level_spacing", $"is under {MinSpacing} m. Raise it, or set it to 0 for free floors.");
        if (spacing is not null && levels.Length > 0)
        {
            throw layout.Error(
                "levels",
                "and level_spacing both give the levels. Remove one, or set level_spacing to 0."
            );
        }
        if (spacing is null && layout.Has("level_origin") && !layout.Has("level_spacing"))
            layout.Warn("level_origin", "has no effect without level_spacing.");
        var rules = new LayoutRules
        {
            Pillar = layout.Number("pillar"),
            SillPillar = layout.Number("sill_pillar"),
            LevelSpacing = spacing,
            LevelOrigin = spacing is null
                ? null
                : layout.FindNumber("level_origin") ?? raises.FirstOrDefault()?.Bottom.Z,
            Levels = levels,
        };
        foreach (var (table, raise) in given.Zip(raises))
        {
            CheckShape(table, raise, stope);
            CheckLevel(table, raise.Bottom.Z, rules);
        }
        return (rules, raises);
    }

    private static void CheckShape(Section table, Raise raise, RadialShape stope)
    {
        if (raise.Height <= 0)
            throw table.Error("top", "is not above bottom. Swap them; each is [x, y, z] with z up.");
        if (raise.Height > stope.MaxHeight + Slack)
        {
            throw table.Error(
                "top",
                $"is {Figure(raise.Height)} m above bottom, past stope.max_height ({Figure(stope.MaxHeight)}). Change one."
            );
        }
        if (raise.Height < stope.MinHeight - Slack)
        {
            throw table.Error(
                "top",
                $"is {Figure(raise.Height)} m above bottom, under stope.min_height ({Figure(stope.MinHeight)}). Change one."
            );
        }
        var run = (raise.Top - raise.Bottom).Plan.Length;
        if (run > raise.Height * Math.Tan(double.DegreesToRadians(stope.MaxLean)) + Slack)
        {
            var lean = Math.Ceiling(double.RadiansToDegrees(Math.Atan2(run, raise.Height)) * 10) / 10;
            throw table.Error(
                "top",
                $"makes the raise lean {Figure(lean)} degrees, past stope.max_lean ({Figure(stope.MaxLean)}). Change one."
            );
        }
    }

    private static void CheckLevel(Section table, double floor, LayoutRules rules)
    {
        var nearest = rules is { LevelSpacing: { } spacing, LevelOrigin: { } origin }
            ? floor - Math.IEEERemainder(floor - origin, spacing)
            : rules.Levels.DefaultIfEmpty(floor).MinBy(level => Math.Abs(level - floor));
        if (Math.Abs(nearest - floor) > Slack)
        {
            throw table.Error(
                "bottom",
                $"is at {Figure(floor)}, off the levels; the nearest is {Figure(nearest)}. Move it, or remove the levels from [layout]."
            );
        }
    }
}
