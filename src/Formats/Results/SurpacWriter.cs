using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes Surpac solids: points in a .str file, and triangles in a .dtm. The n-th stope is string n and object n.
/// </summary>
internal static class SurpacWriter
{
    /// <summary>The highest number that a string or an object may have. After it, the numbers start again.</summary>
    private const int MaxNumber = 32_000;

    /// <summary>The record that ends a string of points.</summary>
    private const string EndOfString = "0, 0.000, 0.000, 0.000,";

    private const string EndOfPoints = EndOfString + " END";

    /// <summary>Writes the .str file. Northing comes first, and each point's description is its stope's name.</summary>
    public static void WritePoints(TextWriter text, IReadOnlyList<NamedMesh> solids)
    {
        text.NewLine = "\r\n";
        text.WriteLine("stopes,,StopeGrid stopes,");
        text.WriteLine("0, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000");
        foreach (var (index, solid) in solids.Index())
        {
            foreach (var (x, y, z) in solid.Mesh.Vertices)
            {
                var coordinates = $"{Drawing.Format(y)}, {Drawing.Format(x)}, {Drawing.Format(z)}";
                text.WriteLine($"{NumberOf(index)}, {coordinates}, {solid.Name}");
            }
            text.WriteLine(EndOfString);
        }
        text.WriteLine(EndOfPoints);
    }

    /// <summary>Writes the .dtm file, whose triangles refer to records of the .str file by number.</summary>
    public static void WriteTriangles(TextWriter text, IReadOnlyList<NamedMesh> solids, string pointsFile)
    {
        text.NewLine = "\r\n";
        text.WriteLine($"{pointsFile},");
        text.WriteLine(EndOfPoints);
        var firstRecord = 1;
        foreach (var (index, solid) in solids.Index())
        {
            var mesh = solid.Mesh;
            text.WriteLine($"OBJECT, {NumberOf(index)},");
            text.WriteLine($"TRISOLATION, {1 + index / MaxNumber}, neighbours=no,validated=false,closed=yes");
            for (var triangle = 0; triangle < mesh.TriangleCount; triangle++)
            {
                var corners = mesh.Corners.AsSpan(3 * triangle, 3);
                var records = $"{firstRecord + corners[0]}, {firstRecord + corners[1]}, {firstRecord + corners[2]}";
                text.WriteLine($"{triangle + 1}, {records}, 0, 0, 0,");
            }

            // The record that ends each string is counted too.
            firstRecord += mesh.Vertices.Length + 1;
        }
        text.WriteLine("END");
    }

    private static int NumberOf(int solidIndex) => 1 + solidIndex % MaxNumber;
}
