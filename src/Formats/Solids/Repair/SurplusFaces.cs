namespace StopeGrid.Formats.Solids.Repair;

/// <summary>Removes faces that are no part of a solid's outside.</summary>
internal static class SurplusFaces
{
    /// <summary>The area within a sheet's rim over its own: 1 for a flat wall, and near 0 for a leaky solid.</summary>
    private const double MinFlatness = 0.5;

    /// <summary>Keeps one of each set of equal triangles, unless that opens edges, as for a shared wall.</summary>
    public static EdgeMesh WithoutRepeats(EdgeMesh mesh)
    {
        static (int, int, int) Sorted(Triangle triangle)
        {
            var corners = triangle.Corners();
            Array.Sort(corners);
            return (corners[0], corners[1], corners[2]);
        }

        Triangle[] distinct = [.. mesh.Triangles.DistinctBy(Sorted)];
        if (distinct.Length == mesh.Triangles.Length)
            return mesh;
        var single = mesh.With(distinct);
        return single.OpenEdges.Length <= mesh.OpenEdges.Length ? single : mesh;
    }

    /// <summary>
    /// Removes fins and inner walls: fairly flat sheets whose whole rim is open, and that somewhere meet two larger
    /// sheets along an edge.
    /// </summary>
    public static EdgeMesh WithoutFins(EdgeMesh mesh)
    {
        if (Array.TrueForAll(mesh.OpenEdges, edge => mesh.Sharing[edge].Count() == 1))
            return mesh;
        var uses = mesh.Sharing.ToDictionary(triangles => triangles.Key, triangles => triangles.Count());
        HashSet<int> removed = [];
        HashSet<int> keptSmaller = [];
        foreach (var sheet in mesh.Pieces(mostSharing: 2).OrderBy(mesh.Area))
        {
            var alone = mesh.With(sheet.Select(triangle => mesh.Triangles[triangle]));
            var isSurplus =
                alone.OpenEdges.All(edge => uses[edge] % 2 == 1)
                && alone.OpenEdges.Any(edge => uses[edge] > 1 && !keptSmaller.Overlaps(mesh.Sharing[edge]))
                && Holes.Patches(alone).Sum(patch => patch.Sum(mesh.Area)) >= MinFlatness * mesh.Area(sheet);
            (isSurplus ? removed : keptSmaller).UnionWith(sheet);
            foreach (var edge in isSurplus ? alone.Triangles.SelectMany(triangle => triangle.Edges()) : [])
                uses[edge]--;
        }
        return mesh.With(mesh.Triangles.Where((_, triangle) => !removed.Contains(triangle)));
    }

    /// <summary>Removes the triangles on each edge that two more of them run one way than the other.</summary>
    public static EdgeMesh WithoutTwists(EdgeMesh mesh)
    {
        var twisted = mesh
            .Sharing.Where(edge => Math.Abs(mesh.NetRuns(edge.Key.Low, edge.Key.High)) > 1)
            .SelectMany(triangles => triangles)
            .ToHashSet();
        return twisted.Count == 0 ? mesh : mesh.With(mesh.Triangles.Where((_, n) => !twisted.Contains(n)));
    }
}
