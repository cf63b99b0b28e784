using System.Numerics;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>
/// The stress at a point of a section, as Mohr's circle. Stresses are in MPa, with compression positive.
/// </summary>
/// <param name="Mean">(σxx + σyy) / 2, the centre of the circle.</param>
/// <param name="Deviator">(σyy − σxx) / 2 + iσxy, whose magnitude is the radius of the circle.</param>
/// <param name="OutOfPlane">σzz, which in plane strain is a principal stress.</param>
internal readonly record struct StressState(double Mean, Complex Deviator, double OutOfPlane)
{
    /// <summary>The major principal stress in the plane.</summary>
    public double Sigma1 => Mean + Radius;

    /// <summary>The minor principal stress in the plane.</summary>
    public double Sigma3 => Mean - Radius;

    /// <summary>The maximum of all three principal stresses.</summary>
    public double MaxPrincipal => Math.Max(Sigma1, OutOfPlane);

    /// <summary>The minimum of all three principal stresses.</summary>
    public double MinPrincipal => Math.Min(Sigma3, OutOfPlane);

    private double Radius => Math.Sqrt(Deviator.Real * Deviator.Real + Deviator.Imaginary * Deviator.Imaginary);

    public static StressState operator +(StressState a, StressState b) =>
        new(a.Mean + b.Mean, a.Deviator + b.Deviator, a.OutOfPlane + b.OutOfPlane);

    public static StressState operator *(StressState a, double factor) =>
        new(a.Mean * factor, a.Deviator * factor, a.OutOfPlane * factor);

    /// <summary>
    /// The traction on a plane that runs along a unit vector. The real part is the normal stress, and the imaginary
    /// part is the shear stress.
    /// </summary>
    public Complex TractionAlong(Point2 tangent)
    {
        var direction = new Complex(tangent.X, tangent.Y);
        return Mean + Deviator * direction * direction;
    }
}
