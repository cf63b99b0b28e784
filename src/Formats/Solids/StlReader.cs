using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads STL: one unnamed mesh from a binary file, or one mesh for each solid of a text file.</summary>
internal static class StlReader
{
    /// <summary>A binary file begins with this many bytes of free text, followed by its triangle count.</summary>
    private const int TitleBytes = 80;

    private const int HeaderBytes = TitleBytes + sizeof(uint);

    /// <summary>A binary triangle is a normal and three corners, of three floats each, and an attribute.</summary>
    private const int TriangleBytes = 4 * 3 * sizeof(float) + sizeof(ushort);

    public static NamedMesh[] Read(string path, ReadWarnings warnings)
    {
        // A binary file may begin with "solid" as a text file does, so the file's length decides.
        using var file = new BinaryReader(InputFile.OpenRaw(path));
        var header = file.ReadBytes(HeaderBytes);
        if (header.Length < HeaderBytes)
            return ReadText(path, warnings);
        var triangleCount = BitConverter.ToUInt32(header, TitleBytes);
        var isBinary = file.BaseStream.Length == HeaderBytes + (long)TriangleBytes * triangleCount;
        return isBinary ? ReadBinary(path, file, triangleCount) : ReadText(path, warnings);
    }

    private static NamedMesh[] ReadBinary(string path, BinaryReader file, uint triangleCount)
    {
        var builder = new MeshBuilder();
        for (var triangle = 0u; triangle < triangleCount; triangle++)
        {
            // The normal before the corners and the attribute after them are not used.
            _ = ReadVector(file);
            var a = ReadCorner(path, file);
            var b = ReadCorner(path, file);
            var c = ReadCorner(path, file);
            _ = file.ReadUInt16();
            builder.AddTriangle("", a, b, c);
        }
        return builder.Build();
    }

    private static Point3 ReadVector(BinaryReader file) => new(file.ReadSingle(), file.ReadSingle(), file.ReadSingle());

    private static Point3 ReadCorner(string path, BinaryReader file)
    {
        var corner = ReadVector(file);
        if (corner.Length < InputFile.MaxCoordinate)
            return corner;
        throw new InputException(
            $"{path}, byte {file.BaseStream.Position}: a corner is not a coordinate. Export the file again."
        );
    }

    private static NamedMesh[] ReadText(string path, ReadWarnings warnings)
    {
        using var lines = new LineReader(path);
        var builder = new MeshBuilder(warnings);
        List<Point3> corners = [];
        var isInSolid = false;
        var solidName = "";
        while (lines.Next(out var line))
        {
            var words = line.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            switch (words.FirstOrDefault()?.ToLowerInvariant())
            {
                case "solid":
                    isInSolid = true;
                    solidName = string.Join(' ', words.Skip(1));
                    break;
                case "vertex" when words is [_, var x, var y, var z]:
                    corners.Add(
                        new Point3(lines.ParseCoordinate(x), lines.ParseCoordinate(y), lines.ParseCoordinate(z))
                    );
                    break;
                case "endloop" when corners.Count >= 3:
                    builder.AddPolygon(solidName, [.. corners]);
                    corners.Clear();
                    break;
                case "endsolid" when corners.Count == 0:
                    isInSolid = false;
                    break;
                case null or "facet" or "outer" or "endfacet":
                    break;
                default:
                    throw lines.Error(
                        "this is not text STL, and the file's length is wrong for binary STL. Export it again."
                    );
            }
        }
        if (isInSolid)
            throw lines.Error("the STL file ends before \"endsolid\", so it is cut short. Export it again.");
        return builder.Build();
    }
}
