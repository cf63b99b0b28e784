using StopeGrid.Formats.Solids.Dxf;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Solids.Repair;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads triangles from OBJ, STL, DXF or Surpac DTM, chosen by the file's extension.</summary>
internal static class MeshFile
{
    /// <summary>Metres. A two-sided sheet has a volume of rounding errors, far less than its area times this.</summary>
    private const double MinThickness = 1e-6;

    /// <summary>
    /// Each object or layer as it is written, with equal corners joined. Empty where the file has no faces.
    /// </summary>
    /// <param name="warnings">Gets what was left out.</param>
    public static NamedMesh[] Read(string path, List<string>? warnings = null)
    {
        var notes = new ReadingNotes(path);
        var parts = InputFile.Reading(path, () => Path.GetExtension(path).ToLowerInvariant() switch
            {
                ".obj" => ObjReader.Read(path, notes),
                ".stl" => StlReader.Read(path, notes),
                ".dxf" => DxfReader.Read(path, notes),
                ".dtm" => SurpacReader.Read(path),
                _ => throw new InputException(
                    $"{path} is not a kind of wireframe that can be read. Export it as .obj, .stl, .dxf or .dtm."
                ),
            });
        warnings?.AddRange(notes.Warnings());
        return parts;
    }

    /// <summary>As <see cref="Read"/>, for a file that must have faces.</summary>
    public static NamedMesh[] ReadSome(string path, List<string>? warnings)
    {
        List<string> own = [];
        var parts = Read(path, own);
        warnings?.AddRange(own);
        const string Remedy = "Export a wireframe, not strings or points.";
        return parts.Length > 0
            ? parts
            : throw new InputException(string.Join(' ', own.Prepend($"{path} holds no triangles. {Remedy}")));
    }

    /// <summary>All the file's triangles as one mesh, in metres.</summary>
    /// <param name="metres">In the file's unit of length.</param>
    public static Mesh ReadSurface(string path, double metres = 1, List<string>? warnings = null) =>
        Weld(InMetres(ReadSome(path, warnings), metres));

    /// <summary>All the file's triangles as one closed mesh that faces outward, in metres.</summary>
    /// <param name="metres">In the file's unit of length.</param>
    /// <param name="warnings">Gets what was left out, and what was repaired.</param>
    public static Mesh ReadSolid(string path, double metres = 1, List<string>? warnings = null)
    {
        List<string> repairs = [];
        List<Point3> vertices = [];
        List<int> corners = [];
        foreach (var shell in ClosedShells(InMetres(ReadSome(path, warnings), metres), path, repairs))
        {
            corners.AddRange(shell.Corners.Select(corner => corner + vertices.Count));
            vertices.AddRange(shell.Vertices);
        }
        var solid = new Mesh([.. vertices], [.. corners]);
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

    /// <summary>
    /// Objects that are closed by themselves stay apart, since neighbours may share a wall. Otherwise they are parts of
    /// one surface. Each shell faces outward.
    /// </summary>
    private static IEnumerable<Mesh> ClosedShells(Mesh[] parts, string path, List<string> repairs)
    {
        var byClosure = parts.ToLookup(part => Shells.FindOpenEdge(part) is null);
        if (!byClosure[false].Any())
            return parts.Select(Shells.FacingOutward);
        if (Weld(parts) is var whole && Shells.FindOpenEdge(whole) is null)
            return [Shells.FacingOutward(whole)];
        var repaired = SolidRepair.Close(Weld(byClosure[false]), path, repairs);
        return byClosure[true].Select(Shells.FacingOutward).Append(repaired);
    }

    private static Mesh[] InMetres(NamedMesh[] parts, double metres) =>
        Array.ConvertAll(parts, part =>
            part.Mesh with
            {
                Vertices = Array.ConvertAll(part.Mesh.Vertices, vertex => vertex * metres),
            }
        );

    private static Mesh Weld(IEnumerable<Mesh> parts) => MeshBuilder.Joined(parts.SelectMany(part => part.Triangles()));
}
