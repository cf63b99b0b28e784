using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Planning;

/// <summary>
/// Lengths and slopes that follow from the rules, on which the search and the shaping must agree. Slopes are run over
/// rise.
/// </summary>
internal static class Scales
{
    /// <summary>Walls stop this many metres short of a limit, so that rounding a vertex cannot cross it.</summary>
    public const double Margin = 1e-4;

    /// <summary>Elevations this close are the same.</summary>
    public const double Slack = 5e-4;

    public static double SearchPitch(StopeRules rules) => rules.MaxRadius / 24;

    /// <summary>The height of one layer of the search, and the step in which it tries floors and roofs.</summary>
    public static double Layer(StopeRules rules) => rules.MaxHeight / 10;

    public static double FootwallRun(this StopeRules rules) => Run(rules.FootwallAngle);

    public static double HangingwallRun(this StopeRules rules) => Run(rules.HangingwallAngle);

    /// <summary>The greatest lean: that of the rules, or less where the core's own walls would be too flat.</summary>
    public static double LeanRun(this StopeRules rules) =>
        Math.Min(Run(90 - rules.MaxLean), Math.Min(rules.FootwallRun(), rules.HangingwallRun()));

    /// <summary>
    /// How fast the reach along a ray may grow going up, and going down, so that no facet is too flat whichever way it
    /// faces.
    /// </summary>
    public static (double Up, double Down) Flare(this StopeRules rules, Point2 ray, Point2 lean)
    {
        var along = lean.Dot(ray);
        var across = lean.Cross(ray);
        double Root(double run) => Math.Sqrt(Math.Max(0, run * run - across * across));
        return (Math.Max(0, Root(rules.FootwallRun()) - along), Math.Max(0, Root(rules.HangingwallRun()) + along));
    }

    /// <summary>Room for the core, which is a polygon a little wider than its circle.</summary>
    public static double CoreRoom(Design design) => design.Stope.MinWidth / 2 / CoreCosine(design) + 10 * Margin;

    /// <summary>The greatest <c>min_width</c> whose core fits a room: the inverse of <see cref="CoreRoom"/>.</summary>
    public static double WidestCore(Design design, double room) => 2 * (room - 10 * Margin) * CoreCosine(design);

    /// <summary>
    /// Straight walls between fewer rays than this cut so deep between them that a ring is no longer one arc.
    /// </summary>
    public static int FewestSectors(StopeRules rules) => rules.Convexity == Convexity.Rings ? 48 : 0;

    /// <summary>
    /// What a cubic metre is typically worth, as a gain or as a loss. Charges and prices are multiples of it.
    /// </summary>
    public static double RockValue(EconomicBlockModel economicModel)
    {
        var ore = Enumerable
            .Range(0, economicModel.Model.Count)
            .Select(economicModel.Value)
            .Where(value => value > 0)
            .DefaultIfEmpty()
            .Average();
        return Math.Max(1e-9, Math.Max(-economicModel.WasteValue, 0.3 * ore));
    }

    public static Point3 Rounded(Point3 point) =>
        new(
            Math.Round(point.X, Stope.Decimals),
            Math.Round(point.Y, Stope.Decimals),
            Math.Round(point.Z, Stope.Decimals)
        );

    /// <summary>The core's circle over the distance to its polygon's corners.</summary>
    private static double CoreCosine(Design design) =>
        Math.Cos(design.Solver.Sectors is { } sectors ? Math.PI / sectors : 0.2);

    private static double Run(double dip) => dip >= 90 ? 0 : Math.Min(100, 1 / Math.Tan(double.DegreesToRadians(dip)));
}
