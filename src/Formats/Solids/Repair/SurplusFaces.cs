using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Solids.Repair;

/// <summary>Removes faces that are not part of a solid's surface.</summary>
internal static class SurplusFaces
{
    /// <summary>
    /// Flatness is the area of the patches that would close a component, divided by the component's own area. It is 1
    /// for a flat wall and near 0 for a solid with a small hole, and this limit lies halfway between.
    /// </summary>
    private const double MinFlatness = 0.5;

    /// <summary>
    /// Keeps one of each set of triangles that have the same vertices. It removes none if that would increase the
    /// number of open edges, as it does where two solids share a wall.
    /// </summary>
    public static AdjacencyMesh RemoveDuplicates(AdjacencyMesh mesh)
    {
        Triangle[] distinct = [.. mesh.Triangles.DistinctBy(SortCorners)];
        if (distinct.Length == mesh.Triangles.Length)
            return mesh;
        var deduplicated = mesh.WithTriangles(distinct);
        return deduplicated.OpenEdges.Length <= mesh.OpenEdges.Length ? deduplicated : mesh;
    }

    /// <summary>
    /// Removes fins and internal walls. Each is a fairly flat manifold component whose whole boundary is open, and
    /// which meets larger components at a non-manifold edge.
    /// </summary>
    public static AdjacencyMesh RemoveFins(AdjacencyMesh mesh)
    {
        if (Array.TrueForAll(mesh.OpenEdges, mesh.IsBoundary))
            return mesh;

        // The number of triangles on each edge that have not been removed.
        var triangleCounts = mesh.TrianglesByEdge.ToDictionary(edge => edge.Key, edge => edge.Count());
        HashSet<int> removed = [];

        // Components are visited from the smallest up, so these triangles belong to smaller ones than the current one.
        HashSet<int> kept = [];
        bool IsOpen(Edge edge) => triangleCounts[edge] % 2 == 1;
        bool MeetsOnlyLarger(Edge edge) => triangleCounts[edge] > 1 && !kept.Overlaps(mesh.TrianglesByEdge[edge]);

        foreach (var component in mesh.FindManifoldComponents().OrderBy(mesh.Area))
        {
            var part = mesh.WithTriangles(component.Select(triangle => mesh.Triangles[triangle]));
            var isFin = part.OpenEdges.All(IsOpen) && part.OpenEdges.Any(MeetsOnlyLarger) && IsFlat(part);
            if (!isFin)
            {
                kept.UnionWith(component);
                continue;
            }
            removed.UnionWith(component);
            foreach (var edge in part.Triangles.SelectMany(triangle => triangle.Edges()))
                triangleCounts[edge]--;
        }
        return mesh.WithoutTriangles(removed);
    }

    /// <summary>
    /// Removes the triangles on each edge that has at least two more half-edges in one direction than in the other.
    /// In a mesh that has been oriented, such edges remain where the surface is non-orientable.
    /// </summary>
    public static AdjacencyMesh RemoveNonOrientable(AdjacencyMesh mesh)
    {
        var conflicting = mesh
            .TrianglesByEdge.Where(edge => Math.Abs(mesh.NetHalfEdges(edge.Key.Low, edge.Key.High)) > 1)
            .SelectMany(triangles => triangles)
            .ToHashSet();
        return conflicting.Count == 0 ? mesh : mesh.WithoutTriangles(conflicting);
    }

    private static bool IsFlat(AdjacencyMesh part)
    {
        var patchArea = HoleFiller.MakePatches(part).Sum(patch => patch.Sum(part.Area));
        return patchArea >= MinFlatness * part.TotalArea();
    }

    private static Triangle SortCorners(Triangle triangle)
    {
        var corners = triangle.Corners();
        Array.Sort(corners);
        return new Triangle(corners[0], corners[1], corners[2]);
    }
}
