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

/// <summary>Makes the content of block model files in the binary formats. It shares no code with the readers.</summary>
internal static class BinaryModels
{
    /// <summary>The Datamine fields of blocks that are all of one size.</summary>
    public static DatamineField[] Fields(this Block[] blocks) =>
        [
            new DatamineField("XC", [.. blocks.Select(block => (object)block.Centre.X)]),
            new DatamineField("YC", [.. blocks.Select(block => (object)block.Centre.Y)]),
            new DatamineField("ZC", [.. blocks.Select(block => (object)block.Centre.Z)]),
            new DatamineField("XINC", blocks[0].Size.X),
            new DatamineField("YINC", blocks[0].Size.Y),
            new DatamineField("ZINC", blocks[0].Size.Z),
            new DatamineField("CU", [.. blocks.Select(block => (object)block.Cu)]),
        ];

    /// <param name="wordBytes">4 for single precision, or 8 for extended precision.</param>
    /// <param name="lastPage">A false number of pages for the header to claim.</param>
    public static byte[] Datamine(
        DatamineField[] fields,
        int wordBytes,
        bool bigEndian = false,
        double? lastPage = null
    ) => new DatamineWriter(fields, wordBytes, bigEndian).Write(lastPage);

    /// <summary>
    /// A volume with the attributes "cu" and "rock", whose arrays have W fastest. The rock is none, "oxide" and "fresh"
    /// in turn. The origin is split between the project and the grid, so that a reader must add the two.
    /// </summary>
    public static byte[] Omf1(Frame frame, double[][] widths, double[] cu, string units = "")
    {
        const int HeaderBytes = 60;
        var projectId = Guid.Parse("00112233-4455-6677-8899-aabbccddeeff");
        var projectOrigin = new Point3(1000, 0, 0);
        var grades = Zlib(MemoryMarshal.AsBytes(cu.AsSpan()));
        var codes = Zlib(MemoryMarshal.AsBytes<long>([.. cu.Select((_, cell) => cell % 3 - 1L)]));
        var codesStart = HeaderBytes + grades.Length;
        long indexStart = codesStart + codes.Length;
        var index = $$$"""
            {"{{{projectId}}}": {"__class__": "Project", "units": "{{{units}}}",
               "origin": {{{Json(projectOrigin)}}}, "elements": ["volume"]},
             "volume": {"__class__": "VolumeElement", "name": "Mine", "geometry": "grid", "data": ["cu", "rock"]},
             "grid": {"origin": {{{Json(frame.Origin - projectOrigin)}}},
               "axis_u": {{{Json(frame.U)}}}, "axis_v": {{{Json(frame.V)}}}, "axis_w": {{{Json(frame.W)}}},
               "tensor_u": {{{Json(widths[0])}}}, "tensor_v": {{{Json(widths[1])}}}, "tensor_w": {{{Json(widths[2])}}}},
             "cu": {"__class__": "ScalarData", "name": "cu", "location": "cells", "array": "grades"},
             "grades": {"array": {"start": {{{HeaderBytes}}}, "length": {{{grades.Length}}}, "dtype": "<f8"}},
             "rock": {"__class__": "MappedData", "name": "rock", "location": "cells", "array": "codes",
               "legends": ["legend"]},
             "codes": {"array": {"start": {{{codesStart}}}, "length": {{{codes.Length}}}, "dtype": "<i8"}},
             "legend": {"values": "names"},
             "names": {"__class__": "StringArray", "array": ["oxide", "fresh"]}}
            """;
        byte[] signature = [0x84, 0x83, 0x82, 0x81];
        return
        [
            .. signature,
            .. Encoding.ASCII.GetBytes("OMF-v0.9.0".PadRight(32, '\0')),
            .. projectId.ToByteArray(bigEndian: true),
            .. BitConverter.GetBytes(indexStart),
            .. grades,
            .. codes,
            .. Encoding.UTF8.GetBytes(index),
        ];
    }

    /// <summary>The OMF 2 index of a regular grid, with "cu" in cu.parquet, which has U fastest.</summary>
    /// <param name="moreGeometry">Further JSON properties of the geometry, each after a comma.</param>
    public static string Omf2Index(Frame frame, Point3 size, Point3 counts, string moreGeometry = "") =>
        $$$"""
            {"elements": [{"name": "Mine",
              "attributes": [{"name": "cu", "location": "Primitives",
                "data": {"type": "Number", "values": {"filename": "cu.parquet"} } }],
              "geometry": {"type": "BlockModel",
                "grid": {"type": "Regular", "size": {{{Json(size)}}}, "count": {{{Json(counts)}}}},
                "orient": {"origin": {{{Json(frame.Origin)}}},
                  "u": {{{Json(frame.U)}}}, "v": {{{Json(frame.V)}}}, "w": {{{Json(frame.W)}}}}
                {{{moreGeometry}}} } }]}
            """;

