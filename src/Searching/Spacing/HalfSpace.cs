using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Spacing;

/// <summary>
/// The ground on one side of a pillar's face. A stope keeps to points p where <c>Normal · p + Tilt · z ≤ Offset</c>.
/// </summary>
/// <param name="Normal">A unit vector in plan, pointing into the pillar.</param>
/// <param name="Tilt">The metres by which the face moves toward the stope for each metre up.</param>
internal readonly record struct HalfSpace(Point2 Normal, double Offset, double Tilt = 0)
{
    /// <summary>The level distance from a point to the face; negative beyond it.</summary>
    public double Clearance(Point3 point) => Offset - Normal.Dot(point.Plan) - Tilt * point.Z;
}
