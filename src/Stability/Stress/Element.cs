using System.Numerics;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>A straight piece of wall, with the opening on its left.</summary>
internal readonly record struct Element(Point2 Middle, Point2 Tangent, double Length)
{
    /// <summary>The unit vector into the rock.</summary>
    public Point2 Normal => new(Tangent.Y, -Tangent.X);

    public Complex Direction => new(Tangent.X, Tangent.Y);

    public static Element Between(Point2 from, Point2 to) =>
        new((from + to) * 0.5, (to - from) * (1 / (to - from).Length), (to - from).Length);

    /// <summary>A point from the middle: along the element, and toward the opening.</summary>
    public Complex Local(Point2 point) => new((point - Middle).Dot(Tangent), Tangent.Cross(point - Middle));

    /// <summary>∫ ds / (w − s) over the element, for a local point w that is not one of its ends.</summary>
    public Complex Cauchy(Complex w)
    {
        var half = Length / 2;
        var squared = w.Real * w.Real + w.Imaginary * w.Imaginary;
        if (squared > 25 * half * half)
        {
            // 2·atanh(u) by its series, good to 3e-7 here, spares most elements a logarithm and an arctangent.
            var u = Complex.Conjugate(w) * (half / squared);
            var uu = u * u;
            return u * (2 + uu * (2.0 / 3 + uu * (2.0 / 5 + uu * (2.0 / 7))));
        }
        return new Complex(
            Math.Log(Squared(w.Real + half, w.Imaginary) / Squared(w.Real - half, w.Imaginary)) / 2,
            Math.Atan2(-Length * w.Imaginary, squared - half * half)
        );
    }

    /// <summary>∫ ln|z − t| ds and ∫ (z − t) / conj(z − t) ds, as t runs over the element.</summary>
    public (double Logarithm, Complex Bearing) ForceKernels(Point2 z)
    {
        var w = Local(z);
        var cauchy = Cauchy(w);
        var ends = Math.Log(Squared(w.Real + Length / 2, w.Imaginary) * Squared(w.Real - Length / 2, w.Imaginary));
        return (
            (w * cauchy).Real + Length * (ends / 4 - 1),
            Direction * Direction * (Length + new Complex(0, 2 * w.Imaginary) * Complex.Conjugate(cauchy))
        );
    }

    private static double Squared(double x, double y) => x * x + y * y;
}
