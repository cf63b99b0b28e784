using System.Runtime.InteropServices;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Site;

/// <summary>Builds a mesh from triangles whose corners are identified by keys. Equal keys share one vertex.</summary>
/// <param name="positionOf">Gives the position of a key's vertex. It is called once for each key that is used.</param>
internal sealed class MeshBuilder<TKey>(Func<TKey, Point3> positionOf)
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> _vertexIndices = [];
    private readonly List<Point3> _vertices = [];
    private readonly List<int> _corners = [];

    public int TriangleCount => _corners.Count / 3;

    public void AddTriangle(TKey a, TKey b, TKey c) =>
        _corners.AddRange([GetOrAddVertex(a), GetOrAddVertex(b), GetOrAddVertex(c)]);

    public void AddQuadrilateral(TKey a, TKey b, TKey c, TKey d)
    {
        AddTriangle(a, b, c);
        AddTriangle(a, c, d);
    }

    public Mesh ToMesh() => new([.. _vertices], [.. _corners]);

    private int GetOrAddVertex(TKey key)
    {
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(_vertexIndices, key, out var exists);
        if (!exists)
        {
            index = _vertices.Count;
            _vertices.Add(positionOf(key));
        }
        return index;
    }
}
