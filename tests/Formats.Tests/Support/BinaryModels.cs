using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Parquet;
using Parquet.Schema;
using SpreadCheetah;
using SpreadCheetah.Styling;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>A Datamine field: a number or a string for each record, or just one for a constant.</summary>
internal sealed record Field(string Name, params object[] Values);

/// <summary>Writes the binary formats from their descriptions, sharing no code with the readers.</summary>
internal static class BinaryModels
{
    public static Field[] Fields(this Block[] blocks) =>
        [
            new Field("XC", [.. blocks.Select(block => (object)block.At.X)]),
            new Field("YC", [.. blocks.Select(block => (object)block.At.Y)]),
            new Field("ZC", [.. blocks.Select(block => (object)block.At.Z)]),
            new Field("XINC", blocks[0].Size.X),
            new Field("YINC", blocks[0].Size.Y),
            new Field("ZINC", blocks[0].Size.Z),
            new Field("CU", [.. blocks.Select(block => (object)block.Cu)]),
        ];

    public static byte[] Datamine(Field[] fields, int wordBytes, bool bigEndian = false, double? lastPage = null)
    {
        var count = fields.Max(field => field.Values.Length);
        var entries = fields
            .SelectMany(field =>
                Enumerable.Range(0, field.Values[0] is string ? 3 : 1).Select(piece => (Field: field, Piece: piece))
            )
            .ToList();
        var stored = entries.Where(entry => entry.Field.Values.Length > 1).ToList();
        var perPage = 508 / stored.Count;
        var headerPages = 1 + (Math.Max(0, entries.Count - 68) + 72) / 73;
        var pages = headerPages + (count + perPage - 1) / perPage;
        var file = new byte[pages * 512 * wordBytes];
        void Put(int word, object value, int piece = 0, int offset = 0)
        {
            var bytes =
                value is string text ? Encoding.Latin1.GetBytes(text.PadRight(24).Substring(4 * piece, 4))
                : wordBytes == 4 ? BitConverter.GetBytes(Convert.ToSingle(value, null))
                : BitConverter.GetBytes(Convert.ToDouble(value, null));
            if (bigEndian && value is not string)
                Array.Reverse(bytes);
            bytes.CopyTo(file, word * wordBytes + offset);
        }

        Put(24, wordBytes == 8 ? 456789 : 987654);
        Put(25, entries.Count);
        Put(26, lastPage ?? pages);
        Put(27, (count - 1) % perPage + 1);
        foreach (var (n, (field, piece)) in entries.Index())
        {
            var at = n < 68 ? 28 + 7 * n : 512 * (1 + (n - 68) / 73) + 7 * ((n - 68) % 73);
            Put(at, field.Name);
            Put(at + 1, field.Name, 1);
            Put(at + 2, field.Values[0] is string ? "A" : "N");
            Put(at + 3, stored.IndexOf((field, piece)) + 1);
            Put(at + 4, piece + 1);
            Put(at + 6, field.Values[0], piece);
            if (field.Name.Length > 8)
            {
                Put(at + 2, "LONG", 0, 4);
                Put(at, field.Name, 2, 4);
                Put(at + 1, field.Name, 3, 4);
                Put(at + 5, field.Name, 4);
                Put(at + 5, field.Name, 5, 4);
            }
        }
        for (var record = 0; record < count; record++)
        {
            foreach (var (word, (field, piece)) in stored.Index())
            {
                Put(
                    512 * (headerPages + record / perPage) + record % perPage * stored.Count + word,
                    field.Values[record],
                    piece
                );
            }
        }
        return file;
    }

    /// <summary>A volume with the attributes "cu" and "rock", whose arrays have W fastest.</summary>
    public static byte[] Omf1(Frame frame, double[][] widths, double[] cu, string units = "")
    {
        var project = Guid.Parse("00112233-4455-6677-8899-aabbccddeeff");
        var grades = Zlib(MemoryMarshal.AsBytes(cu.AsSpan()));
        var codes = Zlib(MemoryMarshal.AsBytes<long>([.. cu.Select((_, n) => n % 3 - 1L)]));
        var index = $$$"""
            {"{{{project}}}": {"__class__": "Project", "units": "{{{units}}}", "origin": [1000, 0, 0], "elements": ["volume"]},
             "volume": {"__class__": "VolumeElement", "name": "Mine", "geometry": "grid", "data": ["cu", "rock"]},
             "grid": {"origin": {{{Json(frame.Origin - new Point3(1000, 0, 0))}}},
               "axis_u": {{{Json(frame.U)}}}, "axis_v": {{{Json(frame.V)}}}, "axis_w": {{{Json(frame.W)}}},
               "tensor_u": {{{Json(widths[0])}}}, "tensor_v": {{{Json(widths[1])}}}, "tensor_w": {{{Json(widths[2])}}}},
             "cu": {"__class__": "ScalarData", "name": "cu", "location": "cells", "array": "grades"},
             "grades": {"array": {"start": 60, "length": {{{grades.Length}}}, "dtype": "<f8"}},
             "rock": {"__class__": "MappedData", "name": "rock", "location": "cells", "array": "codes", "legends": ["legend"]},
             "codes": {"array": {"start": {{{60 + grades.Length}}}, "length": {{{codes.Length}}}, "dtype": "<i8"}},
             "legend": {"values": "names"},
             "names": {"__class__": "StringArray", "array": ["oxide", "fresh"]}}
            """;
        return
        [
            0x84,
            0x83,
            0x82,
            0x81,
            .. Encoding.ASCII.GetBytes("OMF-v0.9.0".PadRight(32, '\0')),
            .. project.ToByteArray(bigEndian: true),
            .. BitConverter.GetBytes(60L + grades.Length + codes.Length),
            .. grades,
            .. codes,
            .. Encoding.UTF8.GetBytes(index),
        ];
    }

