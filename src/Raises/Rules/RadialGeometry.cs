using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Rules;

/// <summary>
/// Lengths and slopes that follow from the rules, on which the search and the shaping must agree. A <em>run</em> is a
/// slope, given as the level distance for each metre of height.
/// </summary>
internal static class RadialGeometry
{
    /// <summary>Keeps the run of a nearly level wall finite. It is a dip of about 0.6°.</summary>
    private const double MaxRun = 100;

    /// <summary>
    /// Metres left round the core, so that it still fits after rounding and the walls' own clearance.
    /// </summary>
    private const double CoreMargin = 10 * GeometryPrecision.WallClearance;

    /// <summary>
    /// An upper estimate of half the widest angle between two rays, in radians, where the shaping chooses the rays.
    /// </summary>
    private const double DefaultHalfWedgeAngle = 0.2;

    /// <summary>
    /// With fewer sectors, the straight edges between rays cut so deeply into a ring that its mined part is no longer
    /// one arc. A heuristic.
    /// </summary>
    private const int MinSectorsForConvexRings = 48;

    /// <summary>The run of the flattest footwall that is allowed.</summary>
    public static double FootwallRun(this RadialRules rules) => RunOfDip(rules.FootwallAngle);

    /// <summary>The run of the flattest hangingwall that is allowed.</summary>
    public static double HangingwallRun(this RadialRules rules) => RunOfDip(rules.HangingwallAngle);

    /// <summary>
    /// The maximum run of a raise. It is that of the rules' lean, or less where the core's walls would be too flat.
    /// </summary>
    public static double MaxLeanRun(this RadialRules rules) =>
        Math.Min(RunOfDip(90 - rules.MaxLean), Math.Min(rules.FootwallRun(), rules.HangingwallRun()));

    /// <summary>
    /// The metres by which the reach along a ray may grow for each metre going up, and for each metre going down.
    /// Within these gradients no facet is too flat, whichever way it faces.
    /// </summary>
    /// <param name="ray">A unit vector.</param>
    /// <param name="lean">The raise's displacement in plan for each metre of height.</param>
    public static (double Up, double Down) MaxReachGradients(this RadialRules rules, Point2 ray, Point2 lean)
    {
        var leanAlong = lean.Dot(ray);
        var leanAcross = lean.Cross(ray);
        double RunLeftAlongRay(double run) => Math.Sqrt(Math.Max(0, run * run - leanAcross * leanAcross));

        var up = RunLeftAlongRay(rules.FootwallRun()) - leanAlong;
        var down = RunLeftAlongRay(rules.HangingwallRun()) + leanAlong;
        return (Math.Max(0, up), Math.Max(0, down));
    }

    /// <summary>
    /// The clear distance that a raise needs on every side for its core, in metres. It is a little more than the core's
    /// radius, because the wall is a polygon round the core's circle.
    /// </summary>
    public static double CoreClearance(Design design) =>
        design.Radial.MinWidth / 2 / HalfWedgeCosine(design) + CoreMargin;

    /// <summary>
    /// The largest <c>min_width</c> whose core fits a distance: the inverse of <see cref="CoreClearance"/>.
    /// </summary>
    public static double MaxCoreWidth(Design design, double room) => 2 * (room - CoreMargin) * HalfWedgeCosine(design);

    /// <summary>The minimum number of sectors that the rules' convexity needs; 0 where any number will do.</summary>
    public static int MinSectors(RadialRules rules) =>
        rules.Convexity == Convexity.Rings ? MinSectorsForConvexRings : 0;

    /// <summary>The core's radius, over the distance to the corners of the polygon round it.</summary>
    private static double HalfWedgeCosine(Design design) =>
        Math.Cos(design.Radial.Solver.Sectors is { } sectors ? Math.PI / sectors : DefaultHalfWedgeAngle);

    /// <param name="dip">Degrees from horizontal.</param>
    private static double RunOfDip(double dip) =>
        dip >= 90 ? 0 : Math.Min(MaxRun, 1 / Math.Tan(double.DegreesToRadians(dip)));
}
