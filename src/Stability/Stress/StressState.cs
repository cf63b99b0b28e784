using System.Numerics;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>The stress before mining, on a vertical section: MPa at height 0, compression positive.</summary>
internal readonly record struct FarField(double Horizontal, double Vertical, double OutOfPlane)
{
    /// <summary>
    /// The depth in metres of height 0, where all three stresses grow in proportion to depth; null for constant stress.
    /// </summary>
    public double? Depth { get; init; }

    public StressState At(double height)
    {
        var scale = 1 - height / Depth ?? 1;
        return new StressState(
            scale * (Horizontal + Vertical) / 2,
            scale * (Vertical - Horizontal) / 2,
            scale * OutOfPlane
        );
    }
}

/// <summary>The stress at a point of a section, as Mohr's circle. MPa, compression positive.</summary>
/// <param name="Mean">(σxx + σyy) / 2.</param>
/// <param name="Deviator">(σyy − σxx) / 2 + iσxy.</param>
internal readonly record struct StressState(double Mean, Complex Deviator, double OutOfPlane)
{
    /// <summary>The greater principal stress in the plane.</summary>
    public double Sigma1 => Mean + Radius;

    /// <summary>The lesser principal stress in the plane.</summary>
    public double Sigma3 => Mean - Radius;

    /// <summary>The greatest of all three principal stresses.</summary>
    public double Greatest => Math.Max(Sigma1, OutOfPlane);

    /// <summary>The least of all three principal stresses.</summary>
    public double Least => Math.Min(Sigma3, OutOfPlane);

    private double Radius => Math.Sqrt(Deviator.Real * Deviator.Real + Deviator.Imaginary * Deviator.Imaginary);

    public static StressState operator +(StressState a, StressState b) =>
        new(a.Mean + b.Mean, a.Deviator + b.Deviator, a.OutOfPlane + b.OutOfPlane);

    public static StressState operator *(StressState a, double factor) =>
        new(a.Mean * factor, a.Deviator * factor, a.OutOfPlane * factor);

    /// <summary>The normal stress (real part) and the shear stress on a plane that runs along a unit vector.</summary>
    public Complex TractionAlong(Point2 tangent) =>
        Mean + Deviator * new Complex(tangent.X, tangent.Y) * new Complex(tangent.X, tangent.Y);
}
