using System.Globalization;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes text DXF R12, an old version that is widely read. The file is a list of groups, each a numeric code and a
/// value. Code 0 begins an item, 2 names it, 8 gives its layer, 10 to 39 are coordinates, and 70 holds flags or a
/// count.
/// </summary>
internal sealed class DxfWriter
{
    private const int MaxLayerNameLength = 31;

    /// <summary>Layers take colours 1 to 6 in turn: red, yellow, green, cyan, blue and magenta.</summary>
    private const int ColourCount = 6;

    // The flags of a POLYLINE.
    private const int ClosedPolyline = 1;
    private const int Polyline3D = 8;
    private const int PolyfaceMesh = 64;

    // The flags of a VERTEX. A polyface lists its points and then its faces, all as vertices.
    private const int PolylineVertex = 32;
    private const int PolyfaceFace = 128;
    private const int PolyfacePoint = 192;

    private readonly TextWriter _text;

    private DxfWriter(TextWriter text) => _text = text;

    /// <summary>
    /// Writes each solid on a layer of its own. A polyface's indices have 16 bits, so a larger solid is written as
    /// separate faces.
    /// </summary>
    public static void WriteSolids(TextWriter text, IReadOnlyList<NamedMesh> solids, bool polyface)
    {
        var dxf = new DxfWriter(text);
        dxf.BeginFile(solids.Select(solid => solid.Name), solids.SelectMany(solid => solid.Mesh.Vertices));
        foreach (var (name, mesh) in solids)
        {
            if (polyface && Math.Max(mesh.Vertices.Length, mesh.TriangleCount) <= short.MaxValue)
                dxf.WritePolyface(name, mesh);
            else
                dxf.WriteFaces(name, mesh);
        }
        dxf.EndFile();
    }

    public static void WriteLines(TextWriter text, IReadOnlyList<Polyline> lines)
    {
        var dxf = new DxfWriter(text);
        dxf.BeginFile(lines.Select(line => line.Layer), lines.SelectMany(line => line.Points));
        foreach (var (layer, points, closed) in lines)
        {
            dxf.BeginPolyline(layer, closed ? Polyline3D | ClosedPolyline : Polyline3D);
            foreach (var point in points)
                dxf.WriteVertex(layer, point, PolylineVertex);
            dxf.BeginEntity("SEQEND", layer);
        }
        dxf.EndFile();
    }

    private static string ToLayerName(string name) =>
        string.Concat(name.Take(MaxLayerNameLength).Select(ToLayerCharacter));

    private static char ToLayerCharacter(char character) =>
        char.IsAsciiLetterOrDigit(character) || character == '-' ? char.ToUpperInvariant(character) : '_';

    private void WriteFaces(string layer, Mesh mesh)
    {
        for (var triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            // A 3DFACE has four corners, so a triangle repeats its last.
            var (a, b, c) = mesh.Triangle(triangle);
            BeginEntity("3DFACE", layer);
            WritePoint(a, 0);
            WritePoint(b, 1);
            WritePoint(c, 2);
            WritePoint(c, 3);
        }
    }

    private void WritePolyface(string layer, Mesh mesh)
    {
        BeginPolyline(layer, PolyfaceMesh);
        WriteGroup(71, mesh.Vertices.Length);
        WriteGroup(72, mesh.TriangleCount);
        foreach (var vertex in mesh.Vertices)
            WriteVertex(layer, vertex, PolyfacePoint);
        for (var triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            // Groups 71 to 73 are the face's vertices, numbered from 1.
            WriteVertex(layer, default, PolyfaceFace);
            for (var corner = 0; corner < 3; corner++)
                WriteGroup(71 + corner, mesh.Corners[3 * triangle + corner] + 1);
        }
        BeginEntity("SEQEND", layer);
    }

    private void BeginFile(IEnumerable<string> layers, IEnumerable<Point3> points)
    {
        WriteHeader(Bounds.Of(points.DefaultIfEmpty()));
        WriteGroups((0, "SECTION"), (2, "TABLES"));
        WriteLineTypeTable();
        WriteLayerTable([.. layers.Select(ToLayerName).Distinct()]);
        WriteGroups((0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"));
    }

    private void EndFile() => WriteGroups((0, "ENDSEC"), (0, "EOF"));

    private void WriteHeader(Bounds extent)
    {
        WriteGroups((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"));
        WriteGroups((9, "$EXTMIN"));
        WritePoint(extent.Min, 0);
        WriteGroups((9, "$EXTMAX"));
        WritePoint(extent.Max, 0);
        WriteGroups((0, "ENDSEC"));
    }

    private void WriteLineTypeTable()
    {
        WriteGroups((0, "TABLE"), (2, "LTYPE"), (70, "1"));
        WriteGroups((0, "LTYPE"), (2, "CONTINUOUS"), (70, "0"), (3, "Solid line"), (72, "65"), (73, "0"), (40, "0.0"));
        WriteGroups((0, "ENDTAB"));
    }

    private void WriteLayerTable(string[] names)
    {
        WriteGroups((0, "TABLE"), (2, "LAYER"));
        WriteGroup(70, names.Length);
        foreach (var (index, name) in names.Index())
        {
            WriteGroups((0, "LAYER"), (2, name), (70, "0"), (6, "CONTINUOUS"));
            WriteGroup(62, 1 + index % ColourCount);
        }
        WriteGroups((0, "ENDTAB"));
    }

    private void BeginPolyline(string layer, int flags)
    {
        BeginEntity("POLYLINE", layer);

        // Group 66 says that vertices follow.
        WriteGroup(66, 1);
        WritePoint(default, 0);
        WriteGroup(70, flags);
    }

    private void WriteVertex(string layer, Point3 point, int flags)
    {
        BeginEntity("VERTEX", layer);
        WritePoint(point, 0);
        WriteGroup(70, flags);
    }

    private void BeginEntity(string type, string layer) => WriteGroups((0, type), (8, ToLayerName(layer)));

    /// <param name="index">Which of the entity's points it is, from 0.</param>
    private void WritePoint(Point3 point, int index) =>
        WriteGroups(
            (10 + index, Drawing.Format(point.X)),
            (20 + index, Drawing.Format(point.Y)),
            (30 + index, Drawing.Format(point.Z))
        );

    private void WriteGroup(int code, int value) => WriteGroups((code, value.ToString(CultureInfo.InvariantCulture)));

    private void WriteGroups(params ReadOnlySpan<(int Code, string Value)> groups)
    {
        foreach (var (code, value) in groups)
            _text.Write($"{code, 3}\r\n{value}\r\n");
    }
}
