using System.Globalization;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Results;

/// <summary>A line through points, on a named layer.</summary>
internal sealed record Polyline(string Layer, IReadOnlyList<Point3> Points, bool Closed);

/// <summary>Writes text DXF R12, the version that every mining package reads.</summary>
internal sealed class DxfWriter
{
    private const int LongestLayerName = 31;
    private const int Colours = 6;

    private readonly TextWriter _text;

    private DxfWriter(TextWriter text) => _text = text;

    /// <summary>
    /// One layer for each solid. A polyface's indices have 16 bits, so a larger solid is written as loose faces.
    /// </summary>
    public static void WriteSolids(TextWriter text, IReadOnlyList<NamedMesh> solids, bool polyface)
    {
        var dxf = new DxfWriter(text);
        dxf.Begin(solids.Select(solid => solid.Name), solids.SelectMany(solid => solid.Mesh.Vertices));
        foreach (var (name, mesh) in solids)
        {
            if (polyface && Math.Max(mesh.Vertices.Length, mesh.TriangleCount) <= short.MaxValue)
                dxf.Polyface(name, mesh);
            else
                dxf.Faces(name, mesh);
        }
        dxf.End();
    }

    public static void WriteLines(TextWriter text, IReadOnlyList<Polyline> lines)
    {
        var dxf = new DxfWriter(text);
        dxf.Begin(lines.Select(line => line.Layer), lines.SelectMany(line => line.Points));
        foreach (var (layer, points, closed) in lines)
        {
            dxf.BeginPolyline(layer, flags: closed ? 9 : 8);
            foreach (var point in points)
                dxf.Vertex(layer, point, flags: 32);
            dxf.Entity("SEQEND", layer);
        }
        dxf.End();
    }

    private static string LayerName(string name) =>
        string.Concat(
            name.Take(LongestLayerName)
                .Select(c => char.IsAsciiLetterOrDigit(c) || c == '-' ? char.ToUpperInvariant(c) : '_')
        );

    private void Faces(string layer, Mesh mesh)
    {
        for (var t = 0; t < mesh.TriangleCount; t++)
        {
            var (a, b, c) = mesh.Triangle(t);
            Entity("3DFACE", layer);
            Point(a, 0);
            Point(b, 1);
            Point(c, 2);
            Point(c, 3);
        }
    }

    private void Polyface(string layer, Mesh mesh)
    {
        BeginPolyline(layer, flags: 64);
        Group(71, mesh.Vertices.Length);
        Group(72, mesh.TriangleCount);
        foreach (var vertex in mesh.Vertices)
            Vertex(layer, vertex, flags: 192);
        for (var c = 0; c < mesh.Corners.Length; c += 3)
        {
            Vertex(layer, default, flags: 128);
            for (var n = 0; n < 3; n++)
                Group(71 + n, mesh.Corners[c + n] + 1);
        }
        Entity("SEQEND", layer);
    }

    private void Begin(IEnumerable<string> layers, IEnumerable<Point3> points)
    {
        var extent = Bounds.Of(points.DefaultIfEmpty());
        Groups((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$EXTMIN"));
        Point(extent.Min, 0);
        Groups((9, "$EXTMAX"));
        Point(extent.Max, 0);
        Groups((0, "ENDSEC"), (0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LTYPE"), (70, "1"));
        Groups(
            (0, "LTYPE"),
            (2, "CONTINUOUS"),
            (70, "0"),
            (3, "Solid line"),
            (72, "65"),
            (73, "0"),
            (40, "0.0"),
            (0, "ENDTAB")
        );
        var names = layers.Select(LayerName).Distinct().ToList();
        Groups((0, "TABLE"), (2, "LAYER"));
        Group(70, names.Count);
        foreach (var (index, name) in names.Index())
        {
            Groups((0, "LAYER"), (2, name), (70, "0"), (6, "CONTINUOUS"));
            Group(62, 1 + index % Colours);
        }
        Groups((0, "ENDTAB"), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"));
    }

    private void End() => Groups((0, "ENDSEC"), (0, "EOF"));

    private void BeginPolyline(string layer, int flags)
    {
        Entity("POLYLINE", layer);
        Group(66, 1);
        Point(default, 0);
        Group(70, flags);
    }

    private void Vertex(string layer, Point3 at, int flags)
    {
        Entity("VERTEX", layer);
        Point(at, 0);
        Group(70, flags);
    }

    private void Entity(string kind, string layer) => Groups((0, kind), (8, LayerName(layer)));

    private void Point(Point3 at, int corner) =>
        Groups((10 + corner, Drawing.Text(at.X)), (20 + corner, Drawing.Text(at.Y)), (30 + corner, Drawing.Text(at.Z)));

    private void Group(int code, int value) => Groups((code, value.ToString(CultureInfo.InvariantCulture)));

    private void Groups(params ReadOnlySpan<(int Code, string Value)> groups)
    {
        foreach (var (code, value) in groups)
            _text.Write($"{code, 3}\r\n{value}\r\n");
    }
}
