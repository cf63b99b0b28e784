using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Data;

/// <summary>Triangles for a page to draw.</summary>
/// <param name="Vertices">East, north and up from the page's origin.</param>
/// <param name="Corners">Three indices into the vertices for each triangle.</param>
internal sealed record PackedMesh(Packed[] Vertices, Packed Corners)
{
    /// <summary>Metres. A centimetre is enough, since the page draws meshes but takes no figure from them.</summary>
    public const double VertexStep = 0.01;

    public static PackedMesh Of(Mesh mesh, Point3 origin) =>
        new(Packed.Of(mesh.Vertices, origin, VertexStep), Packed.Of(mesh.Corners));
}
