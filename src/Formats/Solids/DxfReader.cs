using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads the 3DFACE entities and polyface meshes of a text DXF: one mesh for each layer.</summary>
internal sealed class DxfReader
{
    private const int PolygonMesh = 16;
    private const int Polyface = 64;

    private readonly LineReader _lines;
    private readonly MeshBuilder _meshes = new();
    private readonly Dictionary<int, string> _groups = [];
    private (string Layer, List<Point3> Vertices)? _polyface;
    private string _section = "";

    private DxfReader(LineReader lines) => _lines = lines;

    public static NamedMesh[] Read(string path)
    {
        using var lines = new LineReader(path);
        return new DxfReader(lines).ReadAll();
    }

    private NamedMesh[] ReadAll()
    {
        var entity = "";
        while (_lines.Next(out var line))
        {
            if (line.IsWhiteSpace())
                continue;
            if (line.StartsWith("AutoCAD Binary DXF"))
                throw _lines.Error("this is binary DXF. Save it as text (ASCII) DXF.");
            var code = _lines.Integer(line);
            if (!_lines.Next(out var value))
                break;
            if (code != 0)
            {
                _groups[code] = value.Trim().ToString();
                continue;
            }
            Finish(entity);
            _groups.Clear();
            entity = value.Trim().ToString().ToUpperInvariant();
            if (entity == "EOF")
                return _meshes.Build();
        }
        throw _lines.Error("the DXF file ends before \"EOF\", so it is cut short. Export it again.");
    }

    private void Finish(string entity)
    {
        if (entity == "SECTION")
            _section = _groups.GetValueOrDefault(2, "");
        if (_section != "ENTITIES")
            return;
        var layer = _groups.GetValueOrDefault(8, "0");
        switch (entity)
        {
            case "3DFACE":
                _meshes.Add(layer, Corner(0), Corner(1), Corner(2), Corner(_groups.ContainsKey(13) ? 3 : 2));
                break;
            case "POLYLINE" when (Integer(70) & PolygonMesh) == 0:
                _polyface = (Integer(70) & Polyface) != 0 ? (layer, []) : null;
                break;
            case "VERTEX" when _polyface is var (_, vertices) && (Integer(70) & Polyface) != 0:
                vertices.Add(Corner(0));
                break;
            case "VERTEX" when _polyface is var (owner, vertices):
                _meshes.Add(owner,
                    [.. Enumerable.Range(71, 4).Select(Integer).Where(index => index != 0).Select(index => Vertex(vertices, index))]);
                break;
            case "SEQEND":
                _polyface = null;
                break;
            case "POLYLINE" or "MESH" or "3DSOLID" or "INSERT":
                throw _lines.Error(
                    $"the {entity} that ends here may hold faces that cannot be read. " +
                    "Explode it, and save as DXF R12 with 3DFACE or polyface meshes.");
        }
    }

    /// <summary>A negative index only hides an edge.</summary>
    private Point3 Vertex(List<Point3> vertices, int index) =>
        Math.Abs((long)index) <= vertices.Count
            ? vertices[Math.Abs(index) - 1]
            : throw _lines.Error($"a face names vertex {index} of {vertices.Count}. Export the file again.");

    private int Integer(int code) => _lines.Integer(_groups.GetValueOrDefault(code, "0"));

    private Point3 Corner(int n) => new(
        _lines.Coordinate(_groups.GetValueOrDefault(10 + n)),
        _lines.Coordinate(_groups.GetValueOrDefault(20 + n)),
        _lines.Coordinate(_groups.GetValueOrDefault(30 + n, "0")));
}
