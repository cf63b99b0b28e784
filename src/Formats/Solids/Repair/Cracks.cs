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
    public Skin Weld(Skin skin, double width)
    {
        var reaches = Reaches(skin, width);
        int[] vertices = [.. reaches.Keys];
        var tree = new BoxTree(Array.ConvertAll(vertices, vertex => Around(skin, vertex, 0)));
        Dictionary<int, int> weldedTo = [];
        var before = Joints;
        foreach (var kept in vertices.Where(vertex => weldedTo.TryAdd(vertex, vertex)))
        {
            var near = tree.Find(Around(skin, kept, reaches[kept]).Overlaps);
            foreach (var other in near.Select(found => vertices[found]))
            {
                var gap = (skin.Vertices[other] - skin.Vertices[kept]).Length;
                if (gap <= Math.Min(reaches[kept], reaches[other]) && weldedTo.TryAdd(other, kept))
                    Count(gap);
            }
        }
        int Welded(int vertex) => weldedTo.GetValueOrDefault(vertex, vertex);
        return Joints == before
            ? skin
            : skin.With(skin.Triangles.Select(one => new Triangle(Welded(one.A), Welded(one.B), Welded(one.C))));
    }

    /// <summary>Puts into each open edge the vertices of other open edges that are within a width of it.</summary>
    public Skin JoinTJunctions(Skin skin, double width)
    {
        var junctions = FindJunctions(skin, width);
        if (junctions.Count == 0)
            return skin;
        List<Triangle> done = [];
        var waiting = new Queue<Triangle>(skin.Triangles);
        while (waiting.TryDequeue(out var triangle))
        {
            for (var turn = 0; turn < 3 && !junctions.ContainsKey(Edge.Between(triangle.A, triangle.B)); turn++)
                triangle = triangle.Rotated();
            if (!junctions.Remove(Edge.Between(triangle.A, triangle.B), out var between))
            {
                done.Add(triangle);
                continue;
            }
            var start = skin.Vertices[triangle.A];
            int[] chain = [triangle.A, .. between.OrderBy(one => (skin.Vertices[one] - start).Length), triangle.B];

            // Splitting the triangle would bend it across a real gap, so there it is kept and slivers are added.
            var isBridged = width > Rounding;
            if (isBridged)
                waiting.Enqueue(triangle);
            for (var n = 1; n < chain.Length; n++)
            {
                var part = new Triangle(chain[n - 1], chain[n], isBridged ? triangle.A : triangle.C);
                waiting.Enqueue(part);
                BridgedArea += isBridged ? skin.Area(part) : 0;
            }
        }
        return skin.With(done);
    }

    /// <summary>For each vertex of an open edge, the widest gap that it may close.</summary>
    private static Dictionary<int, double> Reaches(Skin skin, double width)
    {
        double Reach(IEnumerable<Edge> edges)
        {
            var beside = width > Narrow ? edges.Min(skin.Length) : edges.Max(skin.Length);
            return Math.Min(width, Math.Max(Rounding, ShareOfEdge * beside));
        }
        return skin.OpenEdgesByVertex().ToDictionary(edges => edges.Key, Reach);
    }

    private static Bounds Around(Skin skin, int vertex, double reach) =>
        new Bounds(skin.Vertices[vertex], skin.Vertices[vertex]).Grown(reach, reach);

    private void Count(double gap)
    {
        Joints++;
        Widest = Math.Max(Widest, gap);
    }

    /// <summary>For edges of one triangle only, the vertices of other open edges that lie along them.</summary>
    private Dictionary<Edge, List<int>> FindJunctions(Skin skin, double width)
    {
        var edges = Array.FindAll(skin.OpenEdges, edge => skin.Sharing[edge].Count() == 1);
        var tree = new BoxTree([.. edges.Select(edge => Around(skin, edge.Low, 0).With(skin.Vertices[edge.High]))]);
        Dictionary<Edge, List<int>> junctions = [];
        foreach (var (vertex, reach) in Reaches(skin, width))
        {
            var near = tree.Find(Around(skin, vertex, reach).Overlaps).ConvertAll(found => edges[found])
                .FindAll(edge => Gap(skin, vertex, edge) <= reach);
            if (near.Count == 0)
                continue;
            var nearest = near.MinBy(edge => Gap(skin, vertex, edge));
            junctions.TryAdd(nearest, []);
            junctions[nearest].Add(vertex);
            Count(Gap(skin, vertex, nearest));
        }
        return junctions;
    }

    /// <summary>Infinite where the vertex is not beside the edge, or is a corner of the edge's own triangle.</summary>
    private static double Gap(Skin skin, int vertex, Edge edge)
    {
        var line = skin.Vertices[edge.High] - skin.Vertices[edge.Low];
        var offset = skin.Vertices[vertex] - skin.Vertices[edge.Low];
        var along = offset.Dot(line) / line.Dot(line);
        return along is > 0 and < 1 && !skin.Triangles[skin.Sharing[edge].First()].Corners().Contains(vertex)
            ? (offset - line * along).Length
            : double.PositiveInfinity;
    }
}
