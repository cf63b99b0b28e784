using System.IO.Compression;
using System.Text.Json;
using StopeGrid.Formats.Models.Readers.ParquetFiles;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Omf;

/// <summary>
/// The ZIP archive of an OMF 2 file. It holds a JSON index, and a Parquet file for each array. The index refers to an
/// array by an object with its "filename" and "item_count".
/// </summary>
internal sealed class Omf2Archive(BlockTable table) : IDisposable
{
    public const string IndexName = "index.json.gz";

    // Each part is decompressed into memory, so these limits stop a small damaged file from filling it.
    private const int MaxIndexBytes = 64 << 20;
    private const int MaxArrayBytes = 1 << 30;

    private readonly ZipArchive _zip = new(InputFile.OpenSeekable(table.Path));

    /// <summary>The number of rows that the index claims for an array.</summary>
    public static double ItemCount(JsonElement array) => array.Number("item_count");

    public JsonElement ReadIndex()
    {
        using var index = new GZipStream(OpenPart(IndexName), CompressionMode.Decompress);
        return GuardedParser.Run(() => JsonSerializer.Deserialize<JsonElement>(CopyToMemory(index, MaxIndexBytes)));
    }

    /// <summary>Reads the first column of an array.</summary>
    /// <param name="rowCount">The number of rows that the array must have.</param>
    /// <param name="description">What a note calls the array.</param>
    public RawColumn ReadColumn(JsonElement array, double rowCount, string description) =>
        ReadColumns(array, rowCount, description, names: [null])[0];

    /// <summary>Reads the named columns of an array, as <see cref="ReadColumn"/> does the first.</summary>
    /// <param name="names">A null name stands for the first column.</param>
    public RawColumn[] ReadColumns(JsonElement array, double rowCount, string description, string?[] names)
    {
        table.CheckCount(rowCount);
        var fileName = array.Text("filename");
        using var part = OpenPart(fileName);
        using var file = new ParquetColumns(CopyToMemory(part, MaxArrayBytes), table);
        var indices = Array.ConvertAll(names, name => Array.FindIndex(file.Names, own => name is null || own == name));
        if (file.RowCount != rowCount || indices.Contains(-1))
            throw new InvalidDataException($"The array {Wording.Quote(fileName)} does not fit its index.");
        var columns = new RawColumn[indices.Length];
        for (var n = 0; n < columns.Length; n++)
        {
            columns[n] = new RawColumn("", (int)rowCount);
            file.Load(indices[n], columns[n], description);
        }
        return columns;
    }

    public void Dispose() => _zip.Dispose();

    private static MemoryStream CopyToMemory(Stream part, int maxBytes) =>
        InputFile.CopyToMemory(part, maxBytes)
        ?? throw new InvalidDataException($"A part of it unpacks to more than {maxBytes >> 20} MB.");

    private Stream OpenPart(string name) =>
        GuardedParser.Run(() => _zip.GetEntry(name)?.Open())
        ?? throw new InvalidDataException($"It lacks the part {Wording.Quote(name)}.");
}
