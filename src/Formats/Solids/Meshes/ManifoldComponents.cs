using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>
/// Orients the manifold components of a closed mesh. A manifold component is a set of triangles that are connected
/// across edges which exactly two triangles share. It is either a whole shell, or it has a boundary of non-manifold
/// edges, as where two solids share a wall.
/// </summary>
internal static class ManifoldComponents
{
    /// <summary>Returns the components in the same order, with those that faced inward flipped.</summary>
    /// <param name="components">Each is wound consistently, and all share one array of vertices.</param>
    public static Mesh[] OrientOutward(Mesh[] components)
    {
        var boundaries = Array.ConvertAll(components, FindBoundary);
        double[] volumes = [.. components.Zip(boundaries, CappedVolume)];
        var oriented = new Mesh[components.Length];

        // The sign of a large volume is the most reliable, so large components go first. A later one is oriented so
        // that its boundary runs against theirs, and by its own volume only if that does not decide.
        var largestFirst = Enumerable.Range(0, components.Length).OrderByDescending(n => Math.Abs(volumes[n]));
        Dictionary<Edge, int> netDirections = [];
        foreach (var n in largestFirst)
        {
            var alignment = boundaries[n].Sum(edge => edge.Value * netDirections.GetValueOrDefault(edge.Key));
            var needsFlip = alignment == 0 ? volumes[n] < 0 : alignment > 0;
            foreach (var (edge, direction) in boundaries[n])
                netDirections[edge] = netDirections.GetValueOrDefault(edge) + (needsFlip ? -direction : direction);
            oriented[n] = needsFlip ? Flip(components[n]) : components[n];
        }
        return oriented;
    }

    /// <summary>Returns the mesh with the winding of every triangle reversed.</summary>
    public static Mesh Flip(Mesh mesh) => new(mesh.Vertices, [.. mesh.Corners.Chunk(3).SelectMany(Enumerable.Reverse)]);

    /// <summary>Returns each boundary edge with the sum of the directions of its half-edges, which is not 0.</summary>
    private static Dictionary<Edge, int> FindBoundary(Mesh component)
    {
        Dictionary<Edge, int> netDirections = [];
        for (var halfEdge = 0; halfEdge < component.Corners.Length; halfEdge++)
        {
            var edge = HalfEdges.EdgeOf(component, halfEdge);
            netDirections[edge] = netDirections.GetValueOrDefault(edge) + HalfEdges.DirectionOf(component, halfEdge);
        }
        return netDirections.Where(edge => edge.Value != 0).ToDictionary();
    }

    /// <summary>The signed volume of a component that is closed by a triangle fan across its boundary.</summary>
    private static double CappedVolume(Mesh component, Dictionary<Edge, int> boundary)
    {
        var apex = component.Vertices[boundary.Count > 0 ? boundary.Keys.First().Low : component.Corners[0]];
        return component.Triangles().Sum(face => (face.A - apex).Dot((face.B - apex).Cross(face.C - apex))) / 6;
    }
}
