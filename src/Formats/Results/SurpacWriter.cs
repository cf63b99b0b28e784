using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes a Surpac solid: points in a .str file, and triangles in a .dtm. The n-th stope is string n and object n.
/// </summary>
internal static class SurpacWriter
{
    private const int MaxStrings = 32_000;
    private const string Break = "0, 0.000, 0.000, 0.000,";

    /// <summary>Northing comes first, and the stope's name is each point's first description.</summary>
    public static void WritePoints(TextWriter text, IReadOnlyList<NamedMesh> solids)
    {
        text.NewLine = "\r\n";
        text.WriteLine("stopes,,StopeGrid stopes,");
        text.WriteLine("0, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000");
        foreach (var (index, (name, mesh)) in solids.Index())
        {
            foreach (var point in mesh.Vertices)
            {
                text.WriteLine(
                    $"{1 + index % MaxStrings}, {Drawing.Text(point.Y)}, {Drawing.Text(point.X)}, {Drawing.Text(point.Z)}, {name}"
                );
            }
            text.WriteLine(Break);
        }
        text.WriteLine(Break + " END");
    }

    public static void WriteTriangles(TextWriter text, IReadOnlyList<NamedMesh> solids, string pointsFile)
    {
        text.NewLine = "\r\n";
        text.WriteLine($"{pointsFile},");
        text.WriteLine(Break + " END");
        var first = 1;
        foreach (var (index, (_, mesh)) in solids.Index())
        {
            text.WriteLine($"OBJECT, {1 + index % MaxStrings},");
            text.WriteLine($"TRISOLATION, {1 + index / MaxStrings}, neighbours=no,validated=false,closed=yes");
            for (var c = 0; c < mesh.Corners.Length; c += 3)
            {
                text.WriteLine(
                    $"{c / 3 + 1}, {first + mesh.Corners[c]}, {first + mesh.Corners[c + 1]}, {first + mesh.Corners[c + 2]}, 0, 0, 0,"
                );
            }

            // The record that ends each string is counted too.
            first += mesh.Vertices.Length + 1;
        }
        text.WriteLine("END");
    }
}
