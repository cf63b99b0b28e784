using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Territories;

/// <summary>The way that a pillar between two stopes faces, as for a <see cref="HalfSpace"/> of the first.</summary>
/// <param name="Spare">
/// The level distance between the stopes that the pillar does not need; negative where it does not fit.
/// </param>
internal readonly record struct PillarPlane(Point2 Normal, double Tilt, double Spare)
{
    /// <summary>
    /// The level width of a pillar. A tilted one is wider, since points up to a sill pillar apart in height must be a
    /// pillar apart in plan.
    /// </summary>
    public static double Width(LayoutRules rules, double tilt) => rules.Pillar + Math.Abs(tilt) * rules.SillPillar;

    public bool Fits => Spare >= -1e-6;

    /// <summary>The same, seen from the second stope.</summary>
    public PillarPlane Reversed => new(Normal * -1, -Tilt, Spare);

    /// <summary>How far a point lies across the pillar, from the first stope's side to the second's.</summary>
    public double Across(Point3 point) => Normal.Dot(point.Plan) + Tilt * point.Z;
}
