using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Results;

/// <summary>Writes Wavefront OBJ: one object for each solid.</summary>
internal static class ObjWriter
{
    public static void Write(TextWriter text, IEnumerable<NamedMesh> solids)
    {
        text.WriteLine("# StopeGrid stopes. X is east, Y is north and Z is up.");
        var first = 1;
        foreach (var (name, mesh) in solids)
        {
            text.WriteLine($"o {name}");
            foreach (var vertex in mesh.Vertices)
                text.WriteLine($"v {Drawing.Text(vertex.X)} {Drawing.Text(vertex.Y)} {Drawing.Text(vertex.Z)}");
            for (var c = 0; c < mesh.Corners.Length; c += 3)
            {
                text.WriteLine(
                    $"f {first + mesh.Corners[c]} {first + mesh.Corners[c + 1]} {first + mesh.Corners[c + 2]}"
                );
            }
            first += mesh.Vertices.Length;
        }
    }
}
