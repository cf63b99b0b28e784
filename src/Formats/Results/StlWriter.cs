using System.Text;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes binary STL. Its numbers have single precision, which steps by half a metre at a usual northing, so they are
/// local.
/// </summary>
internal static class StlWriter
{
    private const int HeaderBytes = 80;

    /// <summary>Within this many metres of the origin, single precision is good to 4 mm.</summary>
    private const double Reach = 65_536;

    /// <summary>In metres: the point that the settings give, or else a round one beside the stopes.</summary>
    public static Point3 Origin(MineLayout layout, OutputSettings settings)
    {
        var corners = layout.Stopes.SelectMany(stope => stope.Solid.Vertices).ToList();
        var middle = Bounds.Of(corners.DefaultIfEmpty()).Centre;
        if (settings.StlOrigin is not { } given)
            return new Point3(Math.Round(middle.X / 100) * 100 + 0.0, Math.Round(middle.Y / 100) * 100 + 0.0, 0);
        return corners.All(corner => (corner - given).Length < Reach)
            ? given
            : throw new InputException(
                "output.stl_origin is too far from the stopes for STL, whose coordinates would be rounded out of shape. "
                    + $"Remove the key, or give a point near {Wording.Point(middle)}."
            );
    }

    public static void Write(Stream stream, IReadOnlyList<NamedMesh> solids, Point3 origin, string unit)
    {
        using var file = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        var header =
            $"StopeGrid {unit}; add origin {Drawing.Text(origin.X)} {Drawing.Text(origin.Y)} {Drawing.Text(origin.Z)}";
        file.Write(Encoding.ASCII.GetBytes(header.PadRight(HeaderBytes)), 0, HeaderBytes);
        file.Write(solids.Sum(solid => solid.Mesh.TriangleCount));
        foreach (
            var (a, b, c) in solids.SelectMany(solid =>
                Enumerable.Range(0, solid.Mesh.TriangleCount).Select(solid.Mesh.Triangle)
            )
        )
        {
            var normal = (b - a).Cross(c - a);
            foreach (
                var point in (ReadOnlySpan<Point3>)
                    [normal * (1 / Math.Max(normal.Length, 1e-30)), a - origin, b - origin, c - origin]
            )
            {
                file.Write((float)point.X);
                file.Write((float)point.Y);
                file.Write((float)point.Z);
            }
            file.Write((ushort)0);
        }
    }
}
