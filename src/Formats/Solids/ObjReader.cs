using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>Reads Wavefront OBJ: one mesh for each object (<c>o</c>).</summary>
internal sealed class ObjReader
{
    /// <summary>Statements that hold no geometry, or only describe a curve or surface that is itself noted.</summary>
    private static readonly HashSet<string> Ignored =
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
    private readonly ReadingNotes _notes;
    private readonly MeshBuilder _meshes;
    private readonly List<Point3> _vertices = [];
    private string _name = "";

    private ObjReader(LineReader lines, ReadingNotes notes)
    {
        _lines = lines;
        _notes = notes;
        _meshes = new MeshBuilder(notes);
    }

    public static NamedMesh[] Read(string path, ReadingNotes notes)
    {
        using var lines = new LineReader(path);
        return new ObjReader(lines, notes).ReadAll();
    }

    /// <summary>A backslash at the end of a line carries its statement on to the next.</summary>
    private NamedMesh[] ReadAll()
    {
        List<string> statement = [];
        while (_lines.Next(out var line))
        {
            var text = line.ToString().Split('#')[0].TrimEnd();
            var words = text.TrimEnd('\\').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

            // A name may be a Windows folder, whose last backslash must not swallow a vertex or a face.
            if (words is ["v" or "f", _, ..])
                Finish(statement);
            statement.AddRange(words);
            if (!text.EndsWith('\\'))
                Finish(statement);
        }
        Finish(statement);
        return _meshes.Build();
    }

    /// <summary>Acts on a statement, and empties it.</summary>
    private void Finish(List<string> statement)
    {
        switch (statement)
        {
            case ["v", var x, var y, var z, ..]:
                _vertices.Add(new Point3(_lines.Coordinate(x), _lines.Coordinate(y), _lines.Coordinate(z)));
                break;
            case ["f" or "fo", _, _, _, ..]:
                _meshes.Add(_name, [.. statement.Skip(1).Select(Corner)]);
                break;
            case ["v" or "f" or "fo", ..]:
                throw _lines.Error(
                    "a vertex needs three coordinates, and a face three corners. Export the file again."
                );
            case ["o", ..]:
                _name = string.Join(' ', statement.Skip(1));
                break;
            case [var keyword, ..] when !Ignored.Contains(keyword):
                _notes.LeaveOut(
                    keyword switch
                    {
                        "p" => "points",
                        "l" => "lines",
                        "curv" => "free-form curves",
                        "surf" => "free-form surfaces",
                        _ => "statements of no known kind",
                    }
                );
                break;
        }
        statement.Clear();
    }

    private Point3 Corner(string word)
    {
        var number = _lines.Integer(word.Split('/')[0]);
        var index = number < 0 ? _vertices.Count + number : number - 1;
        return index >= 0 && index < _vertices.Count
            ? _vertices[index]
            : throw _lines.Error(
                $"the face names vertex {number}, and there are {_vertices.Count} so far. Export the file again."
            );
    }
}
