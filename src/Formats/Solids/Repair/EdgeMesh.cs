using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Repair;

/// <summary>An edge between two vertices, whichever way it runs.</summary>
internal readonly record struct Edge(int Low, int High)
{
    public static Edge Between(int a, int b) => new(Math.Min(a, b), Math.Max(a, b));
}

/// <summary>Three vertices, in the order that they are wound.</summary>
internal readonly record struct Triangle(int A, int B, int C)
{
    public int[] Corners() => [A, B, C];

    public Edge[] Edges() => [Edge.Between(A, B), Edge.Between(B, C), Edge.Between(C, A)];

    /// <summary>The same triangle, starting at B.</summary>
    public Triangle Rotated() => new(B, C, A);

    public bool Runs(int from, int to) => (A == from && B == to) || (B == from && C == to) || (C == from && A == to);
}

/// <summary>A mesh under repair, with the triangles on each of its edges. Lengths are metres.</summary>
internal sealed class EdgeMesh
{
    public EdgeMesh(Mesh mesh)
        : this(mesh.Vertices, mesh.Corners.Chunk(3).Select(corners => new Triangle(corners[0], corners[1], corners[2])))
    { }

    private EdgeMesh(Point3[] vertices, IEnumerable<Triangle> triangles)
    {
        Vertices = vertices;
        Triangles = [.. triangles.Where(one => one.A != one.B && one.B != one.C && one.C != one.A)];
        Sharing = Enumerable
            .Range(0, Triangles.Length)
            .SelectMany(triangle => Triangles[triangle].Edges(), (triangle, edge) => (triangle, edge))
            .ToLookup(side => side.edge, side => side.triangle);
        OpenEdges = [.. Sharing.Where(triangles => triangles.Count() % 2 == 1).Select(triangles => triangles.Key)];
    }

    public Point3[] Vertices { get; }

    public Triangle[] Triangles { get; }

    /// <summary>The numbers of the triangles on each edge.</summary>
    public ILookup<Edge, int> Sharing { get; }

    /// <summary>The edges that an odd number of triangles share. A closed mesh has none.</summary>
    public Edge[] OpenEdges { get; }

    /// <summary>Other triangles on the same vertices. One that repeats a vertex is dropped.</summary>
    public EdgeMesh With(IEnumerable<Triangle> triangles) => new(Vertices, triangles);

    public ILookup<int, Edge> OpenEdgesByVertex() =>
        OpenEdges
            .SelectMany(edge => (int[])[edge.Low, edge.High], (edge, vertex) => (edge, vertex))
            .ToLookup(end => end.vertex, end => end.edge);

    /// <summary>How many more triangles run along an edge this way than the other.</summary>
    public int NetRuns(int from, int to) =>
        Sharing[Edge.Between(from, to)].Sum(triangle => Triangles[triangle].Runs(from, to) ? 1 : -1);

    public double Length(Edge edge) => (Vertices[edge.High] - Vertices[edge.Low]).Length;

    public double Area(Triangle triangle) => Mesh.AreaOf(PointsOf(triangle));

    public double Area(IEnumerable<int> triangles) => triangles.Sum(triangle => Area(Triangles[triangle]));

    /// <summary>The groups of triangles that hang together across edges.</summary>
    /// <param name="mostSharing">An edge with more triangles than this joins none of them.</param>
    public List<List<int>> Pieces(int mostSharing = int.MaxValue) =>
        Graphs.ConnectedComponents(Enumerable.Range(0, Triangles.Length), triangle =>
            Triangles[triangle]
                .Edges()
                .Select(edge => Sharing[edge])
                .Where(sharing => sharing.Count() <= mostSharing)
                .SelectMany(sharing => sharing)
        );

    /// <summary>The mesh, with no unused vertex. There must be a triangle.</summary>
    public Mesh ToMesh() => MeshBuilder.Joined(Triangles.Select(PointsOf));

    private (Point3 A, Point3 B, Point3 C) PointsOf(Triangle triangle) =>
        (Vertices[triangle.A], Vertices[triangle.B], Vertices[triangle.C]);
}
