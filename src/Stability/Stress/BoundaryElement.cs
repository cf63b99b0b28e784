using System.Numerics;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>A straight segment of an opening's wall. Looking along its tangent, the opening is on the left.</summary>
/// <param name="Tangent">The unit vector along the element.</param>
internal readonly record struct BoundaryElement(Point2 Middle, Point2 Tangent, double Length)
{
    /// <summary>
    /// Beyond this many half-lengths from the middle, <see cref="CauchyIntegral"/> uses a series. The series is then
    /// accurate to 3e-7, and is cheaper than a logarithm and an arctangent.
    /// </summary>
    private const double SeriesDistance = 5;

    /// <summary>The unit vector into the rock.</summary>
    public Point2 Normal => new(Tangent.Y, -Tangent.X);

    /// <summary>The tangent as a complex number.</summary>
    public Complex Direction => new(Tangent.X, Tangent.Y);

    public static BoundaryElement Between(Point2 from, Point2 to)
    {
        var chord = to - from;
        return new BoundaryElement((from + to) * 0.5, chord * (1 / chord.Length), chord.Length);
    }

    /// <summary>
    /// A point's local coordinates, measured from the middle. The real axis runs along the element, and the imaginary
    /// axis points into the opening.
    /// </summary>
    public Complex ToLocal(Point2 point) => new((point - Middle).Dot(Tangent), Tangent.Cross(point - Middle));

    /// <summary>∫ ds / (w − s), where s is the distance along the element from its middle.</summary>
    /// <param name="w">A point in local coordinates, which is not an end of the element.</param>
    public Complex CauchyIntegral(Complex w)
    {
        var halfLength = Length / 2;
        var squaredDistance = SquaredLength(w.Real, w.Imaginary);
        if (squaredDistance > SeriesDistance * SeriesDistance * halfLength * halfLength)
        {
            // The integral is 2·atanh(u), with u = halfLength / w. These are the first four terms of its series.
            var u = Complex.Conjugate(w) * (halfLength / squaredDistance);
            var uSquared = u * u;
            return u * (2 + uSquared * (2.0 / 3 + uSquared * (2.0 / 5 + uSquared * (2.0 / 7))));
        }

        var squaredToStart = SquaredLength(w.Real + halfLength, w.Imaginary);
        var squaredToEnd = SquaredLength(w.Real - halfLength, w.Imaginary);
        var subtendedAngle = Math.Atan2(-Length * w.Imaginary, squaredDistance - halfLength * halfLength);
        return new Complex(Math.Log(squaredToStart / squaredToEnd) / 2, subtendedAngle);
    }

    /// <summary>
    /// The two integrals that give the element's part of the force function at a point z. As t runs over the element,
    /// they are ∫ ln|z − t| ds and ∫ (z − t) / conj(z − t) ds.
    /// </summary>
    public (double Logarithmic, Complex Angular) ForceIntegrals(Point2 z)
    {
        var w = ToLocal(z);
        var cauchy = CauchyIntegral(w);
        var squaredToStart = SquaredLength(w.Real + Length / 2, w.Imaginary);
        var squaredToEnd = SquaredLength(w.Real - Length / 2, w.Imaginary);
        var logarithmic = (w * cauchy).Real + Length * (Math.Log(squaredToStart * squaredToEnd) / 4 - 1);
        var angular = Direction * Direction * (Length + new Complex(0, 2 * w.Imaginary) * Complex.Conjugate(cauchy));
        return (logarithmic, angular);
    }

    private static double SquaredLength(double x, double y) => x * x + y * y;
}
