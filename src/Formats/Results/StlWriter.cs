using System.Text;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes binary STL. Its numbers have single precision, which steps by half a metre at a typical northing, so they are
/// measured from a local origin.
/// </summary>
internal static class StlWriter
{
    private const int HeaderBytes = 80;

    /// <summary>Within this many metres of the origin, single precision is good to 4 mm.</summary>
    private const double MaxDistanceFromOrigin = 65_536;

    /// <summary>The default origin is a multiple of this many metres, so that it is easy to type.</summary>
    private const double OriginStep = 100;

    /// <summary>Prevents a division by zero for a triangle with no area.</summary>
    private const double MinNormalLength = 1e-30;

    /// <summary>The local origin in metres: that of the settings, or else a round point near the stopes.</summary>
    /// <exception cref="InputException">The settings give an origin that is too far from the stopes.</exception>
    public static Point3 Origin(MineLayout layout, OutputSettings settings)
    {
        var vertices = layout.Stopes.SelectMany(stope => stope.Solid.Vertices).ToList();
        var centre = Bounds.Of(vertices.DefaultIfEmpty()).Centre;
        if (settings.StlOrigin is not { } origin)
            return new Point3(RoundToStep(centre.X), RoundToStep(centre.Y), 0);
        if (vertices.All(vertex => (vertex - origin).Length < MaxDistanceFromOrigin))
            return origin;
        throw new InputException(
            "output.stl_origin is too far from the stopes for STL, whose coordinates would be rounded out of shape. "
                + $"Remove the key, or give a point near {Wording.Point(centre)}."
        );
    }

    /// <param name="origin">In the same unit as the solids. The file's header states both.</param>
    public static void Write(Stream stream, IReadOnlyList<NamedMesh> solids, Point3 origin, string unit)
    {
        using var file = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        var header = $"StopeGrid {unit}; add origin {Drawing.Format(origin)}";
        file.Write(Encoding.ASCII.GetBytes(header.PadRight(HeaderBytes)), 0, HeaderBytes);
        file.Write(solids.Sum(solid => solid.Mesh.TriangleCount));
        foreach (var (_, mesh) in solids)
        {
            for (var triangle = 0; triangle < mesh.TriangleCount; triangle++)
            {
                var (a, b, c) = mesh.Triangle(triangle);
                var normal = (b - a).Cross(c - a);
                WritePoint(file, normal * (1 / Math.Max(normal.Length, MinNormalLength)));
                WritePoint(file, a - origin);
                WritePoint(file, b - origin);
                WritePoint(file, c - origin);

                // The triangle's count of attribute bytes.
                file.Write((ushort)0);
            }
        }
    }

    /// <summary>Adding 0.0 turns −0 into 0.</summary>
    private static double RoundToStep(double coordinate) => Math.Round(coordinate / OriginStep) * OriginStep + 0.0;

    private static void WritePoint(BinaryWriter file, Point3 point)
    {
        file.Write((float)point.X);
        file.Write((float)point.Y);
        file.Write((float)point.Z);
    }
}
