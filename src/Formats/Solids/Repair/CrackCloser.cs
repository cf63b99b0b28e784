using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Repair;

/// <summary>
/// Closes the cracks in a mesh by welding the vertices of open edges and by removing T-junctions, and keeps totals of
/// what it did. A vertex that is on no open edge never moves. Gaps and tolerances are in metres.
/// </summary>
internal sealed class CrackCloser
{
    /// <summary>A gap up to this is a rounding error of the file, and is closed however short its edges are.</summary>
    public const double RoundingGap = 0.002;

    /// <summary>
    /// With a tolerance up to this, a gap is compared with the longest open edge at its vertex, so that slivers are
    /// welded. With a larger one it is compared with the shortest, so that a small hole is left to be filled.
    /// </summary>
    public const double NarrowGap = 0.1;

    /// <summary>A crack is long and thin, so a gap is closed only up to this fraction of the adjacent edge.</summary>
    private const double MaxGapToEdgeRatio = 0.25;

    /// <summary>The number of vertices that were welded to another or inserted into an edge.</summary>
    public int ClosedGapCount { get; private set; }

    /// <summary>The widest gap that was closed.</summary>
    public double MaxClosedGap { get; private set; }

    /// <summary>The area of the slivers that were added to bridge gaps, in m².</summary>
    public double BridgedArea { get; private set; }

    /// <summary>Welds the vertices of open edges that are within a tolerance of each other.</summary>
    public AdjacencyMesh WeldVertices(AdjacencyMesh mesh, double tolerance)
    {
        var maxGaps = FindMaxGaps(mesh, tolerance);
        int[] vertices = [.. maxGaps.Keys];
        var tree = new BoxTree(Array.ConvertAll(vertices, vertex => BoxAround(mesh, vertex, 0)));
        Dictionary<int, int> weldedTo = [];
        var countBefore = ClosedGapCount;
        foreach (var target in vertices)
        {
            if (weldedTo.ContainsKey(target))
                continue;
            weldedTo.Add(target, target);
            foreach (var index in tree.Find(BoxAround(mesh, target, maxGaps[target]).Overlaps))
            {
                var other = vertices[index];
                var gap = (mesh.Vertices[other] - mesh.Vertices[target]).Length;
                if (gap <= Math.Min(maxGaps[target], maxGaps[other]) && !weldedTo.ContainsKey(other))
                {
                    weldedTo.Add(other, target);
                    CountClosedGap(gap);
                }
            }
        }
        if (ClosedGapCount == countBefore)
            return mesh;

        int Remap(int vertex) => weldedTo.GetValueOrDefault(vertex, vertex);
        return mesh.WithTriangles(
            mesh.Triangles.Select(triangle => new Triangle(Remap(triangle.A), Remap(triangle.B), Remap(triangle.C)))
        );
    }

    /// <summary>Inserts into each boundary edge the vertices of open edges that are within a tolerance of it.</summary>
    public AdjacencyMesh RemoveTJunctions(AdjacencyMesh mesh, double tolerance)
    {
        var junctions = FindTJunctions(mesh, tolerance);
        if (junctions.Count == 0)
            return mesh;

        List<Triangle> finished = [];
        var pending = new Queue<Triangle>(mesh.Triangles);
        while (pending.TryDequeue(out var next))
        {
            var triangle = RotateToJunction(next, junctions);
            if (!junctions.Remove(Edge.Between(triangle.A, triangle.B), out var inserted))
            {
                finished.Add(triangle);
                continue;
            }
            var start = mesh.Vertices[triangle.A];
            var insertedInOrder = inserted.OrderBy(vertex => (mesh.Vertices[vertex] - start).Length);
            int[] chain = [triangle.A, .. insertedInOrder, triangle.B];

            // Splitting a triangle would bend it across a real gap, so there it is kept and slivers bridge the gap.
            var isBridged = tolerance > RoundingGap;
            if (isBridged)
                pending.Enqueue(triangle);
            var apex = isBridged ? triangle.A : triangle.C;
            for (var n = 1; n < chain.Length; n++)
            {
                var added = new Triangle(chain[n - 1], chain[n], apex);
                pending.Enqueue(added);
                if (isBridged)
                    BridgedArea += mesh.Area(added);
            }
        }
        return mesh.WithTriangles(finished);
    }

