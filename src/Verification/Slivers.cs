using Clipper2Lib;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// Measures the parts of a solid that are too thin to mine. Each horizontal section is eroded and then dilated by a
/// disc (a morphological opening), and the area that this removes is thin.
/// </summary>
internal static class Slivers
{
    /// <summary>The number of evenly spaced sections that are measured. docs/checking.md states it.</summary>
    private const int SectionCount = 12;

    /// <summary>Clipper works in integers. One of its units is 0.1 mm.</summary>
    private const double UnitsPerMetre = 1e4;

    /// <summary>
    /// Metres taken off the disc's radius, so that the disc fits in a core whose facets cut into it as far as allowed.
    /// </summary>
    private const double RadiusAllowance = 2 * Tolerances.Core;

    /// <summary>
    /// The fraction of a closed, welded solid that a horizontal disc of diameter <paramref name="width"/> cannot cover
    /// while it stays inside the solid.
    /// </summary>
    public static double MeasureThinShare(Mesh solid, double width)
    {
        var extent = solid.Extent();
        var radius = width / 2 - RadiusAllowance;
        var totalArea = 0.0;
        var thinArea = 0.0;
        for (var index = 0; index < SectionCount; index++)
        {
            var z = extent.Min.Z + (index + 0.5) / SectionCount * extent.Size.Z;
            var section = new Paths64(Solids.Section(solid, z).Select(outline => ToPath(outline, extent.Min.Plan)));
            var discCentres = Offset(section, -Math.Max(0, radius));
            var covered = Offset(discCentres, radius + Tolerances.Length);
            var area = Clipper.Area(section);
            totalArea += area;
            thinArea += Math.Max(0, area - Clipper.Area(covered));
        }
        return totalArea > 0 ? thinArea / totalArea : 1;
    }

    private static Path64 ToPath(Point2[] outline, Point2 origin)
    {
        var scaled = outline.Select(point => (point - origin) * UnitsPerMetre);
        return new Path64(scaled.Select(point => new Point64(point.X, point.Y)));
    }

    /// <summary>Dilates polygons by a distance, or erodes them if it is negative.</summary>
    private static Paths64 Offset(Paths64 polygons, double metres)
    {
        var simplified = Clipper.SimplifyPaths(polygons, Tolerances.Contact * UnitsPerMetre);
        var offset = new ClipperOffset(arcTolerance: Tolerances.Length * UnitsPerMetre);
        offset.AddPaths(simplified, JoinType.Round, EndType.Polygon);
        var result = new Paths64();
        offset.Execute(metres * UnitsPerMetre, result);
        return result;
    }
}
