using System.Runtime.InteropServices;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Site;

/// <summary>
/// Simplifies a mesh by merging the vertices in each cell of a grid into their mean, and dropping the triangles that
/// collapse. A closed mesh stays closed.
/// </summary>
internal static class VertexClustering
{
    /// <summary>The first cell size to try, in metres. Finer detail does not show on a mine's plans.</summary>
    private const double InitialCellSize = 0.25;

    /// <summary>
    /// The cell size grows by at least this factor between attempts, so that few attempts are needed.
    /// </summary>
    private const double MinGrowth = 1.2;

    /// <summary>
    /// The cell size grows by at most this factor between attempts, so that it does not overshoot far.
    /// </summary>
    private const double MaxGrowth = 2;

    /// <summary>
    /// Cells are this many times larger outside the window, so that most triangles are spent near the stopes.
    /// </summary>
    private const double CoarseningOutsideWindow = 4;

    /// <param name="window">The box in which the most detail is kept.</param>
    /// <param name="maxTriangles">A mesh that has no more than this many is returned unchanged.</param>
    public static DrawnMesh Simplify(Mesh mesh, Bounds window, int maxTriangles)
    {
        if (mesh.TriangleCount <= maxTriangles)
            return new DrawnMesh(mesh, CellSize: null);
        var cellSize = InitialCellSize;
        while (true)
        {
            var simplified = MergeVertices(mesh, window, cellSize);
            if (simplified.TriangleCount <= maxTriangles)
                return new DrawnMesh(simplified, cellSize);

            // The number of triangles of a surface is inversely proportional to the square of the cell size.
            var growth = Math.Sqrt((double)simplified.TriangleCount / maxTriangles);
            cellSize *= Math.Clamp(growth, MinGrowth, MaxGrowth);
        }
    }

    private static Mesh MergeVertices(Mesh mesh, Bounds window, double cellSize)
    {
        Dictionary<Cell, int> clusterOfCell = [];
        List<Cluster> clusters = [];
        var clusterOfVertex = new int[mesh.Vertices.Length];
        foreach (var (index, vertex) in mesh.Vertices.Index())
        {
            var cell = CellOf(vertex, window, cellSize);
            ref var cluster = ref CollectionsMarshal.GetValueRefOrAddDefault(clusterOfCell, cell, out var exists);
            if (!exists)
            {
                cluster = clusters.Count;
                clusters.Add(default);
            }
            clusters[cluster] = clusters[cluster].With(vertex);
            clusterOfVertex[index] = cluster;
        }

        var builder = new MeshBuilder<int>(cluster => clusters[cluster].Mean);
        for (var corner = 0; corner < mesh.Corners.Length; corner += 3)
        {
            var a = clusterOfVertex[mesh.Corners[corner]];
            var b = clusterOfVertex[mesh.Corners[corner + 1]];
            var c = clusterOfVertex[mesh.Corners[corner + 2]];
            if (a != b && b != c && c != a)
                builder.AddTriangle(a, b, c);
        }
        return builder.ToMesh();
    }

    private static Cell CellOf(Point3 vertex, Bounds window, double cellSize)
    {
        var isInWindow = window.Overlaps(new Bounds(vertex, vertex));
        var size = isInWindow ? cellSize : cellSize * CoarseningOutsideWindow;
        var scaled = vertex * (1 / size);
        return new Cell(isInWindow, Math.Floor(scaled.X), Math.Floor(scaled.Y), Math.Floor(scaled.Z));
    }

    /// <summary>
    /// A cell of the fine grid or of the coarse one. Its indices are doubles, so they cannot overflow.
    /// </summary>
    private readonly record struct Cell(bool IsInWindow, double I, double J, double K);

    /// <summary>The vertices in one cell.</summary>
    private readonly record struct Cluster(Point3 Sum, int Count)
    {
        public Point3 Mean => Sum * (1.0 / Count);

        public Cluster With(Point3 vertex) => new(Sum + vertex, Count + 1);
    }
}
