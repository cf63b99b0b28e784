using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads Wavefront OBJ: one mesh for each object (<c>o</c>).</summary>
internal static class ObjReader
{
    public static NamedMesh[] Read(string path)
    {
        using var lines = new LineReader(path);
        var (meshes, vertices, name) = (new MeshBuilder(), new List<Point3>(), "");
        while (lines.Next(out var line))
        {
            var words = line.ToString().Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            switch (words)
            {
                case ["v", var x, var y, var z, ..]:
                    vertices.Add(new(lines.Coordinate(x), lines.Coordinate(y), lines.Coordinate(z)));
                    break;
                case ["f", _, _, _, ..]:
                    meshes.Add(name, [.. words.Skip(1).Select(word => Corner(lines, vertices, word))]);
                    break;
                case ["v" or "f", ..]:
                    throw lines.Error("a vertex needs three coordinates, and a face three corners. Export the file again.");
                case ["o", .. var rest]:
                    name = string.Join(' ', rest);
                    break;
            }
        }
        return meshes.Build();
    }

    private static Point3 Corner(LineReader lines, List<Point3> vertices, string word)
    {
        var number = lines.Integer(word.Split('/')[0]);
        var index = number < 0 ? vertices.Count + number : number - 1;
        return index >= 0 && index < vertices.Count
            ? vertices[index]
            : throw lines.Error($"the face names vertex {number}, and there are {vertices.Count} so far. Export the file again.");
    }
}
