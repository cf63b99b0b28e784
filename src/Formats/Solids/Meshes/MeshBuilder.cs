using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>
/// Collects faces into one mesh for each name, and welds vertices that are exactly equal. It neither repairs nor
/// reorients anything.
/// </summary>
/// <param name="warnings">Receives the polygons that cannot be triangulated exactly.</param>
internal sealed class MeshBuilder(ReadWarnings? warnings = null)
{
    private readonly OrderedDictionary<string, Part> _parts = [];

    /// <summary>Welds triangles into one mesh. At least one of them must have three distinct corners.</summary>
    public static Mesh Weld(IEnumerable<(Point3 A, Point3 B, Point3 C)> triangles)
    {
        var builder = new MeshBuilder();
        foreach (var (a, b, c) in triangles)
            builder.AddTriangle("", a, b, c);
        return builder.Build()[0].Mesh;
    }

    /// <summary>Adds a triangle, unless two of its corners are equal.</summary>
    public void AddTriangle(string name, Point3 a, Point3 b, Point3 c)
    {
        if (!_parts.TryGetValue(name, out var part))
        {
            part = new Part();
            _parts.Add(name, part);
        }
        if (a == b || b == c || c == a)
            return;
        part.AddCorner(a);
        part.AddCorner(b);
        part.AddCorner(c);
    }

    /// <summary>Adds a convex or concave polygon. A corner that equals the one before it is dropped.</summary>
    public void AddPolygon(string name, ReadOnlySpan<Point3> polygon)
    {
        var corners = RemoveRepeatedCorners(polygon);
        if (corners.Count < 3)
            return;
        if (corners.Count == 3)
        {
            AddTriangle(name, corners[0], corners[1], corners[2]);
            return;
        }

        var indices = PolygonTriangulator.Triangulate(corners, out var isExact);
        for (var n = 0; n < indices.Count; n += 3)
            AddTriangle(name, corners[indices[n]], corners[indices[n + 1]], corners[indices[n + 2]]);
        if (!isExact)
            warnings?.CountInexactFace(Wording.Point(corners[0]));
    }

    /// <summary>The meshes that have triangles, in the order in which their names first appeared.</summary>
    public NamedMesh[] Build() =>
        [.. _parts.Where(part => !part.Value.IsEmpty).Select(part => new NamedMesh(part.Key, part.Value.ToMesh()))];

    private static List<Point3> RemoveRepeatedCorners(ReadOnlySpan<Point3> polygon)
    {
        var corners = new List<Point3>(polygon.Length);
        foreach (var corner in polygon)
        {
            if (corners.Count == 0 || corner != corners[^1])
                corners.Add(corner);
        }
        if (corners.Count > 1 && corners[0] == corners[^1])
            corners.RemoveAt(corners.Count - 1);
        return corners;
    }

    /// <summary>The triangles that have been added under one name.</summary>
    private sealed class Part
    {
        private readonly OrderedDictionary<Point3, int> _vertexIndices = [];
        private readonly List<int> _corners = [];

        public bool IsEmpty => _corners.Count == 0;

        public void AddCorner(Point3 position)
        {
            _vertexIndices.TryAdd(position, _vertexIndices.Count);
            _corners.Add(_vertexIndices[position]);
        }

        public Mesh ToMesh() => new([.. _vertexIndices.Keys], [.. _corners]);
    }
}
