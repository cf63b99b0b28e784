using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Territories;

/// <summary>
/// The orientation of a plane pillar between two stopes. Its normal and tilt are those of the <see cref="HalfSpace"/>
/// that bounds the first stope.
/// </summary>
/// <param name="Normal">A unit vector in plan, from the first stope toward the second.</param>
/// <param name="Tilt">The metres by which the pillar moves against its normal for each metre of height.</param>
/// <param name="Slack">
/// The level distance between the stopes less the pillar's width, in metres; negative where the pillar does not fit.
/// </param>
internal readonly record struct PillarPlane(Point2 Normal, double Tilt, double Slack)
{
    /// <summary>Metres of negative slack that are put down to rounding.</summary>
    private const double SlackTolerance = 1e-6;

    public bool Fits => Slack >= -SlackTolerance;

    /// <summary>The same pillar, seen from the second stope.</summary>
    public PillarPlane Reversed => new(Normal * -1, -Tilt, Slack);

    /// <summary>
    /// The level width of a pillar. A tilted one is wider, because points that are up to a sill pillar apart in height
    /// must be a pillar apart in plan.
    /// </summary>
    public static double Width(LayoutRules rules, double tilt) => rules.Pillar + Math.Abs(tilt) * rules.SillPillar;

    /// <summary>
    /// The <see cref="HalfSpace.Offset"/> of the parallel plane through a point. It grows toward the second stope.
    /// </summary>
    public double OffsetOf(Point3 point) => Normal.Dot(point.Plan) + Tilt * point.Z;
}
