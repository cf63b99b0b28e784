namespace StopeGrid.Mining.Geometry;

/// <summary>Graph algorithms. The order of each result depends only on the order of the input.</summary>
internal static class Graphs
{
    /// <summary>The connected components of an undirected graph, each in breadth-first order.</summary>
    public static List<List<T>> ConnectedComponents<T>(IEnumerable<T> nodes, Func<T, IEnumerable<T>> neighbours)
    {
        var components = new List<List<T>>();
        var visited = new HashSet<T>();
        foreach (var node in nodes)
        {
            if (!visited.Add(node))
                continue;
            List<T> component = [node];
            for (var n = 0; n < component.Count; n++)
            {
                foreach (var neighbour in neighbours(component[n]))
                {
                    if (visited.Add(neighbour))
                        component.Add(neighbour);
                }
            }
            components.Add(component);
        }
        return components;
    }

    /// <summary>
    /// The triangle indices of each connected component of a mesh, in ascending order. Two triangles are connected if
    /// they share a vertex index.
    /// </summary>
    public static IEnumerable<IEnumerable<int>> MeshComponents(Mesh mesh)
    {
        var trianglesByVertex = Enumerable
            .Range(0, mesh.Corners.Length)
            .ToLookup(corner => mesh.Corners[corner], corner => corner / 3);
        int[] CornersOf(int triangle) => mesh.Corners[(3 * triangle)..(3 * triangle + 3)];
        IEnumerable<int> NeighboursOf(int vertex) => trianglesByVertex[vertex].SelectMany(CornersOf);
        IEnumerable<int> TrianglesOf(List<int> vertices) =>
            vertices.SelectMany(vertex => trianglesByVertex[vertex]).Distinct().Order();

        return ConnectedComponents(mesh.Corners, NeighboursOf).Select(TrianglesOf);
    }

    /// <summary>
    /// Splits the nodes into sets in which no two are neighbours. Each joins the first set that it can.
    /// </summary>
    public static List<HashSet<T>> GreedyColouring<T>(IEnumerable<T> nodes, Func<T, IEnumerable<T>> neighbours)
    {
        var colourClasses = new List<HashSet<T>>();
        foreach (var node in nodes)
        {
            var adjacent = neighbours(node).ToList();
            var available = colourClasses.Find(colourClass => !colourClass.Overlaps(adjacent));
            if (available is null)
                colourClasses.Add([node]);
            else
                available.Add(node);
        }
        return colourClasses;
    }
}
