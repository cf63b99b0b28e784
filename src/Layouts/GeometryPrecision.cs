using StopeGrid.Mining.Geometry;

namespace StopeGrid.Layouts;

/// <summary>The precision of a stope's coordinates, and the allowances that rounding to it calls for.</summary>
internal static class GeometryPrecision
{
    /// <summary>Walls stop this many metres short of a limit, so that rounding a vertex cannot cross it.</summary>
    public const double WallClearance = 1e-4;

    /// <summary>Elevations that differ by less than this many metres count as equal.</summary>
    public const double ElevationTolerance = 5e-4;

    public static Point3 Round(Point3 point) =>
        new(
            Math.Round(point.X, Stope.Decimals),
            Math.Round(point.Y, Stope.Decimals),
            Math.Round(point.Z, Stope.Decimals)
        );
}
