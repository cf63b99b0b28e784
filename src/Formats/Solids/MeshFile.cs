using StopeGrid.Formats.Solids.Dxf;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Solids.Repair;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads a wireframe from an OBJ, STL, DXF or Surpac DTM file. The extension decides the format.</summary>
internal static class MeshFile
{
    /// <summary>
    /// A solid's volume divided by its area must exceed this many metres. A flat surface with faces on both sides is
    /// closed, but its volume is only rounding error, and falls far below this.
    /// </summary>
    private const double MinThickness = 1e-6;

    /// <summary>
    /// Reads one mesh for each object or layer, in the file's own unit. Equal vertices are welded, and nothing is
    /// repaired. The result is empty if the file has no faces.
    /// </summary>
    /// <param name="warnings">Receives what was skipped or not read exactly.</param>
    public static NamedMesh[] Read(string path, List<string>? warnings = null)
    {
        var readWarnings = new ReadWarnings(path);
        var parts = InputFile.Read(path, () => ReadByExtension(path, readWarnings));
        warnings?.AddRange(readWarnings.ToMessages());
        return parts;
    }

    /// <summary>Like <see cref="Read"/>, but refuses a file that has no faces.</summary>
    public static NamedMesh[] ReadNonEmpty(string path, List<string>? warnings)
    {
        List<string> fileWarnings = [];
        var parts = Read(path, fileWarnings);
        warnings?.AddRange(fileWarnings);
        if (parts.Length == 0)
        {
            var message = $"{path} holds no triangles. Export a wireframe, not strings or points.";
            throw new InputException(string.Join(' ', fileWarnings.Prepend(message)));
        }
        return parts;
    }

    /// <summary>Reads all the file's triangles as one mesh, in metres.</summary>
    /// <param name="metresPerUnit">The number of metres in the file's unit of length.</param>
    public static Mesh ReadSurface(string path, double metresPerUnit = 1, List<string>? warnings = null) =>
        Weld(ReadInMetres(path, metresPerUnit, warnings));

    /// <summary>Reads all the file's triangles as one closed mesh that faces outward, in metres.</summary>
    /// <param name="metresPerUnit">The number of metres in the file's unit of length.</param>
    /// <param name="warnings">Receives what was skipped, and what was repaired.</param>
    public static Mesh ReadSolid(string path, double metresPerUnit = 1, List<string>? warnings = null)
    {
        var parts = ReadInMetres(path, metresPerUnit, warnings);
        List<string> repairs = [];
        var solid = Concatenate(MakeClosedShells(parts, path, repairs));
        var area = solid.Triangles().Sum(Mesh.AreaOf);
        if (solid.Volume() <= MinThickness * area)
            throw new InputException($"{path} encloses no volume. Give a closed solid.");
        if (repairs.Count > 0)
        {
            warnings?.Add(
                $"{path} is not a closed solid as written, and was repaired: {string.Join("; ", repairs)}. "
                    + "If that matters, close it in the program that made it."
            );
        }
        return solid;
    }

    private static NamedMesh[] ReadByExtension(string path, ReadWarnings warnings) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".obj" => ObjReader.Read(path, warnings),
            ".stl" => StlReader.Read(path, warnings),
            ".dxf" => DxfReader.Read(path, warnings),
            ".dtm" => SurpacReader.Read(path),
            _ => throw new InputException(
                $"{path} is not a kind of wireframe that can be read. Export it as .obj, .stl, .dxf or .dtm."
            ),
        };

    private static Mesh[] ReadInMetres(string path, double metresPerUnit, List<string>? warnings) =>
        Array.ConvertAll(ReadNonEmpty(path, warnings), part => Scale(part.Mesh, metresPerUnit));

    private static Mesh Scale(Mesh mesh, double factor) =>
        new(Array.ConvertAll(mesh.Vertices, vertex => vertex * factor), mesh.Corners);

    /// <summary>
    /// Returns closed meshes that face outward. If every part is closed, the parts stay separate, because neighbours
    /// may share a wall. If not, they may be pieces of one closed surface. Failing that, the open parts are welded and
    /// repaired together.
    /// </summary>
    private static IEnumerable<Mesh> MakeClosedShells(Mesh[] parts, string path, List<string> repairs)
    {
        var partsByIsClosed = parts.ToLookup(IsClosed);
        var closedParts = partsByIsClosed[true];
        var openParts = partsByIsClosed[false];
        if (!openParts.Any())
            return parts.Select(Shells.OrientOutward);

        var whole = Weld(parts);
        if (IsClosed(whole))
            return [Shells.OrientOutward(whole)];

        var repaired = SolidRepair.Close(Weld(openParts), path, repairs);
        return closedParts.Select(Shells.OrientOutward).Append(repaired);
    }

    private static bool IsClosed(Mesh mesh) => Shells.FindOpenEdge(mesh) is null;

    /// <summary>Combines meshes, and merges their equal vertices.</summary>
    private static Mesh Weld(IEnumerable<Mesh> parts) => MeshBuilder.Weld(parts.SelectMany(part => part.Triangles()));

    /// <summary>Combines meshes, and keeps their vertices separate.</summary>
    private static Mesh Concatenate(IEnumerable<Mesh> parts)
    {
        List<Point3> vertices = [];
        List<int> corners = [];
        foreach (var part in parts)
        {
            var firstVertex = vertices.Count;
            corners.AddRange(part.Corners.Select(vertex => firstVertex + vertex));
            vertices.AddRange(part.Vertices);
        }
        return new Mesh([.. vertices], [.. corners]);
    }
}