    /// <summary>The index of a regular grid with "cu" in cu.parquet, which has U fastest.</summary>
    public static string Omf2Index(Frame frame, Point3 size, Point3 counts, string more = "") =>
        $$$"""
            {"elements": [{"name": "Mine",
              "attributes": [{"name": "cu", "location": "Primitives", "data": {"type": "Number", "values": {"filename": "cu.parquet"} } }],
              "geometry": {"type": "BlockModel", "grid": {"type": "Regular", "size": {{{Json(size)}}}, "count": {{{Json(
                counts
            )}}}},
                "orient": {"origin": {{{Json(frame.Origin)}}}, "u": {{{Json(frame.U)}}}, "v": {{{Json(
                frame.V
            )}}}, "w": {{{Json(frame.W)}}}}{{{more}}} } }]}
            """;

    public static byte[] Omf2(byte[] index, params (string Name, byte[] Content)[] arrays) =>
        Zip([("index.json.gz", Gzip(index)), .. arrays]);

    public static byte[] Zip(params (string Name, byte[] Content)[] parts) =>
        Written(stream =>
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Create);
            foreach (var (name, content) in parts)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        });

    /// <summary>A column is an array of double?, float, int or string.</summary>
    public static async Task<byte[]> ParquetAsync((string Name, Array Values)[] columns, string? blockModel = null)
    {
        DataField[] fields =
        [
            .. columns.Select(column => new DataField(column.Name, column.Values.GetType().GetElementType()!)),
        ];
        using var stream = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream))
        {
            if (blockModel is not null)
                writer.CustomMetadata = new Dictionary<string, string> { ["parq-blockmodel"] = blockModel };
            using var group = writer.CreateRowGroup();
            foreach (var (field, (_, values)) in fields.Zip(columns))
            {
                await (
                    values switch
                    {
                        double?[] numbers => group.WriteAsync<double>(field, numbers),
                        float[] numbers => group.WriteAsync<float>(field, numbers),
                        int[] numbers => group.WriteAsync<int>(field, numbers),
                        _ => group.WriteAsync(field, (string[])values),
                    }
                );
            }
        }
        return stream.ToArray();
    }

    /// <summary>A cell is a double, a string, or a decimal for a share that is shown as a percentage.</summary>
    public static Task<byte[]> XlsxAsync(params (string Name, IEnumerable<object?[]> Rows)[] sheets) =>
        XlsxAsync("0.000%", sheets);

    /// <param name="shareFormat">The number format of the decimals.</param>
    public static async Task<byte[]> XlsxAsync(
        string shareFormat,
        params (string Name, IEnumerable<object?[]> Rows)[] sheets
    )
    {
        using var stream = new MemoryStream();
        await using (var book = await Spreadsheet.CreateNewAsync(stream))
        {
            var percent = book.AddStyle(
                new Style() { Format = SpreadCheetah.Styling.NumberFormat.Custom(shareFormat) }
            );
            foreach (var (name, rows) in sheets)
            {
                await book.StartWorksheetAsync(name);
                foreach (var row in rows)
                {
                    await book.AddRowAsync(Array.ConvertAll(row, cell => cell switch
                            {
                                double number => new Cell(number),
                                decimal share => new Cell(share, percent),
                                _ => new Cell((string?)cell),
                            }));
                }
            }
            await book.FinishAsync();
        }
        return stream.ToArray();
    }

    public static byte[] Gzip(byte[] content) =>
        Written(stream =>
        {
            using var packed = new GZipStream(stream, CompressionLevel.Fastest);
            packed.Write(content);
        });

    public static string Json(Point3 point) => Json([point.X, point.Y, point.Z]);

    private static string Json(double[] numbers) => JsonSerializer.Serialize(numbers);

    private static byte[] Zlib(ReadOnlySpan<byte> content)
    {
        using var stream = new MemoryStream();
        using (var packed = new ZLibStream(stream, CompressionLevel.Fastest))
            packed.Write(content);
        return stream.ToArray();
    }

    private static byte[] Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
