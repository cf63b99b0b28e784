using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads Wavefront OBJ: one mesh for each object (<c>o</c>).</summary>
internal sealed class ObjReader
{
    /// <summary>
    /// Statements that are skipped without a warning. They hold no geometry, or give details of a free-form curve or
    /// surface that gets its own warning.
    /// </summary>
    private static readonly HashSet<string> IgnoredKeywords =
    [
        "vn",
        "vt",
        "vp",
        "g",
        "s",
        "mg",
        "usemtl",
        "mtllib",
        "usemap",
        "maplib",
        "bevel",
        "c_interp",
        "d_interp",
        "lod",
        "shadow_obj",
        "trace_obj",
        "ctech",
        "stech",
        "cstype",
        "deg",
        "bmat",
        "step",
        "parm",
        "trim",
        "hole",
        "scrv",
        "sp",
        "end",
        "con",
        "curv2",
    ];

    private readonly LineReader _lines;
    private readonly ReadWarnings _warnings;
    private readonly MeshBuilder _builder;
    private readonly List<Point3> _vertices = [];

    /// <summary>The words of the statement that is being read, which may span several lines.</summary>
    private readonly List<string> _statement = [];

    private string _objectName = "";

    private ObjReader(LineReader lines, ReadWarnings warnings)
    {
        _lines = lines;
        _warnings = warnings;
        _builder = new MeshBuilder(warnings);
    }

    public static NamedMesh[] Read(string path, ReadWarnings warnings)
    {
        using var lines = new LineReader(path);
        return new ObjReader(lines, warnings).ReadStatements();
    }

    private static string DescribeSkipped(string keyword) =>
        keyword switch
        {
            "p" => "points",
            "l" => "lines",
            "curv" => "free-form curves",
            "surf" => "free-form surfaces",
            _ => "statements of no known kind",
        };

    /// <summary>A backslash at the end of a line continues its statement on the next line.</summary>
    private NamedMesh[] ReadStatements()
    {
        while (_lines.Next(out var line))
        {
            var uncommented = line.ToString().Split('#')[0].TrimEnd();
            var words = uncommented.TrimEnd('\\').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

            // A vertex or a face always starts a new statement, because the line before may be a name that ends in
            // the backslash of a Windows folder.
            if (words is ["v" or "f", _, ..])
                FinishStatement();
            _statement.AddRange(words);
            if (!uncommented.EndsWith('\\'))
                FinishStatement();
        }
        FinishStatement();
        return _builder.Build();
    }

    /// <summary>Interprets the current statement, if there is one, and clears it.</summary>
    private void FinishStatement()
    {
        switch (_statement)
        {
            case ["v", var x, var y, var z, ..]:
                _vertices.Add(
                    new Point3(_lines.ParseCoordinate(x), _lines.ParseCoordinate(y), _lines.ParseCoordinate(z))
                );
                break;
            case ["f" or "fo", _, _, _, ..]:
                _builder.AddPolygon(_objectName, [.. _statement.Skip(1).Select(ResolveVertex)]);
                break;
            case ["v" or "f" or "fo", ..]:
                throw _lines.Error(
                    "a vertex needs three coordinates, and a face three corners. Export the file again."
                );
            case ["o", ..]:
                _objectName = string.Join(' ', _statement.Skip(1));
                break;
            case [var keyword, ..] when !IgnoredKeywords.Contains(keyword):
                _warnings.CountSkipped(DescribeSkipped(keyword));
                break;
        }
        _statement.Clear();
    }

    /// <param name="reference">
    /// A corner of a face, as <c>vertex/texture/normal</c>. Vertices are numbered from 1, and a negative number counts
    /// back from the latest vertex.
    /// </param>
    private Point3 ResolveVertex(string reference)
    {
        var number = _lines.ParseInteger(reference.Split('/')[0]);
        var index = number < 0 ? _vertices.Count + number : number - 1;
        if (index < 0 || index >= _vertices.Count)
        {
            throw _lines.Error(
                $"the face names vertex {number}, and there are {_vertices.Count} so far. Export the file again."
            );
        }
        return _vertices[index];
    }
}
