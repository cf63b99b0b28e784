using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads triangles from OBJ, STL, DXF or Surpac DTM, chosen by the file's extension.</summary>
internal static class MeshFile
{
    /// <summary>Each object or layer as it is written, with equal corners joined. Empty where the file has no faces.</summary>
    public static NamedMesh[] Read(string path) => InputFile.Reading(path, () => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".obj" => ObjReader.Read(path),
        ".stl" => StlReader.Read(path),
        ".dxf" => DxfReader.Read(path),
        ".dtm" => SurpacReader.Read(path),
        _ => throw new InputException($"{path} is not a kind of wireframe that can be read. Export it as .obj, .stl, .dxf or .dtm."),
    });

    /// <summary>All the file's triangles as one mesh.</summary>
    public static Mesh ReadSurface(string path) => Weld(ReadSome(path));

    /// <summary>All the file's triangles as one closed mesh that faces outward.</summary>
    public static Mesh ReadSolid(string path)
    {
        // Objects that are closed by themselves stay apart, since neighbours may share a wall. Otherwise they are parts of one skin.
        var parts = ReadSome(path);
        var shells = Array.TrueForAll(parts, part => Shells.FindOpenEdge(part) is null) ? parts : [Closed(Weld(parts), path)];
        List<Point3> vertices = [];
        List<int> corners = [];
        foreach (var shell in shells)
        {
            corners.AddRange(Shells.FacingOutward(shell).Corners.Select(corner => corner + vertices.Count));
            vertices.AddRange(shell.Vertices);
        }
        var solid = new Mesh([.. vertices], [.. corners]);
        return solid.Volume() > 0 ? solid : throw new InputException($"{path} encloses no volume. Give a closed solid.");
    }

    private static Mesh[] ReadSome(string path) => Read(path) is [_, ..] parts
        ? Array.ConvertAll(parts, part => part.Mesh)
        : throw new InputException($"{path} holds no triangles. Export a wireframe, not strings or points.");

    private static Mesh Weld(Mesh[] parts) =>
        MeshBuilder.Joined(parts.SelectMany(part => Enumerable.Range(0, part.TriangleCount).Select(part.Triangle)));

    private static Mesh Closed(Mesh skin, string path) => Shells.FindOpenEdge(skin) is { } at
        ? throw new InputException(
            $"{path} is not a closed solid: it is open at ({Wording.Figure(at.X)}, {Wording.Figure(at.Y)}, {Wording.Figure(at.Z)}). " +
            "Close it in the program that made it.")
        : skin;
}
