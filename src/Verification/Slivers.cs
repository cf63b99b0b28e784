using Clipper2Lib;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>Measures the parts of a solid that are too thin to mine.</summary>
internal static class Slivers
{
    private const int Sections = 12;
    private const double PerMetre = 1e4;

    /// <summary>The share of a closed solid that no level disc of this width, lying inside it, can cover.</summary>
    public static double ThinShare(Mesh solid, double width)
    {
        var extent = solid.Extent();
        var slack = 2 * Tolerances.Core;
        double all = 0;
        double thin = 0;
        for (var n = 0; n < Sections; n++)
        {
            var section = new Paths64(
                Solids
                    .Section(solid, extent.Min.Z + (n + 0.5) / Sections * extent.Size.Z)
                    .Select(outline => new Path64(
                        outline
                            .Select(point => (point - extent.Min.Plan) * PerMetre)
                            .Select(point => new Point64(point.X, point.Y))
                    ))
            );
            var centres = Offset(
                Clipper.SimplifyPaths(section, Tolerances.Contact * PerMetre),
                -Math.Max(0, width / 2 - slack)
            );
            var covered = Offset(
                Clipper.SimplifyPaths(centres, Tolerances.Contact * PerMetre),
                width / 2 - slack + Tolerances.Length
            );
            all += Clipper.Area(section);
            thin += Math.Max(0, Clipper.Area(section) - Clipper.Area(covered));
        }
        return all > 0 ? thin / all : 1;
    }

    private static Paths64 Offset(Paths64 paths, double metres)
    {
        var offset = new ClipperOffset(arcTolerance: Tolerances.Length * PerMetre);
        offset.AddPaths(paths, JoinType.Round, EndType.Polygon);
        var result = new Paths64();
        offset.Execute(metres * PerMetre, result);
        return result;
    }
}
