namespace StopeGrid.Mining.Geometry;

/// <summary>Comparisons of lengths that allow for floating-point rounding.</summary>
internal static class Lengths
{
    /// <summary>A tolerance in metres that covers double-precision rounding at coordinates in the millions.</summary>
    public const double Noise = 1e-6;

    public static bool IsMultiple(double length, double step) => Math.Abs(Math.IEEERemainder(length, step)) < Noise;
}