    /// <summary>The array of grades that <see cref="Omf2Index"/> refers to, in the order of these blocks.</summary>
    public static async Task<(string Name, byte[] Content)> Omf2GradesAsync(IEnumerable<Block> blocks) =>
        ("cu.parquet", await ParquetAsync([Column("number", blocks, block => (double?)block.Cu)]));

    public static byte[] Omf2(byte[] index, params (string Name, byte[] Content)[] arrays) =>
        Zip([("index.json.gz", Gzip(index)), .. arrays]);

    /// <summary>A Parquet column with a value for each block.</summary>
    public static (string Name, Array Values) Column<T>(string name, IEnumerable<Block> blocks, Func<Block, T> value) =>
        (name, blocks.Select(value).ToArray());

    /// <summary>A Parquet column for each axis, with a value for each block.</summary>
    /// <param name="names">A letter for each axis, such as "xyz".</param>
    public static IEnumerable<(string Name, Array Values)> AxisColumns<T>(
        string names,
        Block[] blocks,
        Func<Block, int, T> valueAlongAxis
    ) => names.Select((name, axis) => Column($"{name}", blocks, block => valueAlongAxis(block, axis)));

    /// <param name="columns">Each holds an array of double?, float, int or string.</param>
    /// <param name="blockModel">The JSON of the parq-blockmodel metadata, if there is to be any.</param>
    public static async Task<byte[]> ParquetAsync((string Name, Array Values)[] columns, string? blockModel = null)
    {
        var fields = Array.ConvertAll(columns, column => new DataField(column.Name, ElementType(column.Values)));
        using var stream = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream))
        {
            if (blockModel is not null)
                writer.CustomMetadata = new Dictionary<string, string> { ["parq-blockmodel"] = blockModel };
            using var group = writer.CreateRowGroup();
            foreach (var (field, column) in fields.Zip(columns))
                await WriteColumnAsync(group, field, column.Values);
        }
        return stream.ToArray();

        static Type ElementType(Array values) => values.GetType().GetElementType()!;
    }

    /// <summary>A cell is a double, a string, or a decimal for a fraction that is shown as a percentage.</summary>
    public static Task<byte[]> XlsxAsync(params (string Name, IEnumerable<object?[]> Rows)[] sheets) =>
        XlsxAsync("0.000%", sheets);

    /// <param name="percentFormat">The number format of the cells that are decimals.</param>
    public static async Task<byte[]> XlsxAsync(
        string percentFormat,
        params (string Name, IEnumerable<object?[]> Rows)[] sheets
    )
    {
        using var stream = new MemoryStream();
        await using (var workbook = await Spreadsheet.CreateNewAsync(stream))
        {
            var format = SpreadCheetah.Styling.NumberFormat.Custom(percentFormat);
            var percentStyle = workbook.AddStyle(new Style { Format = format });
            foreach (var (name, rows) in sheets)
            {
                await workbook.StartWorksheetAsync(name);
                foreach (var row in rows)
                    await workbook.AddRowAsync(Array.ConvertAll(row, value => ToCell(value, percentStyle)));
            }
            await workbook.FinishAsync();
        }
        return stream.ToArray();
    }

    public static byte[] Gzip(byte[] content)
    {
        using var stream = new MemoryStream();
        using (var compressor = new GZipStream(stream, CompressionLevel.Fastest))
            compressor.Write(content);
        return stream.ToArray();
    }

    public static string Json(Point3 point) => Json([point.X, point.Y, point.Z]);

    private static string Json(double[] numbers) => JsonSerializer.Serialize(numbers);

    private static Task WriteColumnAsync(ParquetRowGroupWriter group, DataField field, Array values) =>
        values switch
        {
            double?[] numbers => group.WriteAsync<double>(field, numbers),
            float[] numbers => group.WriteAsync<float>(field, numbers),
            int[] numbers => group.WriteAsync<int>(field, numbers),
            _ => group.WriteAsync(field, (string[])values),
        };

    private static Cell ToCell(object? value, StyleId percentStyle) =>
        value switch
        {
            double number => new Cell(number),
            decimal fraction => new Cell(fraction, percentStyle),
            _ => new Cell((string?)value),
        };

    private static byte[] Zlib(ReadOnlySpan<byte> content)
    {
        using var stream = new MemoryStream();
        using (var compressor = new ZLibStream(stream, CompressionLevel.Fastest))
            compressor.Write(content);
        return stream.ToArray();
    }

    private static byte[] Zip((string Name, byte[] Content)[] parts)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        }
        return stream.ToArray();
    }
}
