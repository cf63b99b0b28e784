using System.Globalization;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Geometry;
using Fields = System.Collections.Generic.Dictionary<string, object>;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes Open Mining Format 1: one surface for each stope, with its figures on every face so that a viewer can colour
/// by them. The file is a header, then compressed arrays, then a JSON index of objects that refer to each other by id.
/// </summary>
internal sealed class OmfWriter
{
    /// <summary>The magic number, the version, the project's id and the position of the index.</summary>
    private const int HeaderBytes = 60;

    private const int VersionBytes = 32;

    /// <summary>NumPy's name for a little-endian double.</summary>
    private const string Float64 = "<f8";

    /// <summary>NumPy's name for a little-endian long.</summary>
    private const string Int64 = "<i8";

    private static readonly int[] Orange = [214, 137, 16];

    private readonly Stream _stream;
    private readonly Dictionary<Guid, Fields> _objects = [];
    private readonly string _now = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    private OmfWriter(Stream stream) => _stream = stream;

    private static ReadOnlySpan<byte> MagicNumber => [0x84, 0x83, 0x82, 0x81];

    /// <param name="stream">Must be able to seek.</param>
    public static void Write(Stream stream, MineResult result, Drawing drawing) =>
        new OmfWriter(stream).WriteFile(result, drawing);

    private void WriteFile(MineResult result, Drawing drawing)
    {
        // The header is filled in last, once the position of the index is known.
        _stream.Write(new byte[HeaderBytes]);
        Guid[] surfaces = [.. drawing.Solids(result.Layout).Zip(result.ComputeFigures().Stopes, AddSurface)];
        var project = AddProject(surfaces, drawing.Unit);

        var indexPosition = _stream.Position;
        JsonSerializer.Serialize(_stream, _objects);

        _stream.Position = 0;
        _stream.Write(MagicNumber);
        _stream.Write(Encoding.ASCII.GetBytes("OMF-v0.9.0".PadRight(VersionBytes, '\0')));
        _stream.Write(project.ToByteArray(bigEndian: true));
        _stream.Write(BitConverter.GetBytes(indexPosition));
    }

    private Guid AddProject(Guid[] surfaces, string unit)
    {
        var fields = new Fields
        {
            ["name"] = "Stopes",
            ["description"] = $"StopeGrid {LayoutJson.ProgramVersion}",
            ["author"] = "",
            ["revision"] = "",
            ["units"] = unit,
            ["origin"] = new double[3],
            ["elements"] = surfaces,
        };
        return AddObject("Project", fields);
    }

    private Guid AddSurface(NamedMesh solid, StopeFigures stope)
    {
        var geometry = AddGeometry(solid.Mesh);
        var faceCount = solid.Mesh.TriangleCount;
        List<Guid> data = [];
        foreach (var (metal, grade, _) in stope.Designed.Metals)
            data.Add(AddFigure($"grade_{metal.Column}", grade, faceCount));
        data.Add(AddFigure("tonnes", stope.Designed.Tonnes, faceCount));
        data.Add(AddFigure("value", stope.Designed.Value, faceCount));

        var fields = new Fields
        {
            ["name"] = solid.Name,
            ["description"] = "",
            ["subtype"] = "surface",
            ["color"] = Orange,
            ["geometry"] = geometry,
            ["data"] = data,
            ["textures"] = Array.Empty<Guid>(),
        };
        return AddObject("SurfaceElement", fields);
    }

    private Guid AddGeometry(Mesh mesh)
    {
        var corners = Array.ConvertAll(mesh.Corners, corner => (long)corner);
        var fields = new Fields
        {
            ["origin"] = new double[3],
            ["vertices"] = AddArray("Vector3Array", mesh.Vertices, Float64),
            ["triangles"] = AddArray("Int3Array", corners, Int64),
        };
        return AddObject("SurfaceGeometry", fields);
    }

    private Guid AddFigure(string name, double value, int faceCount)
    {
        var fields = new Fields
        {
            ["name"] = name,
            ["description"] = "",
            ["location"] = "faces",
            ["array"] = AddArray("ScalarArray", Enumerable.Repeat(value, faceCount).ToArray(), Float64),
        };
        return AddObject("ScalarData", fields);
    }

    private Guid AddArray<T>(string className, T[] items, string numberType)
        where T : struct
    {
        var start = _stream.Position;
        using (var compressed = new ZLibStream(_stream, CompressionLevel.Fastest, leaveOpen: true))
            compressed.Write(MemoryMarshal.AsBytes(items.AsSpan()));
        var location = new Fields
        {
            ["start"] = start,
            ["length"] = _stream.Position - start,
            ["dtype"] = numberType,
        };
        return AddObject(className, new Fields { ["array"] = location });
    }

    private Guid AddObject(string className, Fields fields)
    {
        var id = Guid.NewGuid();
        fields["__class__"] = className;
        fields["date_created"] = _now;
        fields["date_modified"] = _now;
        _objects[id] = fields;
        return id;
    }
}
