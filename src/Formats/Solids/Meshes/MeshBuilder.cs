using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>An object, layer or solid of a file, under the name that the file gives it.</summary>
internal sealed record NamedMesh(string Name, Mesh Mesh);

/// <summary>
/// Gathers faces into meshes by name, joining corners that are exactly equal. Nothing is repaired or turned.
/// </summary>
/// <param name="notes">Told of polygons that cannot be split exactly.</param>
internal sealed class MeshBuilder(ReadingNotes? notes = null)
{
    private readonly OrderedDictionary<string, (OrderedDictionary<Point3, int> Vertices, List<int> Corners)> _parts =
    [];

    /// <summary>One mesh of at least one triangle.</summary>
    public static Mesh Joined(IEnumerable<(Point3 A, Point3 B, Point3 C)> triangles)
    {
        var all = new MeshBuilder();
        foreach (var (a, b, c) in triangles)
            all.Add("", a, b, c);
        return all.Build()[0].Mesh;
    }

    /// <summary>Adds a triangle, unless two of its corners are equal.</summary>
    public void Add(string name, Point3 a, Point3 b, Point3 c)
    {
        if (!_parts.TryGetValue(name, out var part))
            _parts[name] = part = ([], []);
        if (a == b || b == c || c == a)
            return;
        foreach (var corner in (ReadOnlySpan<Point3>)[a, b, c])
        {
            part.Vertices.TryAdd(corner, part.Vertices.Count);
            part.Corners.Add(part.Vertices[corner]);
        }
    }

    /// <summary>Adds a polygon, convex or not. A corner that repeats its neighbour is dropped.</summary>
    public void Add(string name, ReadOnlySpan<Point3> face)
    {
        List<Point3> corners = new(face.Length);
        foreach (var corner in face)
        {
            if (corners.Count == 0 || corner != corners[^1])
                corners.Add(corner);
        }
        if (corners.Count > 1 && corners[0] == corners[^1])
            corners.RemoveAt(corners.Count - 1);
        if (corners.Count == 3)
            Add(name, corners[0], corners[1], corners[2]);
        if (corners.Count <= 3)
            return;
        var triangles = Polygon.Triangulate(corners, out var isExact);
        for (var n = 0; n < triangles.Count; n += 3)
            Add(name, corners[triangles[n]], corners[triangles[n + 1]], corners[triangles[n + 2]]);
        if (!isExact)
            notes?.InexactFace(Wording.Point(corners[0]));
    }

    public NamedMesh[] Build() =>
        [
            .. _parts
                .Where(part => part.Value.Corners.Count > 0)
                .Select(part => new NamedMesh(
                    part.Key,
                    new Mesh([.. part.Value.Vertices.Keys], [.. part.Value.Corners])
                )),
        ];
}
