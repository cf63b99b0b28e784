using Clipper2Lib;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Exclusions;

/// <summary>
/// The space inside a closed mesh, or under an open one that faces up. A point is in it where the triangles straight
/// above the point that face up differ in number from those that face down. Solids that overlap count as their union.
/// </summary>
internal sealed class MeshRegion(Mesh mesh)
{
    /// <summary>Moves a test point off the round numbers on which edges are usually drawn, in metres.</summary>
    private static readonly Point2 OffEdges = new(1.37e-6, 0.71e-6);

    private readonly BoxTree _triangles = new([.. mesh.Triangles().Select(Bounds.Of)]);

    public bool Contains(Point3 point)
    {
        var place = point.Plan + OffEdges;
        var winding = 0;
        foreach (var (a, b, c) in Over(new Bounds(place.AtElevation(point.Z), place.AtElevation(point.Z))))
        {
            if (Standoff.CrossingElevation(place, a, b, c) > point.Z)
                winding += Math.Sign((b - a).Plan.Cross((c - a).Plan));
        }
        return winding != 0;
    }

    /// <summary>True where the mesh passes within a distance of the point.</summary>
    public bool IsWithin(double distance, Point3 point) =>
        distance > 0
        && Near(new Bounds(point, point).Expanded(distance, distance))
            .Any(triangle =>
            {
                var heights = Standoff.ElevationsWithin(point.Plan, triangle.A, triangle.B, triangle.C, distance);
                return heights.Low < point.Z && point.Z < heights.High;
            });

    /// <summary>The triangles whose boxes meet a box.</summary>
    public IEnumerable<(Point3 A, Point3 B, Point3 C)> Near(Bounds box) =>
        _triangles.Find(box.Overlaps).Select(mesh.Triangle);

    /// <summary>The triangles whose boxes meet a box or lie straight above it.</summary>
    public IEnumerable<(Point3 A, Point3 B, Point3 C)> Over(Bounds box) =>
        Near(box with { Max = box.Max with { Z = double.MaxValue } });

    /// <summary>The region's outline at an elevation. Beyond the window, the outline has no meaning.</summary>
    public Paths64 Section(PlanWindow window, double z)
    {
        Paths64 above = [];
        var room = new Point3[4];
        foreach (var (a, b, c) in Over(window.Box with { Min = window.Box.Min with { Z = z } }))
            above.Add(window.Path(Clipping.Above([a, b, c], axis: 2, z, room).ToArray().Select(corner => corner.Plan)));
        return Clipper.Union(above, FillRule.NonZero);
    }

    /// <summary>The elevations of the level faces that meet a box. The section changes abruptly at each.</summary>
    public IEnumerable<double> LevelFaces(Bounds box) =>
        Near(box)
            .Where(triangle => Bounds.Of(triangle).Size.Z < GeometryPrecision.ElevationTolerance)
            .Select(triangle => triangle.A.Z);
}
