using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Repair;

/// <summary>An immutable mesh that knows which triangles share each of its edges. Lengths are metres.</summary>
internal sealed class AdjacencyMesh
{
    public AdjacencyMesh(Mesh mesh)
        : this(mesh.Vertices, mesh.Corners.Chunk(3).Select(corners => new Triangle(corners[0], corners[1], corners[2])))
    { }

    private AdjacencyMesh(Point3[] vertices, IEnumerable<Triangle> triangles)
    {
        Vertices = vertices;
        Triangles = [.. triangles.Where(triangle => !triangle.IsDegenerate)];
        TrianglesByEdge = Enumerable
            .Range(0, Triangles.Length)
            .SelectMany(triangle => Triangles[triangle].Edges(), (triangle, edge) => (triangle, edge))
            .ToLookup(side => side.edge, side => side.triangle);
        OpenEdges = [.. TrianglesByEdge.Where(edge => edge.Count() % 2 == 1).Select(edge => edge.Key)];
    }

    public Point3[] Vertices { get; }

    public Triangle[] Triangles { get; }

    /// <summary>The indices of the triangles that share each edge.</summary>
    public ILookup<Edge, int> TrianglesByEdge { get; }

    /// <summary>The edges that an odd number of triangles share. A closed mesh has none.</summary>
    public Edge[] OpenEdges { get; }

    /// <summary>Returns a mesh of other triangles on the same vertices. Degenerate triangles are dropped.</summary>
    public AdjacencyMesh WithTriangles(IEnumerable<Triangle> triangles) => new(Vertices, triangles);

    /// <summary>Returns the mesh without the triangles that have these indices.</summary>
    public AdjacencyMesh WithoutTriangles(HashSet<int> indices) =>
        WithTriangles(Triangles.Where((_, index) => !indices.Contains(index)));

    /// <summary>True if exactly one triangle has the edge.</summary>
    public bool IsBoundary(Edge edge) => TrianglesByEdge[edge].Count() == 1;

    public ILookup<int, Edge> GroupOpenEdgesByVertex() =>
        OpenEdges
            .SelectMany(edge => (int[])[edge.Low, edge.High], (edge, vertex) => (edge, vertex))
            .ToLookup(end => end.vertex, end => end.edge);

    /// <summary>The number of half-edges from one vertex to another, minus the number that run back.</summary>
    public int NetHalfEdges(int from, int to) =>
        TrianglesByEdge[Edge.Between(from, to)].Sum(triangle => Triangles[triangle].HasHalfEdge(from, to) ? 1 : -1);

    public double Length(Edge edge) => (Vertices[edge.High] - Vertices[edge.Low]).Length;

    public double Area(Triangle triangle) => Mesh.AreaOf(PositionsOf(triangle));

    /// <summary>The total area of the triangles that have these indices.</summary>
    public double Area(IEnumerable<int> triangles) => triangles.Sum(triangle => Area(Triangles[triangle]));

    public double TotalArea() => Triangles.Sum(Area);

    /// <summary>Returns the groups of triangles that are connected across edges.</summary>
    public List<List<int>> FindConnectedComponents() => FindComponents(maxTrianglesPerEdge: int.MaxValue);

    /// <summary>
    /// Returns the groups of triangles that are connected across edges which only two triangles share.
    /// </summary>
    public List<List<int>> FindManifoldComponents() => FindComponents(maxTrianglesPerEdge: 2);

    /// <summary>Converts to a plain mesh with no unused vertex. There must be at least one triangle.</summary>
    public Mesh ToMesh() => MeshBuilder.Weld(Triangles.Select(PositionsOf));

    private List<List<int>> FindComponents(int maxTrianglesPerEdge)
    {
        IEnumerable<int> NeighboursOf(int triangle) =>
            Triangles[triangle]
                .Edges()
                .Select(edge => TrianglesByEdge[edge])
                .Where(neighbours => neighbours.Count() <= maxTrianglesPerEdge)
                .SelectMany(neighbours => neighbours);

        return Graphs.ConnectedComponents(Enumerable.Range(0, Triangles.Length), NeighboursOf);
    }

    private (Point3 A, Point3 B, Point3 C) PositionsOf(Triangle triangle) =>
        (Vertices[triangle.A], Vertices[triangle.B], Vertices[triangle.C]);
}
