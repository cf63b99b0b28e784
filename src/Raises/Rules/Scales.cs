using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Rules;

/// <summary>
/// Lengths and slopes that follow from the rules, on which the search and the shaping must agree. Slopes are run over
/// rise.
/// </summary>
internal static class Scales
{
    public static double FootwallRun(this RadialRules rules) => Run(rules.FootwallAngle);

    public static double HangingwallRun(this RadialRules rules) => Run(rules.HangingwallAngle);

    /// <summary>The greatest lean: that of the rules, or less where the core's own walls would be too flat.</summary>
    public static double LeanRun(this RadialRules rules) =>
        Math.Min(Run(90 - rules.MaxLean), Math.Min(rules.FootwallRun(), rules.HangingwallRun()));

    /// <summary>
    /// How fast the reach along a ray may grow going up, and going down, so that no facet is too flat whichever way it
    /// faces.
    /// </summary>
    public static (double Up, double Down) Flare(this RadialRules rules, Point2 ray, Point2 lean)
    {
        var along = lean.Dot(ray);
        var across = lean.Cross(ray);
        double Root(double run) => Math.Sqrt(Math.Max(0, run * run - across * across));
        return (Math.Max(0, Root(rules.FootwallRun()) - along), Math.Max(0, Root(rules.HangingwallRun()) + along));
    }

    /// <summary>Room for the core, which is a polygon a little wider than its circle.</summary>
    public static double CoreRoom(Design design) =>
        design.Radial.MinWidth / 2 / CoreCosine(design) + 10 * GeometryPrecision.WallClearance;

    /// <summary>The greatest <c>min_width</c> whose core fits a room: the inverse of <see cref="CoreRoom"/>.</summary>
    public static double WidestCore(Design design, double room) =>
        2 * (room - 10 * GeometryPrecision.WallClearance) * CoreCosine(design);

    /// <summary>
    /// Straight walls between fewer rays than this cut so deep between them that a ring is no longer one arc.
    /// </summary>
    public static int FewestSectors(RadialRules rules) => rules.Convexity == Convexity.Rings ? 48 : 0;

    /// <summary>The core's circle over the distance to its polygon's corners.</summary>
    private static double CoreCosine(Design design) =>
        Math.Cos(design.Radial.Solver.Sectors is { } sectors ? Math.PI / sectors : 0.2);

    private static double Run(double dip) => dip >= 90 ? 0 : Math.Min(100, 1 / Math.Tan(double.DegreesToRadians(dip)));
}
