namespace StopeGrid.Mining.Geometry;

/// <summary>Groups the nodes of a graph, always in the same order.</summary>
internal static class Graphs
{
    /// <summary>The connected components.</summary>
    public static List<List<T>> ConnectedComponents<T>(IEnumerable<T> nodes, Func<T, IEnumerable<T>> neighbours)
    {
        var groups = new List<List<T>>();
        var seen = new HashSet<T>();
        foreach (var node in nodes.Where(seen.Add))
        {
            List<T> group = [node];
            for (var n = 0; n < group.Count; n++)
                group.AddRange(neighbours(group[n]).Where(seen.Add));
            groups.Add(group);
        }
        return groups;
    }

    /// <summary>
    /// The triangles of each connected piece of a mesh, in ascending order. Pieces share no vertex index.
    /// </summary>
    public static IEnumerable<IEnumerable<int>> Pieces(Mesh mesh)
    {
        var trianglesAt = Enumerable
            .Range(0, mesh.Corners.Length)
            .ToLookup(corner => mesh.Corners[corner], corner => corner / 3);
        int[] CornersOf(int triangle) => mesh.Corners[(3 * triangle)..(3 * triangle + 3)];
        return ConnectedComponents(mesh.Corners, vertex => trianglesAt[vertex].SelectMany(CornersOf))
            .Select(vertices => vertices.SelectMany(vertex => trianglesAt[vertex]).Distinct().Order());
    }

    /// <summary>A few groups in which no two nodes are neighbours: a greedy colouring.</summary>
    public static List<HashSet<T>> GreedyColouring<T>(IEnumerable<T> nodes, Func<T, IEnumerable<T>> neighbours)
    {
        var groups = new List<HashSet<T>>();
        foreach (var node in nodes)
        {
            var near = neighbours(node).ToList();
            if (groups.Find(group => !group.Overlaps(near)) is { } free)
                free.Add(node);
            else
                groups.Add([node]);
        }
        return groups;
    }
}
