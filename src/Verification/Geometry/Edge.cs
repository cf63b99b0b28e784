using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification.Geometry;

/// <summary>A directed edge of a mesh, as the indices of two vertices.</summary>
internal readonly record struct Edge(int From, int To)
{
    public Edge Reversed => new(To, From);

    /// <summary>The edge from one corner of a triangle to the next corner of the same triangle.</summary>
    /// <param name="corner">An index into <see cref="Mesh.Corners"/>.</param>
    public static Edge Leaving(Mesh mesh, int corner)
    {
        var firstCorner = corner - corner % 3;
        var nextCorner = firstCorner + (corner + 1) % 3;
        return new Edge(mesh.Corners[corner], mesh.Corners[nextCorner]);
    }
}
