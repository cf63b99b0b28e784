using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>An object, layer or solid of a file, under the name that the file gives it.</summary>
internal sealed record NamedMesh(string Name, Mesh Mesh);

/// <summary>Gathers faces into meshes by name, joining corners that are exactly equal. Nothing is repaired or turned.</summary>
internal sealed class MeshBuilder
{
    private readonly OrderedDictionary<string, (OrderedDictionary<Point3, int> Vertices, List<int> Corners)> _parts = [];

    /// <summary>One mesh of at least one triangle.</summary>
    public static Mesh Joined(IEnumerable<(Point3 A, Point3 B, Point3 C)> triangles)
    {
        var all = new MeshBuilder();
        foreach (var (a, b, c) in triangles)
            all.Add("", a, b, c);
        return all.Build()[0].Mesh;
    }

    /// <summary>Adds a convex face. A corner that repeats its neighbour is dropped.</summary>
    public void Add(string name, params ReadOnlySpan<Point3> face)
    {
        if (!_parts.TryGetValue(name, out var part))
            _parts[name] = part = ([], []);
        for (var n = 2; n < face.Length; n++)
        {
            if (face[0] == face[n - 1] || face[n - 1] == face[n] || face[n] == face[0])
                continue;
            foreach (var corner in (ReadOnlySpan<Point3>)[face[0], face[n - 1], face[n]])
            {
                part.Vertices.TryAdd(corner, part.Vertices.Count);
                part.Corners.Add(part.Vertices[corner]);
            }
        }
    }

    public NamedMesh[] Build() =>
    [
        .. _parts.Where(part => part.Value.Corners.Count > 0)
            .Select(part => new NamedMesh(part.Key, new([.. part.Value.Vertices.Keys], [.. part.Value.Corners]))),
    ];
}
