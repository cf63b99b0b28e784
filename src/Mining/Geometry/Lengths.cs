namespace StopeGrid.Mining.Geometry;

/// <summary>Comparisons of lengths that allow for the errors of arithmetic.</summary>
internal static class Lengths
{
    /// <summary>What arithmetic in double precision may be off by, at map coordinates.</summary>
    public const double Noise = 1e-6;

    public static bool IsMultiple(double length, double step) => Math.Abs(Math.IEEERemainder(length, step)) < Noise;
}
