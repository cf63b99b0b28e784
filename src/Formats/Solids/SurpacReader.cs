using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads a Surpac .dtm and the .str file of the same name beside it: one mesh for each object.</summary>
internal static class SurpacReader
{
    public static string StringFile(string dtm) =>
        ((string[])[".str", ".STR"])
            .Select(extension => Path.ChangeExtension(dtm, extension))
            .FirstOrDefault(File.Exists, Path.ChangeExtension(dtm, ".str"));

    public static NamedMesh[] Read(string path)
    {
        var points = InputFile.Reading(StringFile(path), () => ReadPoints(StringFile(path)));
        if (SurpacBinary.IsBinary(path))
            return SurpacBinary.ReadTriangles(path, points);
        using var lines = new LineReader(path);
        var meshes = new MeshBuilder();
        var name = (string?)null;
        Point3 Corner(string number) =>
            points.ElementAtOrDefault(lines.Integer(number) - 1)
            ?? throw lines.Error(
                $"the triangle names point {number}, which the .str file lacks. Export both files again."
            );
        while (lines.Next(out var line))
        {
            switch (line.ToString().Split(',', StringSplitOptions.TrimEntries))
            {
                case ["OBJECT", var number, ..]:
                    name = number;
                    break;
                case ["END", ..]:
                    return meshes.Build();
                case [not "TRISOLATION", var a, var b, var c, ..] when name is not null:
                    meshes.Add(name, Corner(a), Corner(b), Corner(c));
                    break;
                case [[>= '0' and <= '9', ..], ..] when name is not null:
                    throw lines.Error("a triangle needs its number and three points. Export the file again.");
            }
        }
        throw lines.Error("the .dtm file ends before \"END\", so it is cut short. Export it again.");
    }

    /// <summary>
    /// Northing comes first. A record of string 0 ends a segment, and is counted though it is no point.
    /// </summary>
    private static List<Point3?> ReadPoints(string path)
    {
        if (SurpacBinary.IsBinary(path))
            return SurpacBinary.ReadPoints(path);
        using var lines = new LineReader(path);
        var points = new List<Point3?>();
        while (lines.Next(out var line))
        {
            if (lines.Number <= 2 || line.IsWhiteSpace())
                continue;
            if (line.ToString().Split(',') is not [var number, var y, var x, var z, ..])
                throw lines.Error("a point needs a string number, Y, X and Z. Export the file again.");
            points.Add(
                lines.Integer(number) == 0
                    ? null
                    : new Point3(lines.Coordinate(x), lines.Coordinate(y), lines.Coordinate(z))
            );
        }
        return points.Count > 0 ? points : throw lines.Error("the .str file has no points. Export it again.");
    }
}
