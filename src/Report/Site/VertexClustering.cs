using System.Runtime.InteropServices;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Site;

/// <summary>
/// Simplifies a mesh by merging the vertices in each cell of a grid into their mean, and dropping the triangles that
/// collapse. A closed mesh stays closed.
/// </summary>
internal static class VertexClustering
{
    /// <summary>Metres. Finer detail than this does not show on a mine's plans.</summary>
    private const double FirstCell = 0.25;

    /// <summary>The least factor by which the cell grows between tries.</summary>
    private const double MinGrowth = 1.2;

    /// <summary>
    /// Cells are this many times larger outside the window, so that most triangles are spent near the stopes.
    /// </summary>
    private const double FarCoarsening = 4;

    /// <param name="window">The place that matters most.</param>
    /// <param name="most">The greatest number of triangles. A mesh that has no more is returned as it is.</param>
    public static DrawnMesh Simplify(Mesh mesh, Bounds window, int most)
    {
        if (mesh.TriangleCount <= most)
            return new DrawnMesh(mesh, null);
        var cell = FirstCell;
        while (true)
        {
            var merged = Merge(mesh, window, cell);
            if (merged.TriangleCount <= most)
                return new DrawnMesh(merged, cell);

            // A surface's triangles fall with the square of the cell. Doubling at most keeps from going far past.
            cell *= Math.Clamp(Math.Sqrt((double)merged.TriangleCount / most), MinGrowth, 2);
        }
    }

    private static Mesh Merge(Mesh mesh, Bounds window, double cell)
    {
        Dictionary<(bool Near, double I, double J, double K), int> clusters = [];
        List<(Point3 Sum, int Count)> totals = [];
        var clusterOf = new int[mesh.Vertices.Length];
        foreach (var (index, vertex) in mesh.Vertices.Index())
        {
            var near = window.Overlaps(new Bounds(vertex, vertex));
            var at = vertex * (1 / (near ? cell : cell * FarCoarsening));
            var key = (near, Math.Floor(at.X), Math.Floor(at.Y), Math.Floor(at.Z));
            ref var cluster = ref CollectionsMarshal.GetValueRefOrAddDefault(clusters, key, out var seen);
            if (!seen)
            {
                cluster = totals.Count;
                totals.Add(default);
            }
            totals[cluster] = (totals[cluster].Sum + vertex, totals[cluster].Count + 1);
            clusterOf[index] = cluster;
        }

        var builder = new MeshBuilder<int>(cluster => totals[cluster].Sum * (1.0 / totals[cluster].Count));
        for (var corner = 0; corner < mesh.Corners.Length; corner += 3)
        {
            var a = clusterOf[mesh.Corners[corner]];
            var b = clusterOf[mesh.Corners[corner + 1]];
            var c = clusterOf[mesh.Corners[corner + 2]];
            if (a != b && b != c && c != a)
                builder.AddTriangle(a, b, c);
        }
        return builder.ToMesh();
    }
}
