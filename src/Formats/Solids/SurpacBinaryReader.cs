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
/// big-endian numbers. A record ends with a zero-terminated text, which is often empty.
/// </summary>
/// <remarks>No specification is public. The layout is that of public sample files; any other is refused.</remarks>
internal sealed class SurpacBinaryReader : IDisposable
{
    /// <summary>How much of a file is searched for the end of its header. Real headers are far shorter.</summary>
    private const int MaxHeaderLength = 4096;

    /// <summary>A .str file has two header lines, and a .dtm file has one.</summary>
    private const int MaxHeaderLines = 2;

    private const string Remedy = "Save both the .str and the .dtm again, as text.";

    private readonly string _path;
    private readonly Stream _file;

    private SurpacBinaryReader(string path)
    {
        _path = path;
        var headerLength = InputFile.ReadHead(path, MaxHeaderLength).AsSpan().IndexOf(EndOfHeader);
        if (headerLength < 0)
            throw new InputException($"{path} is a binary file, and not of the known Surpac layout. {Remedy}");
        _file = InputFile.OpenSeekable(path);
        _file.Position = headerLength + EndOfHeader.Length;
    }

    /// <summary>The number that begins each record of a .dtm file, after its points.</summary>
    private enum RecordKind
    {
        End = -1,
        Object = 1,
        Trisolation = 2,
        Triangle = 3,
    }

    private static ReadOnlySpan<byte> EndOfHeader => "\n\0\0\0\0\0"u8;

    /// <summary>
    /// True if there is a zero character in the first three lines. The file is decoded first, so that the zero bytes
    /// of UTF-16 text do not count.
    /// </summary>
    public static bool IsBinary(string path)
    {
        using var text = InputFile.OpenText(path);
        var buffer = new char[MaxHeaderLength];
        var length = text.ReadBlock(buffer);
        var firstZero = buffer.AsSpan(0, length).IndexOf('\0');
        return firstZero >= 0 && buffer.AsSpan(0, firstZero).Count('\n') <= MaxHeaderLines;
    }

    /// <summary>Reads the records of a .str file, with null for each record that ends a segment.</summary>
    public static List<Point3?> ReadStringFile(string path)
    {
        using var reader = new SurpacBinaryReader(path);
        return reader.ReadPoints();
    }

    /// <summary>Reads the objects of a .dtm file.</summary>
    /// <param name="points">The records of its .str file.</param>
    public static NamedMesh[] ReadDtmFile(string path, List<Point3?> points)
    {
        using var reader = new SurpacBinaryReader(path);

        // A .dtm file begins with points of its own, which no triangle refers to.
        _ = reader.ReadPoints();
        return reader.ReadObjects(points);
    }

    public void Dispose() => _file.Dispose();

    private List<Point3?> ReadPoints()
    {
        List<Point3?> points = [];
        while (true)
        {
            var stringNumber = ReadInteger();
            var northing = ReadCoordinate();
            var easting = ReadCoordinate();
            var elevation = ReadCoordinate();
            var description = ReadText();
            if (stringNumber == 0 && description == "END")
                return points;
            points.Add(stringNumber == 0 ? null : new Point3(easting, northing, elevation));
        }
    }

    private NamedMesh[] ReadObjects(List<Point3?> points)
    {
        var builder = new MeshBuilder();
        var objectName = "";
        while (true)
        {
            switch ((RecordKind)ReadInteger())
            {
                case RecordKind.End:
                    return builder.Build();
                case RecordKind.Object:
                    objectName = ReadInteger().ToString(CultureInfo.InvariantCulture);
                    break;
                case RecordKind.Trisolation:
                    SkipIntegers(1);
                    break;
                case RecordKind.Triangle:
                    // The triangle's own number, its three points, and its three neighbours.
                    SkipIntegers(1);
                    var a = ReadCorner(points);
                    var b = ReadCorner(points);
                    var c = ReadCorner(points);
                    SkipIntegers(3);
                    builder.AddTriangle(objectName, a, b, c);
                    break;
                default:
                    throw Error("a record is of no known kind");
            }
            _ = ReadText();
        }
    }

    private Point3 ReadCorner(List<Point3?> points)
    {
        var number = ReadInteger();
        var point = number > 0 ? points.ElementAtOrDefault(number - 1) : null;
        return point ?? throw Error("a triangle names a point that the .str file lacks");
    }

    private void SkipIntegers(int count)
    {
        for (var n = 0; n < count; n++)
            _ = ReadInteger();
    }

    private int ReadInteger()
    {
        Span<byte> bytes = stackalloc byte[sizeof(int)];
        ReadExactly(bytes);
        return BinaryPrimitives.ReadInt32BigEndian(bytes);
    }

    private double ReadCoordinate()
    {
        Span<byte> bytes = stackalloc byte[sizeof(double)];
        ReadExactly(bytes);
        var number = BinaryPrimitives.ReadDoubleBigEndian(bytes);
        if (Math.Abs(number) < InputFile.MaxCoordinate)
            return number;
        throw Error("a number is not a coordinate");
    }

    private string ReadText()
    {
        var text = new StringBuilder();
        Span<byte> character = stackalloc byte[1];
        while (true)
        {
            ReadExactly(character);
            if (character[0] == 0)
                return text.ToString();
            text.Append((char)character[0]);
        }
    }

    private void ReadExactly(Span<byte> bytes)
    {
        var length = _file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (length < bytes.Length)
            throw Error("it ends before its last record");
    }

    private InputException Error(string problem) =>
        new($"{_path}, byte {_file.Position}: this is a binary Surpac file, and {problem}. {Remedy}");
}
