using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text.Json;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers.Omf;

/// <summary>
/// Reads a volume from Open Mining Format 1: zlib arrays, then one JSON table of objects by their ids.
/// </summary>
internal sealed class Omf1Reader(BlockTable table, Stream file, JsonElement objects)
{
    private const int HeaderBytes = 60;

    /// <summary>Deflate shrinks nothing by more than this.</summary>
    private const int BestPacking = 1032;

    public static ReadOnlySpan<byte> Magic => [0x84, 0x83, 0x82, 0x81];

    public static void Read(BlockTable table)
    {
        using var file = InputFile.OpenSeekable(table.Path);
        var header = new byte[HeaderBytes];
        file.ReadExactly(header);
        var index = BitConverter.ToInt64(header, 52);
        if (index < HeaderBytes || index >= file.Length)
            throw new InvalidDataException("Its index lies outside the file.");
        file.Position = index;
        var objects = InputFile.Parsing(() => JsonSerializer.Deserialize<JsonElement>(file));
        new Omf1Reader(table, file, objects).Load(
            objects.Get(new Guid(header.AsSpan(36, 16), bigEndian: true).ToString())
        );
    }

    private void Load(JsonElement project)
    {
        var elements = Array.ConvertAll(project.Items("elements"), Object);
        var model = OmfGrid.Choose(
            table,
            Array.FindAll(elements, element => element.Text("__class__") == "VolumeElement")
        );
        OmfOmissions.NoteElements(table, elements.Where(element => !JsonElement.DeepEquals(element, model)));
        var geometry = Object(model.Get("geometry"));
        var origin = (project.Point("origin") ?? default) + (geometry.Point("origin") ?? default);
        var grid = new OmfGrid(
            table,
            geometry.Axes("axis_u", "axis_v", "axis_w") with
            {
                Origin = origin,
            },
            [geometry.Numbers("tensor_u"), geometry.Numbers("tensor_v"), geometry.Numbers("tensor_w")],
            CellOrder.WFastest
        );
        var attributes = OmfOmissions.Readable(
            table,
            model.Items("data").Select(Object),
            location => location == "cells",
            data =>
                data.Text("__class__") is "ScalarData" or "MappedData" or "StringData" ? null : data.Text("__class__")
        );
        table.Format = $"OMF 1 ({Wording.Quote(model.Text("name"))})";
        table.Declare(table.Renamed(attributes.Select(data => data.Text("name"))), grid.Count, placed: false);
        table.Count = (int)grid.Count;
        foreach (var (data, column) in attributes.Zip(table.Columns).Where(pair => pair.Second is not null))
            Fill(column!, data);
        grid.Place(table, project.Text("units"), (row, axis) => (grid.IndexOf(row, axis), 0, 1));
    }

    private void Fill(RawColumn column, JsonElement data)
    {
        table.Cancellation.ThrowIfCancellationRequested();
        var array = Object(data.Get("array"));
        if (array.Get("array").ValueKind == JsonValueKind.Array)
        {
            Array.ForEach(array.Items("array"), item => column.Add(item.AsText().AsSpan().Trim()));
        }
        else if (data.Text("__class__") == "MappedData")
        {
            var labels = data.Items("legends")
                .Select(legend => Object(Object(legend).Get("values")))
                .Where(values => values.Text("__class__") == "StringArray")
                .Select(values => Array.ConvertAll(values.Items("array"), label => label.AsText().Trim()))
                .FirstOrDefault();
            if (data.Items("legends").Length > (labels is null ? 0 : 1))
            {
                table.Notes.Add(
                    $"{Wording.Quote(column.Name)} is read as {(labels is null ? "the numbers" : "the first names")} "
                        + "of its categories. Its other legends are not read."
                );
            }
            foreach (var code in Numbers(array.Get("array")))
            {
                if (code < 0 || labels is null)
                {
                    column.Add(code < 0 ? double.NaN : code);
                }
                else
                {
                    column.Add(
                        code < labels.Length
                            ? labels[(int)code]
                            : throw new InvalidDataException("A category has no name.")
                    );
                }
            }
        }
        else
        {
            Array.ForEach(Numbers(array.Get("array")), column.Add);
        }
        if (column.Count != table.Count)
            throw new InvalidDataException($"{Wording.Quote(column.Name)} does not have one value for each cell.");
    }

    private double[] Numbers(JsonElement place)
    {
        if (
            place.Number("start") is not (>= HeaderBytes and var start)
            || start >= file.Length
            || place.Text("dtype") is not ("<f8" or "<i8")
        )
        {
            throw new InvalidDataException("An array lies outside the file, or has an unknown type.");
        }
        if ((file.Length - start) * BestPacking < 8.0 * table.Count)
            throw new InvalidDataException("It is too short for the grid that it claims.");
        file.Position = (long)start;
        using var packed = new ZLibStream(file, CompressionMode.Decompress, leaveOpen: true);
        var numbers = GC.AllocateUninitializedArray<double>(table.Count);
        packed.ReadExactly(MemoryMarshal.AsBytes(numbers.AsSpan()));
        if (packed.ReadByte() >= 0)
            throw new InvalidDataException("An array has more values than the grid has cells.");
        return place.Text("dtype") == "<f8"
            ? numbers
            : Array.ConvertAll(numbers, bits => (double)BitConverter.DoubleToInt64Bits(bits));
    }

    private JsonElement Object(JsonElement id) => objects.Get(id.AsText());
}
