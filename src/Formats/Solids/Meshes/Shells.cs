using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>
/// Checks and orients closed surfaces (shells). Other programs often write their triangles with inconsistent winding.
/// </summary>
internal static class Shells
{
    /// <summary>
    /// Returns one end of an open edge, or null if the mesh is closed. An open edge is one that an odd number of
    /// triangles share.
    /// </summary>
    public static Point3? FindOpenEdge(Mesh mesh)
    {
        var openEdge = HalfEdges.GroupByEdge(mesh).FirstOrDefault(halfEdges => halfEdges.Count() % 2 == 1);
        return openEdge is null ? null : mesh.Vertices[openEdge.Key.Low];
    }

    /// <summary>
    /// Returns a closed mesh wound anticlockwise as seen from outside. A mesh that is already wound consistently keeps
    /// its cavities. In any other mesh, each shell is taken to be a solid.
    /// </summary>
    public static Mesh OrientOutward(Mesh mesh)
    {
        var halfEdgesByEdge = HalfEdges.GroupByEdge(mesh);
        var needsFlip = new bool?[mesh.TriangleCount];
        List<List<int>> components = [];
        for (var seed = 0; seed < mesh.TriangleCount; seed++)
        {
            if (needsFlip[seed] is null)
                components.Add(PropagateWinding(mesh, halfEdgesByEdge, needsFlip, seed));
        }

        if (IsWoundConsistently(mesh, halfEdgesByEdge) && AreCavitiesEnclosed(mesh, components))
            return mesh.Volume() < 0 ? ManifoldComponents.Flip(mesh) : mesh;

        Mesh[] consistentComponents =
        [
            .. components.Select(component => Extract(mesh, component, triangle => needsFlip[triangle] == true)),
        ];
        var outwardComponents = ManifoldComponents.OrientOutward(consistentComponents);
        return mesh with { Corners = [.. outwardComponents.SelectMany(component => component.Corners)] };
    }

    /// <summary>True if every edge has as many half-edges in one direction as in the other.</summary>
    private static bool IsWoundConsistently(Mesh mesh, ILookup<Edge, int> halfEdgesByEdge) =>
        halfEdgesByEdge.All(halfEdges => halfEdges.Sum(halfEdge => HalfEdges.DirectionOf(mesh, halfEdge)) == 0);

    /// <summary>
    /// A component whose volume has the opposite sign to the whole mesh's is a cavity only if it lies within the
    /// bounding box of a solid component. Otherwise it is a solid that is inside out, and this returns false.
    /// </summary>
    private static bool AreCavitiesEnclosed(Mesh mesh, List<List<int>> components)
    {
        var volumeSign = Math.Sign(mesh.Volume());
        List<Bounds> solids = [];
        List<Bounds> cavities = [];
        foreach (var component in components)
        {
            var part = Extract(mesh, component, needsFlip: _ => false);
            var box = Bounds.Of(part.Corners.Select(vertex => part.Vertices[vertex]));
            if (part.Volume() * volumeSign > 0)
                solids.Add(box);
            else
                cavities.Add(box);
        }
        return cavities.All(cavity => solids.Any(solid => solid.Union(cavity) == solid));
    }

    /// <summary>
    /// Propagates the winding of a seed triangle across edges that exactly two triangles share, and returns the
    /// triangles reached. Large triangles go first, so that a non-orientable region among slivers affects only those
    /// slivers.
    /// </summary>
    /// <param name="needsFlip">
    /// For each triangle, whether it must be flipped to agree with its seed. Null until the triangle is reached.
    /// </param>
    private static List<int> PropagateWinding(
        Mesh mesh,
        ILookup<Edge, int> halfEdgesByEdge,
        bool?[] needsFlip,
        int seed
    )
    {
        List<int> component = [seed];
        needsFlip[seed] = false;
        var queue = new PriorityQueue<int, double>();
        queue.Enqueue(seed, 0);
        while (queue.TryDequeue(out var triangle, out _))
        {
            for (var halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; halfEdge++)
            {
                var pair = halfEdgesByEdge[HalfEdges.EdgeOf(mesh, halfEdge)];
                if (pair.Count() != 2)
                    continue;
                var twin = pair.First() == halfEdge ? pair.Last() : pair.First();
                var neighbour = HalfEdges.TriangleOf(twin);
                if (needsFlip[neighbour] is not null)
                    continue;

                // Neighbours with the same winding run along their shared edge in opposite directions.
                var windingsDiffer = HalfEdges.DirectionOf(mesh, halfEdge) == HalfEdges.DirectionOf(mesh, twin);
                needsFlip[neighbour] = needsFlip[triangle] ^ windingsDiffer;
                component.Add(neighbour);
                queue.Enqueue(neighbour, -Mesh.AreaOf(mesh.Triangle(neighbour)));
            }
        }
        return component;
    }

    /// <summary>Returns a mesh of some of the triangles, on the same array of vertices.</summary>
    private static Mesh Extract(Mesh mesh, List<int> triangles, Func<int, bool> needsFlip)
    {
        var corners = new List<int>(3 * triangles.Count);
        foreach (var triangle in triangles)
        {
            corners.AddRange(mesh.Corners.AsSpan(3 * triangle, 3));
            if (needsFlip(triangle))
                corners.Reverse(corners.Count - 3, 3);
        }
        return mesh with { Corners = [.. corners] };
    }
}
