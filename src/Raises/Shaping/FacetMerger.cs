using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Merges the coplanar facets of a mesh by edge collapse, which moves a vertex onto a neighbour. It removes only
/// vertices that lie inside a flat face or on a straight crease, so the surface does not move.
/// </summary>
internal sealed class FacetMerger
{
    /// <summary>A point within this many metres of a plane counts as lying on it.</summary>
    private const double PlaneTolerance = 1e-7;

    /// <summary>
    /// No triangle is made narrower than this, in metres, so that rounding its vertices cannot flip it.
    /// </summary>
    private const double MinTriangleWidth = 0.03;

    /// <summary>Marks the corners of a deleted triangle.</summary>
    private const int Deleted = -1;

    private readonly Point3[] _vertices;

    /// <summary>The vertex at each corner. Each three corners in turn are one triangle.</summary>
    private readonly int[] _corners;

    /// <summary>For each vertex, its positions in <see cref="_corners"/>.</summary>
    private readonly List<int>[] _cornersAt;

    private FacetMerger(Mesh solid)
    {
        _vertices = solid.Vertices;
        _corners = [.. solid.Corners];

        // A vertex of a wall is in at most eight triangles.
        _cornersAt = Array.ConvertAll(_vertices, _ => new List<int>(capacity: 8));
        for (var corner = 0; corner < _corners.Length; corner++)
            _cornersAt[_corners[corner]].Add(corner);
    }

    /// <param name="solid">Closed, and near the origin so that its coordinates are precise.</param>
    public static Mesh Merge(Mesh solid)
    {
        var merger = new FacetMerger(solid);
        merger.RemoveVertices();
        return merger.ToMesh();
    }

    private static int FirstCornerOfTriangle(int corner) => corner - corner % 3;

    private void RemoveVertices()
    {
        bool removedAny;
        do
        {
            removedAny = false;
            for (var vertex = 0; vertex < _vertices.Length; vertex++)
                removedAny |= TryRemove(vertex);
        } while (removedAny);
    }

    private Mesh ToMesh()
    {
        int[] kept = [.. Enumerable.Range(0, _vertices.Length).Where(vertex => _cornersAt[vertex].Count > 0)];
        var corners = _corners.Where(vertex => vertex != Deleted).Select(vertex => Array.BinarySearch(kept, vertex));
        return new Mesh(Array.ConvertAll(kept, vertex => _vertices[vertex]), [.. corners]);
    }

    private int NextVertex(int corner) => _corners[FirstCornerOfTriangle(corner) + (corner + 1) % 3];

    private int PreviousVertex(int corner) => _corners[FirstCornerOfTriangle(corner) + (corner + 2) % 3];

    /// <summary>True if a vertex is at one of the other two corners of this corner's triangle.</summary>
    private bool SharesTriangle(int corner, int vertex) =>
        NextVertex(corner) == vertex || PreviousVertex(corner) == vertex;

    private bool TryRemove(int vertex)
    {
        foreach (var corner in _cornersAt[vertex])
        {
            var neighbour = NextVertex(corner);
            if (CollapseKeepsSurface(vertex, neighbour) && CollapseKeepsManifold(vertex, neighbour))
            {
                Collapse(vertex, neighbour);
                return true;
            }
        }
        return false;
    }

    /// <summary>True if every triangle that remains keeps its plane and its orientation, and is wide enough.</summary>
    private bool CollapseKeepsSurface(int vertex, int target)
    {
        var from = _vertices[vertex];
        var to = _vertices[target];
        foreach (var corner in _cornersAt[vertex])
        {
            if (SharesTriangle(corner, target))
                continue;

            var b = _vertices[NextVertex(corner)];
            var c = _vertices[PreviousVertex(corner)];
            var normal = (b - from).Cross(c - from);
            normal *= 1 / normal.Length;
            if (Math.Abs(normal.Dot(to - from)) > PlaneTolerance)
                return false;

            var twiceSignedArea = (b - to).Cross(c - to).Dot(normal);
            var longestSide = Math.Max((c - b).Length, Math.Max((b - to).Length, (c - to).Length));
            if (twiceSignedArea < MinTriangleWidth * longestSide)
                return false;
        }
        return true;
    }

    /// <summary>
    /// The link condition: the two vertices have exactly two neighbours in common. With a third, two edges would
    /// become one.
    /// </summary>
    private bool CollapseKeepsManifold(int vertex, int target)
    {
        var commonNeighbours = 0;
        foreach (var corner in _cornersAt[vertex])
        {
            if (AreNeighbours(target, NextVertex(corner)))
                commonNeighbours++;
        }
        return commonNeighbours == 2;
    }

    private bool AreNeighbours(int vertex, int other)
    {
        foreach (var corner in _cornersAt[vertex])
        {
            if (NextVertex(corner) == other)
                return true;
        }
        return false;
    }

    /// <summary>Deletes the two triangles on the edge, and gives the vertex's other triangles to the target.</summary>
    private void Collapse(int vertex, int target)
    {
        foreach (var corner in _cornersAt[vertex].ToArray())
        {
            if (SharesTriangle(corner, target))
            {
                DeleteTriangle(FirstCornerOfTriangle(corner));
            }
            else
            {
                _corners[corner] = target;
                _cornersAt[target].Add(corner);
            }
        }
        _cornersAt[vertex].Clear();
    }

    private void DeleteTriangle(int firstCorner)
    {
        for (var corner = firstCorner; corner < firstCorner + 3; corner++)
        {
            _cornersAt[_corners[corner]].Remove(corner);
            _corners[corner] = Deleted;
        }
    }
}