    /// <summary>Rotates a triangle so that its side from A to B has a T-junction, if any of its sides has.</summary>
    private static Triangle RotateToJunction(Triangle triangle, Dictionary<Edge, List<int>> junctions)
    {
        for (var side = 0; side < 3 && !junctions.ContainsKey(Edge.Between(triangle.A, triangle.B)); side++)
            triangle = triangle.Rotated();
        return triangle;
    }

    /// <summary>Returns, for each vertex of an open edge, the widest gap that may be closed there.</summary>
    private static Dictionary<int, double> FindMaxGaps(AdjacencyMesh mesh, double tolerance)
    {
        double MaxGapAt(IEnumerable<Edge> openEdges)
        {
            var edgeLength = tolerance > NarrowGap ? openEdges.Min(mesh.Length) : openEdges.Max(mesh.Length);
            return Math.Min(tolerance, Math.Max(RoundingGap, MaxGapToEdgeRatio * edgeLength));
        }

        return mesh.GroupOpenEdgesByVertex().ToDictionary(openEdges => openEdges.Key, MaxGapAt);
    }

    private static Bounds BoxAround(AdjacencyMesh mesh, int vertex, double margin) =>
        new Bounds(mesh.Vertices[vertex], mesh.Vertices[vertex]).Expanded(margin, margin);

    private static Bounds BoxAround(AdjacencyMesh mesh, Edge edge) =>
        BoxAround(mesh, edge.Low, 0).Union(mesh.Vertices[edge.High]);

    /// <summary>
    /// The distance from a vertex to a boundary edge. It is infinite if the vertex does not project between the edge's
    /// ends, or belongs to the edge's own triangle.
    /// </summary>
    private static double DistanceToEdge(AdjacencyMesh mesh, int vertex, Edge edge)
    {
        var line = mesh.Vertices[edge.High] - mesh.Vertices[edge.Low];
        var offset = mesh.Vertices[vertex] - mesh.Vertices[edge.Low];
        var fraction = offset.Dot(line) / line.Dot(line);
        if (fraction is not (> 0 and < 1))
            return double.PositiveInfinity;
        var triangle = mesh.Triangles[mesh.TrianglesByEdge[edge].First()];
        return triangle.HasVertex(vertex) ? double.PositiveInfinity : (offset - line * fraction).Length;
    }

    /// <summary>
    /// Returns the vertices to insert into each boundary edge. A vertex goes to its nearest edge only.
    /// </summary>
    private Dictionary<Edge, List<int>> FindTJunctions(AdjacencyMesh mesh, double tolerance)
    {
        var edges = Array.FindAll(mesh.OpenEdges, mesh.IsBoundary);
        var tree = new BoxTree(Array.ConvertAll(edges, edge => BoxAround(mesh, edge)));
        Dictionary<Edge, List<int>> junctions = [];
        foreach (var (vertex, maxGap) in FindMaxGaps(mesh, tolerance))
        {
            var nearEdges = tree.Find(BoxAround(mesh, vertex, maxGap).Overlaps)
                .ConvertAll(index => edges[index])
                .FindAll(edge => DistanceToEdge(mesh, vertex, edge) <= maxGap);
            if (nearEdges.Count == 0)
                continue;
            var nearest = nearEdges.MinBy(edge => DistanceToEdge(mesh, vertex, edge));
            junctions.TryAdd(nearest, []);
            junctions[nearest].Add(vertex);
            CountClosedGap(DistanceToEdge(mesh, vertex, nearest));
        }
        return junctions;
    }

    private void CountClosedGap(double gap)
    {
        ClosedGapCount++;
        MaxClosedGap = Math.Max(MaxClosedGap, gap);
    }
}
