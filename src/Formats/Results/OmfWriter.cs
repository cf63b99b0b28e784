using System.Globalization;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Fields = System.Collections.Generic.Dictionary<string, object>;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes Open Mining Format 1: one surface for each stope, with its figures on every face so that a viewer can colour
/// by them.
/// </summary>
internal sealed class OmfWriter
{
    private const int HeaderBytes = 60;

    private readonly Stream _stream;
    private readonly Dictionary<Guid, Fields> _objects = [];
    private readonly string _now = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    private OmfWriter(Stream stream) => _stream = stream;

    /// <param name="stream">Must be able to seek.</param>
    public static void Write(Stream stream, MineResult result, Drawing drawing) =>
        new OmfWriter(stream).WriteProject(result, drawing);

    private void WriteProject(MineResult result, Drawing drawing)
    {
        _stream.Write(new byte[HeaderBytes]);
        List<Guid> elements = [];
        foreach (var (stope, (name, mesh)) in result.Layout.Stopes.Zip(drawing.Solids(result.Layout)))
        {
            var geometry = Add(
                "SurfaceGeometry",
                new()
                {
                    ["origin"] = new double[3],
                    ["vertices"] = AddArray("Vector3Array", mesh.Vertices, "<f8"),
                    ["triangles"] = AddArray(
                        "Int3Array",
                        Array.ConvertAll(mesh.Corners, corner => (long)corner),
                        "<i8"
                    ),
                }
            );
            var figures = result
                .Design.Economics.Metals.Select((metal, m) => ($"grade_{metal.Column}", stope.Contents.Grade(m)))
                .Concat([("tonnes", stope.Contents.Tonnes), ("value", stope.Value)]);
            Guid[] data = [.. figures.Select(figure => AddFigure(figure.Item1, figure.Item2, mesh.TriangleCount))];
            elements.Add(
                Add(
                    "SurfaceElement",
                    new()
                    {
                        ["name"] = name,
                        ["description"] = "",
                        ["subtype"] = "surface",
                        ["color"] = (int[])[214, 137, 16],
                        ["geometry"] = geometry,
                        ["data"] = data,
                        ["textures"] = Array.Empty<Guid>(),
                    }
                )
            );
        }
        var project = Add(
            "Project",
            new()
            {
                ["name"] = "Stopes",
                ["description"] = $"StopeGrid {LayoutJson.ProgramVersion}",
                ["author"] = "",
                ["revision"] = "",
                ["units"] = drawing.Unit,
                ["origin"] = new double[3],
                ["elements"] = elements,
            }
        );
        var index = _stream.Position;
        JsonSerializer.Serialize(_stream, _objects);
        _stream.Position = 0;
        _stream.Write([0x84, 0x83, 0x82, 0x81, .. Encoding.ASCII.GetBytes("OMF-v0.9.0".PadRight(32, '\0'))]);
        _stream.Write([.. project.ToByteArray(bigEndian: true), .. BitConverter.GetBytes(index)]);
    }

    private Guid AddFigure(string name, double value, int faces) =>
        Add(
            "ScalarData",
            new()
            {
                ["name"] = name,
                ["description"] = "",
                ["location"] = "faces",
                ["array"] = AddArray("ScalarArray", Enumerable.Repeat(value, faces).ToArray(), "<f8"),
            }
        );

    private Guid AddArray<T>(string kind, T[] items, string type)
        where T : struct
    {
        var start = _stream.Position;
        using (var packed = new ZLibStream(_stream, CompressionLevel.Fastest, leaveOpen: true))
            packed.Write(MemoryMarshal.AsBytes(items.AsSpan()));
        return Add(
            kind,
            new()
            {
                ["array"] = new
                {
                    start,
                    length = _stream.Position - start,
                    dtype = type,
                },
            }
        );
    }

    private Guid Add(string kind, Fields fields)
    {
        var id = Guid.NewGuid();
        _objects[id] = new(fields)
        {
            ["__class__"] = kind,
            ["date_created"] = _now,
            ["date_modified"] = _now,
        };
        return id;
    }
}
