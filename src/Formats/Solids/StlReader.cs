using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads STL, binary or text.</summary>
internal static class StlReader
{
    private const int HeaderBytes = 84;
    private const int TriangleBytes = 50;

    public static NamedMesh[] Read(string path, ReadingNotes notes)
    {
        // A binary file may begin with "solid" too, so its length decides.
        using var file = new BinaryReader(InputFile.OpenRaw(path));
        var header = file.ReadBytes(HeaderBytes);
        if (
            header.Length < HeaderBytes
            || file.BaseStream.Length != HeaderBytes + (long)TriangleBytes * BitConverter.ToUInt32(header, 80)
        )
        {
            return ReadText(path, notes);
        }

        var meshes = new MeshBuilder();
        Point3 Next() => new(file.ReadSingle(), file.ReadSingle(), file.ReadSingle());
        Point3 Corner() =>
            Next() is { Length: < InputFile.MaxCoordinate } corner
                ? corner
                : throw new InputException(
                    $"{path}, byte {file.BaseStream.Position}: a corner is not a coordinate. Export the file again."
                );
        for (var left = BitConverter.ToUInt32(header, 80); left > 0; left--)
        {
            _ = Next();
            meshes.Add("", Corner(), Corner(), Corner());
            _ = file.ReadUInt16();
        }
        return meshes.Build();
    }

    private static NamedMesh[] ReadText(string path, ReadingNotes notes)
    {
        using var lines = new LineReader(path);
        var meshes = new MeshBuilder(notes);
        var corners = new List<Point3>();
        var open = false;
        var name = "";
        while (lines.Next(out var line))
        {
            var words = line.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            switch (words.FirstOrDefault()?.ToLowerInvariant())
            {
                case "solid":
                    open = true;
                    name = string.Join(' ', words.Skip(1));
                    break;
                case "vertex" when words.Length == 4:
                    corners.Add(
                        new Point3(lines.Coordinate(words[1]), lines.Coordinate(words[2]), lines.Coordinate(words[3]))
                    );
                    break;
                case "endloop" when corners.Count >= 3:
                    meshes.Add(name, [.. corners]);
                    corners.Clear();
                    break;
                case "endsolid" when corners.Count == 0:
                    open = false;
                    break;
                case null or "facet" or "outer" or "endfacet":
                    break;
                default:
                    throw lines.Error(
                        "this is not text STL, and the file's length is wrong for binary STL. Export it again."
                    );
            }
        }
        return open
            ? throw lines.Error("the STL file ends before \"endsolid\", so it is cut short. Export it again.")
            : meshes.Build();
    }
}
