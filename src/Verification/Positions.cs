using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification;

/// <summary>Writes positions in the messages of violations.</summary>
internal static class Positions
{
    public static string Format(Point3 point) =>
        FormattableString.Invariant($"({point.X:0.00}, {point.Y:0.00}, {point.Z:0.00})");
}
