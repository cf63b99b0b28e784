using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Results;

/// <summary>Writes Wavefront OBJ: one object for each solid.</summary>
internal static class ObjWriter
{
    public static void Write(TextWriter text, IEnumerable<NamedMesh> solids)
    {
        text.WriteLine("# StopeGrid stopes. X is east, Y is north and Z is up.");

        // Vertices are numbered from 1, through the whole file.
        var firstVertex = 1;
        foreach (var (name, mesh) in solids)
        {
            text.WriteLine($"o {name}");
            foreach (var vertex in mesh.Vertices)
                text.WriteLine($"v {Drawing.Format(vertex)}");
            for (var triangle = 0; triangle < mesh.TriangleCount; triangle++)
            {
                var corners = mesh.Corners.AsSpan(3 * triangle, 3);
                text.WriteLine($"f {firstVertex + corners[0]} {firstVertex + corners[1]} {firstVertex + corners[2]}");
            }
            firstVertex += mesh.Vertices.Length;
        }
    }
}
