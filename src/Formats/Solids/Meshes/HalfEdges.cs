using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>
/// A half-edge is one side of one triangle, directed as the triangle is wound. Half-edge n runs from entry n of
/// <see cref="Mesh.Corners"/> to the next corner of the same triangle.
/// </summary>
internal static class HalfEdges
{
    /// <summary>The half-edges that lie on each edge of a mesh.</summary>
    public static ILookup<Edge, int> GroupByEdge(Mesh mesh) =>
        Enumerable.Range(0, mesh.Corners.Length).ToLookup(halfEdge => EdgeOf(mesh, halfEdge));

    public static int TriangleOf(int halfEdge) => halfEdge / 3;

    public static Edge EdgeOf(Mesh mesh, int halfEdge) => Edge.Between(mesh.Corners[halfEdge], EndOf(mesh, halfEdge));

    /// <summary>1 if the half-edge runs from the lower vertex index to the higher, and -1 if the other way.</summary>
    public static int DirectionOf(Mesh mesh, int halfEdge) => Math.Sign(EndOf(mesh, halfEdge) - mesh.Corners[halfEdge]);

    private static int EndOf(Mesh mesh, int halfEdge) => mesh.Corners[halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1];
}
