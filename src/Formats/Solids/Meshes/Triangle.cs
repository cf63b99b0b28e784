namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>A triangle as three vertex indices, in winding order.</summary>
internal readonly record struct Triangle(int A, int B, int C)
{
    /// <summary>True if the triangle uses a vertex twice.</summary>
    public bool IsDegenerate => A == B || B == C || C == A;

    public int[] Corners() => [A, B, C];

    public Edge[] Edges() => [Edge.Between(A, B), Edge.Between(B, C), Edge.Between(C, A)];

    /// <summary>The same triangle with the same winding, starting at B.</summary>
    public Triangle Rotated() => new(B, C, A);

    public bool HasVertex(int vertex) => A == vertex || B == vertex || C == vertex;

    /// <summary>True if a side of the triangle runs between these vertices, in this direction.</summary>
    public bool HasHalfEdge(int from, int to) =>
        (A == from && B == to) || (B == from && C == to) || (C == from && A == to);
}
