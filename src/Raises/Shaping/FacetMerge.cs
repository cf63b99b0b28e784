using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Removes the vertices that lie inside a flat face or along a straight crease. The surface does not move.
/// </summary>
internal sealed class FacetMerge
{
    /// <summary>Metres off a plane that still count as on it.</summary>
    private const double Flat = 1e-7;

    /// <summary>
    /// No triangle is made narrower than this, in metres, so that rounding its corners cannot turn it.
    /// </summary>
    private const double Narrowest = 0.03;

    private readonly Point3[] _vertices;
    private readonly int[] _corners;

    /// <summary>For each vertex, its places in <see cref="_corners"/>.</summary>
    private readonly List<int>[] _uses;

    private FacetMerge(Mesh solid)
    {
        _vertices = solid.Vertices;
        _corners = [.. solid.Corners];
        _uses = Array.ConvertAll(_vertices, _ => new List<int>(8));
        for (var corner = 0; corner < _corners.Length; corner++)
            _uses[_corners[corner]].Add(corner);
    }

    /// <param name="solid">Closed, and near the origin.</param>
    public static Mesh Merge(Mesh solid) => new FacetMerge(solid).Run();

    private Mesh Run()
    {
        for (var changed = true; changed; )
        {
            changed = false;
            for (var vertex = 0; vertex < _vertices.Length; vertex++)
                changed |= Remove(vertex);
        }
        int[] kept = [.. Enumerable.Range(0, _vertices.Length).Where(vertex => _uses[vertex].Count > 0)];
        return new Mesh(
            Array.ConvertAll(kept, vertex => _vertices[vertex]),
            [.. _corners.Where(v => v >= 0).Select(v => Array.BinarySearch(kept, v))]
        );
    }

    /// <summary>The vertex that comes some steps after a corner in its triangle.</summary>
    private int After(int corner, int steps) => _corners[corner - corner % 3 + (corner + steps) % 3];

    private bool Remove(int vertex)
    {
        foreach (var use in _uses[vertex])
        {
            if (After(use, 1) is var target && CanSlide(vertex, target))
            {
                Slide(vertex, target);
                return true;
            }
        }
        return false;
    }

    /// <summary>
    /// True where every triangle at the vertex keeps its plane and its facing as the vertex slides onto a neighbour.
    /// </summary>
    private bool CanSlide(int vertex, int target)
    {
        var from = _vertices[vertex];
        var to = _vertices[target];
        foreach (var use in _uses[vertex])
        {
            if (After(use, 1) == target || After(use, 2) == target)
                continue;
            var b = _vertices[After(use, 1)];
            var c = _vertices[After(use, 2)];
            var normal = (b - from).Cross(c - from);
            normal *= 1 / normal.Length;
            if (
                Math.Abs(normal.Dot(to - from)) > Flat
                || (b - to).Cross(c - to).Dot(normal)
                    < Narrowest * Math.Max((c - b).Length, Math.Max((b - to).Length, (c - to).Length))
            )
            {
                return false;
            }
        }

        // With a third neighbour in common, two edges would become one.
        return _uses[vertex].Count(use => _uses[target].Exists(other => After(other, 1) == After(use, 1))) == 2;
    }

    private void Slide(int vertex, int target)
    {
        foreach (var use in _uses[vertex].ToArray())
        {
            if (After(use, 1) != target && After(use, 2) != target)
            {
                _uses[_corners[use] = target].Add(use);
                continue;
            }
            for (var corner = use - use % 3; corner < use - use % 3 + 3; corner++)
            {
                _uses[_corners[corner]].Remove(corner);
                _corners[corner] = -1;
            }
        }
        _uses[vertex].Clear();
    }
}
