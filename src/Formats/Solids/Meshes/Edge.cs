namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>An undirected edge of a mesh, as the lower and the higher of its two vertex indices.</summary>
internal readonly record struct Edge(int Low, int High)
{
    public static Edge Between(int a, int b) => new(Math.Min(a, b), Math.Max(a, b));

    /// <summary>The end of the edge that is not <paramref name="vertex"/>.</summary>
    public int OtherEnd(int vertex) => Low == vertex ? High : Low;
}
