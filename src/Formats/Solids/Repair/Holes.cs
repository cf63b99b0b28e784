using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Solids.Repair;

/// <summary>Finds the holes in a mesh, and the triangles that fill them.</summary>
internal static class Holes
{
    /// <summary>A patch for each hole, wound as the triangles round it are. With them, no edge is open.</summary>
    public static List<Triangle[]> Patches(EdgeMesh mesh) => [.. Rims(mesh).Select(rim => Patch(mesh, rim))];

    /// <summary>
    /// The open edges as loops that visit no vertex twice. Each vertex has an even number of open edges, so a walk
    /// along them can end only where it began.
    /// </summary>
    private static IEnumerable<List<int>> Rims(EdgeMesh mesh)
    {
        var unused = mesh.OpenEdges.ToHashSet();
        var meeting = mesh.OpenEdgesByVertex();
        foreach (var first in mesh.OpenEdges.Where(unused.Contains))
        {
            List<int> path = [first.Low];
            HashSet<int> visited = [first.Low];
            do
            {
                // A patch runs against the triangles round it.
                var from = path[^1];
                var edge = meeting[from].Where(unused.Contains).MinBy(open => mesh.NetRuns(from, Beyond(open, from)));
                unused.Remove(edge);
                var to = Beyond(edge, from);
                if (visited.Add(to))
                {
                    path.Add(to);
                    continue;
                }
                var start = path.LastIndexOf(to);
                yield return path[start..];
                visited.ExceptWith(path[(start + 1)..]);
                path.RemoveRange(start + 1, path.Count - start - 1);
            } while (path.Count > 1 || unused.Contains(first));
        }
    }

    private static int Beyond(Edge edge, int vertex) => edge.Low == vertex ? edge.High : edge.Low;

    private static Triangle[] Patch(EdgeMesh mesh, List<int> rim)
    {
        if (rim.Select((vertex, n) => mesh.NetRuns(vertex, rim[(n + 1) % rim.Count])).Sum() > 0)
            rim.Reverse();

        // A twisted rim may have no exact triangulation, but any triangles on it close the hole.
        var corners = Polygon.Triangulate(rim.ConvertAll(vertex => mesh.Vertices[vertex]), out _);
        return [.. corners.Chunk(3).Select(three => new Triangle(rim[three[0]], rim[three[1]], rim[three[2]]))];
    }
}
