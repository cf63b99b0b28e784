using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Solids.Repair;

/// <summary>Finds the holes in a mesh, and makes a patch of triangles to fill each one.</summary>
internal static class HoleFiller
{
    /// <summary>
    /// Returns a patch for each hole, wound like the triangles round it. Adding them all leaves no edge open.
    /// </summary>
    public static List<Triangle[]> MakePatches(AdjacencyMesh mesh) =>
        [.. FindBoundaryLoops(mesh).Select(loop => MakePatch(mesh, loop))];

    /// <summary>
    /// Splits the open edges into loops that visit no vertex twice. Each vertex has an even number of open edges, so a
    /// walk along them can end only where it began.
    /// </summary>
    private static IEnumerable<List<int>> FindBoundaryLoops(AdjacencyMesh mesh)
    {
        var unused = mesh.OpenEdges.ToHashSet();
        var openEdgesByVertex = mesh.GroupOpenEdgesByVertex();
        foreach (var firstEdge in mesh.OpenEdges)
        {
            if (!unused.Contains(firstEdge))
                continue;
            List<int> path = [firstEdge.Low];
            HashSet<int> onPath = [firstEdge.Low];
            while (path.Count > 1 || unused.Contains(firstEdge))
            {
                // A patch runs along each edge against the existing triangle, so the walk prefers that direction.
                var from = path[^1];
                var edge = openEdgesByVertex[from]
                    .Where(unused.Contains)
                    .MinBy(candidate => mesh.NetHalfEdges(from, candidate.OtherEnd(from)));
                unused.Remove(edge);
                var to = edge.OtherEnd(from);
                if (onPath.Add(to))
                {
                    path.Add(to);
                    continue;
                }

                // The walk has returned to a vertex of its path. Cut off that loop, and go on from the vertex.
                var loopStart = path.LastIndexOf(to);
                yield return path[loopStart..];
                onPath.ExceptWith(path[(loopStart + 1)..]);
                path.RemoveRange(loopStart + 1, path.Count - loopStart - 1);
            }
        }
    }

    private static Triangle[] MakePatch(AdjacencyMesh mesh, List<int> loop)
    {
        var netHalfEdges = loop.Select((vertex, n) => mesh.NetHalfEdges(vertex, loop[(n + 1) % loop.Count])).Sum();
        if (netHalfEdges > 0)
            loop.Reverse();

        // A loop that is far from planar may have no exact triangulation, but any triangulation closes the hole.
        var indices = PolygonTriangulator.Triangulate(loop.ConvertAll(vertex => mesh.Vertices[vertex]), out _);
        return [.. indices.Chunk(3).Select(face => new Triangle(loop[face[0]], loop[face[1]], loop[face[2]]))];
    }
}
