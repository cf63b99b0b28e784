using System.Numerics;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Tests;

/// <summary>The exact elastic stress round a circle and an ellipse, under <see cref="PaperCase.Stress"/>.</summary>
internal static class ClosedForms
{
    private static readonly FarField Field = PaperCase.Stress;

    /// <summary>Kirsch's solution for a circular hole.</summary>
    /// <param name="angle">Radians anticlockwise from horizontal.</param>
    public static StressState Kirsch(double radiusOverDistance, double angle)
    {
        var p = (Field.Horizontal + Field.Vertical) / 2;
        var q = (Field.Horizontal - Field.Vertical) / 2;
        var k = radiusOverDistance * radiusOverDistance;
        var radial = p * (1 - k) + q * (1 - 4 * k + 3 * k * k) * Math.Cos(2 * angle);
        var hoop = p * (1 + k) - q * (1 + 3 * k * k) * Math.Cos(2 * angle);
        var shear = -q * (1 + 2 * k - 3 * k * k) * Math.Sin(2 * angle);
        var deviator = new Complex((hoop - radial) / 2, shear) * Complex.FromPolarCoordinates(1, -2 * angle);
        return InPlaneStrain((radial + hoop) / 2, deviator);
    }

    /// <summary>
    /// Inglis's solution for an elliptical hole with semi-axes a (horizontal) and b. The potentials are functions of ζ,
    /// where z = r·(ζ + m/ζ) maps the outside of the unit circle to the rock. They are differentiated numerically.
    /// </summary>
    public static StressState Inglis(double a, double b, Point2 point)
    {
        const double Step = 1e-4;
        var r = (a + b) / 2;
        var m = (a - b) / (a + b);
        var g = (Field.Horizontal + Field.Vertical) / 4;
        var h = (Field.Vertical - Field.Horizontal) / 2;

        Complex Zeta(Complex at)
        {
            // The larger of the two roots is the one outside the unit circle.
            var root = Complex.Sqrt(at * at - 4 * r * r * m);
            var larger = (at + root).Magnitude > (at - root).Magnitude ? at + root : at - root;
            return larger / (2 * r);
        }

        Complex Phi(Complex at)
        {
            var s = Zeta(at);
            return r * (g * s - (m * g + h) / s);
        }

        Complex Psi(Complex at)
        {
            var s = Zeta(at);
            return r * ((m * g + h) * s - g / s - (1 + m * s * s) / (s * s - m) * (g * s + (m * g + h) / s));
        }

        var z = new Complex(point.X, point.Y);
        var phiPrime = (Phi(z + Step) - Phi(z - Step)) / (2 * Step);
        var phiDoublePrime = (Phi(z + Step) - 2 * Phi(z) + Phi(z - Step)) / (Step * Step);
        var psiPrime = (Psi(z + Step) - Psi(z - Step)) / (2 * Step);
        return InPlaneStrain(2 * phiPrime.Real, Complex.Conjugate(z) * phiDoublePrime + psiPrime);
    }

    private static StressState InPlaneStrain(double mean, Complex deviator) =>
        new(mean, deviator, Field.OutOfPlane + PaperCase.Poisson * (2 * mean - Field.Horizontal - Field.Vertical));
}
