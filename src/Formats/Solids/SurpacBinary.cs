using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>
/// Reads binary Surpac files. Each has the header lines of its text form, five zero bytes, and then records of
/// big-endian numbers. A record ends with a text, often empty, and a zero byte.
/// </summary>
/// <remarks>No specification is public. The layout is that of public sample files; any other is refused.</remarks>
internal sealed class SurpacBinary : IDisposable
{
    /// <summary>Bytes: far more than the header lines take.</summary>
    private const int HeadLength = 4096;

    private const string Remedy = "Save both the .str and the .dtm again, as text.";

    /// <summary>The numbers that begin the records of a .dtm, after its points.</summary>
    private const int ObjectRecord = 1;
    private const int TrisolationRecord = 2;
    private const int TriangleRecord = 3;
    private const int EndRecord = -1;

    private readonly string _path;
    private readonly Stream _file;

    private SurpacBinary(string path)
    {
        _path = path;
        var header = InputFile.Head(path, HeadLength).AsSpan().IndexOf(EndOfHeader);
        if (header < 0)
            throw new InputException($"{path} is a binary file, and not of the known Surpac layout. {Remedy}");
        _file = InputFile.OpenSeekable(path);
        _file.Position = header + EndOfHeader.Length;
    }

    private static ReadOnlySpan<byte> EndOfHeader => "\n\0\0\0\0\0"u8;

    /// <summary>True where there is a zero byte by the third line. Text in UTF-16 has no zero character.</summary>
    public static bool IsBinary(string path)
    {
        using var text = InputFile.OpenText(path);
        var head = new char[HeadLength];
        var read = head.AsSpan(0, text.ReadBlock(head));
        return read.IndexOf('\0') is >= 0 and var zero && read[..zero].Count('\n') <= 2;
    }

    /// <summary>The records of a .str file, with null for each that ends a segment.</summary>
    public static List<Point3?> ReadPoints(string path)
    {
        using var file = new SurpacBinary(path);
        return file.Points();
    }

    /// <summary>The objects of a .dtm file.</summary>
    /// <param name="points">The records of its .str file.</param>
    public static NamedMesh[] ReadTriangles(string path, List<Point3?> points)
    {
        using var file = new SurpacBinary(path);

        // A .dtm begins with a string of its own, which no triangle refers to.
        _ = file.Points();
        return file.Triangles(points);
    }

    public void Dispose() => _file.Dispose();

    private List<Point3?> Points()
    {
        List<Point3?> points = [];
        while (true)
        {
            var stringNumber = Integer();
            var north = Coordinate();
            var east = Coordinate();
            var elevation = Coordinate();
            var description = Text();
            if (stringNumber == 0 && description == "END")
                return points;
            points.Add(stringNumber == 0 ? null : new Point3(east, north, elevation));
        }
    }

    private NamedMesh[] Triangles(List<Point3?> points)
    {
        Point3 Corner() =>
            Integer() is > 0 and var number && points.ElementAtOrDefault(number - 1) is { } point
                ? point
                : throw Error("a triangle names a point that the .str file lacks");

        var meshes = new MeshBuilder();
        var name = "";
        for (var kind = Integer(); kind != EndRecord; kind = Integer())
        {
            if (kind is not (ObjectRecord or TrisolationRecord or TriangleRecord))
                throw Error("a record is of no known kind");
            var number = Integer();
            if (kind == ObjectRecord)
                name = number.ToString(CultureInfo.InvariantCulture);
            if (kind == TriangleRecord)
            {
                meshes.Add(name, Corner(), Corner(), Corner());
                for (var neighbour = 0; neighbour < 3; neighbour++)
                    _ = Integer();
            }
            _ = Text();
        }
        return meshes.Build();
    }

    private int Integer() => BinaryPrimitives.ReadInt32BigEndian(Fill(stackalloc byte[sizeof(int)]));

    private double Coordinate()
    {
        var number = BinaryPrimitives.ReadDoubleBigEndian(Fill(stackalloc byte[sizeof(double)]));
        return Math.Abs(number) < InputFile.MaxCoordinate ? number : throw Error("a number is not a coordinate");
    }

    private string Text()
    {
        var text = new StringBuilder();
        Span<byte> letter = stackalloc byte[1];
        while (Fill(letter)[0] != 0)
            text.Append((char)letter[0]);
        return text.ToString();
    }

    private Span<byte> Fill(Span<byte> bytes) =>
        _file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length
            ? bytes
            : throw Error("it ends before its last record");

    private InputException Error(string complaint) =>
        new($"{_path}, byte {_file.Position}: this is a binary Surpac file, and {complaint}. {Remedy}");
}
