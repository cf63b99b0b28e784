using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>Checks that a welded mesh is the boundary of one solid.</summary>
internal static class SurfaceCheck
{
    /// <summary>Two unit normals whose dot product is below this are opposite, to within rounding.</summary>
    private const double OppositeNormals = -1 + 1e-10;

    /// <summary>The first reason why the mesh has no inside to measure; null where it is closed.</summary>
    public static Violation? CheckClosure(Mesh mesh)
    {
        if (mesh.TriangleCount == 0 || mesh.Vertices.Any(vertex => !double.IsFinite(vertex.Length)))
            return new Violation(Rule.Closure, "has no faces, or a vertex that is not a number");

        Violation AtStartOf(Edge edge, Rule rule, string problem) =>
            new(rule, $"{problem} at {Positions.Format(mesh.Vertices[edge.From])}");

        // In a closed, consistently wound mesh, each edge is used exactly once in each direction.
        var edges = new HashSet<Edge>(mesh.Corners.Length);
        for (var corner = 0; corner < mesh.Corners.Length; corner++)
        {
            var edge = Edge.Leaving(mesh, corner);
            if (edge.From == edge.To)
                return AtStartOf(edge, Rule.DegenerateFace, "has a face with two corners");
            if (!edges.Add(edge))
                return AtStartOf(edge, Rule.Closure, "has a face that is doubled or wound the wrong way");
        }
        foreach (var edge in edges)
        {
            if (!edges.Contains(edge.Reversed))
                return AtStartOf(edge, Rule.Closure, "is not closed: it has an open edge");
        }
        return mesh.Volume() > 0 ? null : new Violation(Rule.Closure, "faces inward, or holds no volume");
    }

    /// <summary>Checks a closed mesh for separate pieces, faces with no area, and self-intersection.</summary>
    public static IEnumerable<Violation> CheckClosedSurface(Mesh mesh)
    {
        var neighbours = FindNeighbours(mesh);
        if (!IsConnected(neighbours))
            yield return new Violation(Rule.OneShell, "is in several pieces");
        foreach (var face in Face.All(mesh).Where(IsDegenerate).Take(1))
            yield return new Violation(Rule.DegenerateFace, $"has a face with no area at {Positions.Format(face.A)}");
        var selfIntersection = FindFold(mesh, neighbours) ?? FindPiercingEdge(mesh);
        if (selfIntersection is { } position)
            yield return new Violation(Rule.SelfCrossing, $"passes through itself near {Positions.Format(position)}");
    }

    /// <summary>For each corner, the triangle on the other side of the edge that leaves it.</summary>
    private static int[] FindNeighbours(Mesh mesh)
    {
        var corners = Enumerable.Range(0, mesh.Corners.Length);
        var triangleByEdge = corners.ToDictionary(corner => Edge.Leaving(mesh, corner), corner => corner / 3);
        return [.. corners.Select(corner => triangleByEdge[Edge.Leaving(mesh, corner).Reversed])];
    }

    private static bool IsDegenerate(Face face) => face.Normal.Length < Tolerances.Epsilon * face.Extent.Size.Length;

    private static bool IsConnected(int[] neighbours)
    {
        var visited = new HashSet<int> { 0 };
        var pending = new Stack<int>([0]);
        while (pending.TryPop(out var triangle))
        {
            foreach (var neighbour in neighbours.AsSpan(3 * triangle, 3))
            {
                if (visited.Add(neighbour))
                    pending.Push(neighbour);
            }
        }
        return visited.Count == neighbours.Length / 3;
    }

    /// <summary>
    /// A vertex where a face is folded flat onto its neighbour. The two overlap in one plane, so no edge pierces a
    /// face, and <see cref="FindPiercingEdge"/> would miss it.
    /// </summary>
    private static Point3? FindFold(Mesh mesh, int[] neighbours)
    {
        Point3[] normals = [.. Face.All(mesh).Select(face => IsDegenerate(face) ? default : face.UnitNormal)];
        for (var corner = 0; corner < neighbours.Length; corner++)
        {
            if (normals[corner / 3].Dot(normals[neighbours[corner]]) < OppositeNormals)
                return mesh.Vertices[mesh.Corners[corner]];
        }
        return null;
    }

    /// <summary>The start of an edge that passes through a face with which it shares no vertex.</summary>
    private static Point3? FindPiercingEdge(Mesh mesh)
    {
        var shell = new Shell(mesh);
        for (var corner = 0; corner < mesh.Corners.Length; corner++)
        {
            // Each edge occurs in both directions, and is tested in one.
            var edge = Edge.Leaving(mesh, corner);
            if (edge.From > edge.To)
                continue;
            var start = mesh.Vertices[edge.From];
            var end = mesh.Vertices[edge.To];
            var edgeBounds = new Bounds(Point3.Min(start, end), Point3.Max(start, end));
            foreach (var triangle in shell.Find(edgeBounds.Overlaps))
            {
                var sharesVertex = mesh.Corners.AsSpan(3 * triangle, 3).ContainsAny(edge.From, edge.To);
                if (!sharesVertex && shell[triangle].IsPiercedBy(start, end, Tolerances.Epsilon))
                    return start;
            }
        }
        return null;
    }
}
