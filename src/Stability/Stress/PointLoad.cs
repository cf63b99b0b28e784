using System.Numerics;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>
/// A vertical force at a point inside an opening, which stands for the weight of the excavated rock.
/// </summary>
/// <param name="Coefficient">
/// W in the force's potential φ = W·log(z − position). It is 0 where the stress does not grow with depth.
/// </param>
/// <param name="Kappa">Kolosov's constant in plane strain: 3 − 4ν, where ν is Poisson's ratio.</param>
internal readonly record struct PointLoad(Point2 Position, Complex Coefficient, double Kappa)
{
    /// <param name="area">The area of the opening, in m².</param>
    public static PointLoad OfExcavatedRock(Point2 position, double area, FarField field, double poisson)
    {
        var kappa = 3 - 4 * poisson;
        var unitWeight = field.Depth is { } depth ? field.Vertical / depth : 0;
        return new PointLoad(position, new Complex(0, unitWeight * area / (Math.Tau * (1 + kappa))), kappa);
    }
}
