using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Repair;

/// <summary>
/// Closes cracks: welds the vertices of open edges to each other, and joins T-junctions. A vertex that is on no open
/// edge never moves. Widths are metres.
/// </summary>
internal sealed class Cracks
{
    /// <summary>A gap is a crack only if it is under this share of the open edges beside it.</summary>
    private const double ShareOfEdge = 0.25;

    /// <summary>
    /// Metres. A gap up to this is judged by the longest edge beside it, so that slivers weld. A wider one is judged by
    /// the shortest, so that a small hole is filled and not pulled shut.
    /// </summary>
    public const double Narrow = 0.1;

    /// <summary>Metres. A gap this small is rounding, however short the edges beside it.</summary>
    public const double Rounding = 0.002;

    /// <summary>How many vertices were welded to another, or put into an edge.</summary>
    public int Joints { get; private set; }

    /// <summary>The widest gap that was closed, in metres.</summary>
    public double Widest { get; private set; }

    /// <summary>The area of the slivers that were added across gaps, in m².</summary>
    public double BridgedArea { get; private set; }

    /// <summary>Joins the vertices of open edges that are within a width of each other.</summary>
    public EdgeMesh Weld(EdgeMesh mesh, double width)
    {
        var reaches = Reaches(mesh, width);
        int[] vertices = [.. reaches.Keys];
        var tree = new BoxTree(Array.ConvertAll(vertices, vertex => Around(mesh, vertex, 0)));
        Dictionary<int, int> weldedTo = [];
        var before = Joints;
        foreach (var kept in vertices.Where(vertex => weldedTo.TryAdd(vertex, vertex)))
        {
            var near = tree.Find(Around(mesh, kept, reaches[kept]).Overlaps);
            foreach (var other in near.Select(found => vertices[found]))
            {
                var gap = (mesh.Vertices[other] - mesh.Vertices[kept]).Length;
                if (gap <= Math.Min(reaches[kept], reaches[other]) && weldedTo.TryAdd(other, kept))
                    Count(gap);
            }
        }
        int Welded(int vertex) => weldedTo.GetValueOrDefault(vertex, vertex);
        return Joints == before
            ? mesh
            : mesh.With(mesh.Triangles.Select(one => new Triangle(Welded(one.A), Welded(one.B), Welded(one.C))));
    }

    /// <summary>Puts into each open edge the vertices of other open edges that are within a width of it.</summary>
    public EdgeMesh JoinTJunctions(EdgeMesh mesh, double width)
    {
        var junctions = FindJunctions(mesh, width);
        if (junctions.Count == 0)
            return mesh;
        List<Triangle> done = [];
        var waiting = new Queue<Triangle>(mesh.Triangles);
        while (waiting.TryDequeue(out var triangle))
        {
            for (var turn = 0; turn < 3 && !junctions.ContainsKey(Edge.Between(triangle.A, triangle.B)); turn++)
                triangle = triangle.Rotated();
            if (!junctions.Remove(Edge.Between(triangle.A, triangle.B), out var between))
            {
                done.Add(triangle);
                continue;
            }
            var start = mesh.Vertices[triangle.A];
            int[] chain = [triangle.A, .. between.OrderBy(one => (mesh.Vertices[one] - start).Length), triangle.B];

            // Splitting the triangle would bend it across a real gap, so there it is kept and slivers are added.
            var isBridged = width > Rounding;
            if (isBridged)
                waiting.Enqueue(triangle);
            for (var n = 1; n < chain.Length; n++)
            {
                var part = new Triangle(chain[n - 1], chain[n], isBridged ? triangle.A : triangle.C);
                waiting.Enqueue(part);
                BridgedArea += isBridged ? mesh.Area(part) : 0;
            }
        }
        return mesh.With(done);
    }

    /// <summary>For each vertex of an open edge, the widest gap that it may close.</summary>
    private static Dictionary<int, double> Reaches(EdgeMesh mesh, double width)
    {
        double Reach(IEnumerable<Edge> edges)
        {
            var beside = width > Narrow ? edges.Min(mesh.Length) : edges.Max(mesh.Length);
            return Math.Min(width, Math.Max(Rounding, ShareOfEdge * beside));
        }
        return mesh.OpenEdgesByVertex().ToDictionary(edges => edges.Key, Reach);
    }

    private static Bounds Around(EdgeMesh mesh, int vertex, double reach) =>
        new Bounds(mesh.Vertices[vertex], mesh.Vertices[vertex]).Grown(reach, reach);

    private void Count(double gap)
    {
        Joints++;
        Widest = Math.Max(Widest, gap);
    }

    /// <summary>For edges of one triangle only, the vertices of other open edges that lie along them.</summary>
    private Dictionary<Edge, List<int>> FindJunctions(EdgeMesh mesh, double width)
    {
        var edges = Array.FindAll(mesh.OpenEdges, edge => mesh.Sharing[edge].Count() == 1);
        var tree = new BoxTree([.. edges.Select(edge => Around(mesh, edge.Low, 0).With(mesh.Vertices[edge.High]))]);
        Dictionary<Edge, List<int>> junctions = [];
        foreach (var (vertex, reach) in Reaches(mesh, width))
        {
            var near = tree.Find(Around(mesh, vertex, reach).Overlaps)
                .ConvertAll(found => edges[found])
                .FindAll(edge => Gap(mesh, vertex, edge) <= reach);
            if (near.Count == 0)
                continue;
            var nearest = near.MinBy(edge => Gap(mesh, vertex, edge));
            junctions.TryAdd(nearest, []);
            junctions[nearest].Add(vertex);
            Count(Gap(mesh, vertex, nearest));
        }
        return junctions;
    }

    /// <summary>Infinite where the vertex is not beside the edge, or is a corner of the edge's own triangle.</summary>
    private static double Gap(EdgeMesh mesh, int vertex, Edge edge)
    {
        var line = mesh.Vertices[edge.High] - mesh.Vertices[edge.Low];
        var offset = mesh.Vertices[vertex] - mesh.Vertices[edge.Low];
        var along = offset.Dot(line) / line.Dot(line);
        return along is > 0 and < 1 && !mesh.Triangles[mesh.Sharing[edge].First()].Corners().Contains(vertex)
            ? (offset - line * along).Length
            : double.PositiveInfinity;
    }
}
