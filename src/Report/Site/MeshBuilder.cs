using System.Runtime.InteropServices;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Site;

/// <summary>Gathers triangles whose corners are named by keys. Corners with equal keys share one vertex.</summary>
/// <param name="positionOf">Asked once for each key that a triangle uses.</param>
internal sealed class MeshBuilder<TKey>(Func<TKey, Point3> positionOf)
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> _indices = [];
    private readonly List<Point3> _vertices = [];
    private readonly List<int> _corners = [];

    public int TriangleCount => _corners.Count / 3;

    public void AddTriangle(TKey a, TKey b, TKey c) => _corners.AddRange([IndexOf(a), IndexOf(b), IndexOf(c)]);

    public void AddQuadrilateral(TKey a, TKey b, TKey c, TKey d)
    {
        AddTriangle(a, b, c);
        AddTriangle(a, c, d);
    }

    public Mesh ToMesh() => new([.. _vertices], [.. _corners]);

    private int IndexOf(TKey key)
    {
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(_indices, key, out var seen);
        if (!seen)
        {
            index = _vertices.Count;
            _vertices.Add(positionOf(key));
        }
        return index;
    }
}
