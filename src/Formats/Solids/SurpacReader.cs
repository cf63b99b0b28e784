using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>
/// Reads a Surpac wireframe: one mesh for each object. The .dtm file holds the triangles, and the .str (string) file of
/// the same name holds their points. Each may be text or binary.
/// </summary>
internal static class SurpacReader
{
    /// <summary>A .str file begins with a header line and an axis line.</summary>
    private const int StringHeaderLines = 2;

    /// <summary>The path of the .str file that belongs to a .dtm file, whether or not it exists.</summary>
    public static string GetStringFilePath(string dtmPath)
    {
        var lowerCase = Path.ChangeExtension(dtmPath, ".str");
        var upperCase = Path.ChangeExtension(dtmPath, ".STR");
        return !File.Exists(lowerCase) && File.Exists(upperCase) ? upperCase : lowerCase;
    }

    public static NamedMesh[] Read(string path)
    {
        var stringPath = GetStringFilePath(path);
        var points = InputFile.Read(stringPath, () => ReadPoints(stringPath));
        return SurpacBinaryReader.IsBinary(path)
            ? SurpacBinaryReader.ReadDtmFile(path, points)
            : ReadTextTriangles(path, points);
    }

    /// <summary>
    /// Reads the records of a .str file. A record of string 0 ends a segment and is not a point. It is kept as null,
    /// because triangles refer to points by record number.
    /// </summary>
    private static List<Point3?> ReadPoints(string path) =>
        SurpacBinaryReader.IsBinary(path) ? SurpacBinaryReader.ReadStringFile(path) : ReadTextPoints(path);

    private static List<Point3?> ReadTextPoints(string path)
    {
        using var lines = new LineReader(path);
        List<Point3?> points = [];
        while (lines.Next(out var line))
        {
            if (lines.Number <= StringHeaderLines || line.IsWhiteSpace())
                continue;

            // The northing comes before the easting.
            if (line.ToString().Split(',') is not [var stringNumber, var y, var x, var z, ..])
                throw lines.Error("a point needs a string number, Y, X and Z. Export the file again.");
            if (lines.ParseInteger(stringNumber) == 0)
                points.Add(null);
            else
                points.Add(new Point3(lines.ParseCoordinate(x), lines.ParseCoordinate(y), lines.ParseCoordinate(z)));
        }
        if (points.Count == 0)
            throw lines.Error("the .str file has no points. Export it again.");
        return points;
    }

    private static NamedMesh[] ReadTextTriangles(string path, List<Point3?> points)
    {
        using var lines = new LineReader(path);
        Point3 ResolvePoint(string number) =>
            points.ElementAtOrDefault(lines.ParseInteger(number) - 1)
            ?? throw lines.Error(
                $"the triangle names point {number}, which the .str file lacks. Export both files again."
            );

        var builder = new MeshBuilder();
        string? objectName = null;
        while (lines.Next(out var line))
        {
            switch (line.ToString().Split(',', StringSplitOptions.TrimEntries))
            {
                case ["OBJECT", var objectNumber, ..]:
                    objectName = objectNumber;
                    break;
                case ["END", ..]:
                    return builder.Build();
                case [not "TRISOLATION", var a, var b, var c, ..] when objectName is not null:
                    builder.AddTriangle(objectName, ResolvePoint(a), ResolvePoint(b), ResolvePoint(c));
                    break;
                case [[>= '0' and <= '9', ..], ..] when objectName is not null:
                    // The line begins with a digit, as a triangle does, but has too few fields.
                    throw lines.Error("a triangle needs its number and three points. Export the file again.");
            }
        }
        throw lines.Error("the .dtm file ends before \"END\", so it is cut short. Export it again.");
    }
}
