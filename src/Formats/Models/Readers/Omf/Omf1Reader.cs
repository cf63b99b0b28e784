using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text.Json;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Omf;

/// <summary>
/// Reads a block model, which OMF 1 calls a volume, from Open Mining Format 1. The file is a binary header, then arrays
/// compressed with zlib, and then a JSON index of objects that refer to each other by their ids.
/// </summary>
internal sealed class Omf1Reader(BlockTable table, Stream file, JsonElement index)
{
    // The header is the signature, a version text, the project's id, and the position of the index.
    private const int ProjectIdOffset = 36;
    private const int IndexPositionOffset = 52;
    private const int HeaderBytes = 60;

    /// <summary>The deflate format cannot compress anything by more than this factor.</summary>
    private const int MaxCompressionRatio = 1032;

    // NumPy's names for little-endian doubles and 64-bit integers.
    private const string DoubleType = "<f8";
    private const string IntegerType = "<i8";

    /// <summary>The first bytes of every OMF 1 file.</summary>
    public static ReadOnlySpan<byte> Signature => [0x84, 0x83, 0x82, 0x81];

    public static void Read(BlockTable table)
    {
        using var file = InputFile.OpenSeekable(table.Path);
        var header = new byte[HeaderBytes];
        file.ReadExactly(header);
        var indexPosition = BitConverter.ToInt64(header, IndexPositionOffset);
        if (indexPosition < HeaderBytes || indexPosition >= file.Length)
            throw new InvalidDataException("Its index lies outside the file.");
        file.Position = indexPosition;
        var index = GuardedParser.Run(() => JsonSerializer.Deserialize<JsonElement>(file));
        var projectId = new Guid(header.AsSpan(ProjectIdOffset..IndexPositionOffset), bigEndian: true);
        new Omf1Reader(table, file, index).Load(index.Get(projectId.ToString()));
    }

    private static string ClassOf(JsonElement item) => item.Text("__class__");

    private static string? FindUnsupportedType(JsonElement attribute)
    {
        var type = ClassOf(attribute);
        return type is "ScalarData" or "MappedData" or "StringData" ? null : type;
    }

    /// <summary>The object that an id refers to.</summary>
    private JsonElement Resolve(JsonElement id) => index.Get(id.AsText());

    private void Load(JsonElement project)
    {
        var elements = Array.ConvertAll(project.Items("elements"), Resolve);
        var model = OmfContents.ChooseBlockModel(table, elements, element => ClassOf(element) == "VolumeElement");
        var grid = ReadGrid(project, Resolve(model.Get("geometry")));
        var attributes = OmfContents.ChooseAttributes(
            table,
            model.Items("data").Select(Resolve),
            isOnBlocks: location => location == "cells",
            FindUnsupportedType
        );

        table.Format = $"OMF 1 ({Wording.Quote(OmfContents.NameOf(model))})";
        var names = table.ApplyUserNames(attributes.Select(OmfContents.NameOf));
        table.Declare(names, grid.CellCount, hasPositionColumns: false);
        table.Count = (int)grid.CellCount;
        foreach (var (columnIndex, column) in table.LoadedColumns)
            LoadAttribute(column, attributes[columnIndex]);
        table.StatedUnits.Add(project.Text("units"));
        grid.SetGeometry(grid.LocateWholeCell);
    }

    private OmfGrid ReadGrid(JsonElement project, JsonElement geometry)
    {
        var origin = (project.Point("origin") ?? default) + (geometry.Point("origin") ?? default);
        var frame = geometry.Axes("axis_u", "axis_v", "axis_w") with { Origin = origin };
        double[][] widths = [geometry.Numbers("tensor_u"), geometry.Numbers("tensor_v"), geometry.Numbers("tensor_w")];
        return new OmfGrid(table, frame, widths, defaultOrder: CellOrder.WFastest);
    }

    private void LoadAttribute(RawColumn column, JsonElement attribute)
    {
        table.Cancellation.ThrowIfCancellationRequested();

        // Text is a list in the index itself. For numbers, the index says where in the file they are.
        var values = Resolve(attribute.Get("array")).Get("array");
        if (values.ValueKind == JsonValueKind.Array)
        {
            foreach (var text in values.EnumerateArray())
                column.Add(text.AsText().AsSpan().Trim());
        }
        else if (ClassOf(attribute) == "MappedData")
        {
            LoadCategories(column, attribute, values);
        }
        else
        {
            Array.ForEach(ReadNumbers(values), column.Add);
        }
        if (column.Count != table.Count)
            throw new InvalidDataException($"{Wording.Quote(column.Name)} does not have one value for each cell.");
    }

    /// <summary>Each cell has the index of its category, or a negative number for none.</summary>
    private void LoadCategories(RawColumn column, JsonElement attribute, JsonElement values)
    {
        var labels = ReadLabels(column, attribute.Items("legends"));
        foreach (var category in ReadNumbers(values))
        {
            if (category < 0)
                column.Add(double.NaN);
            else if (labels is null)
                column.Add(category);
            else if (category < labels.Length)
                column.Add(labels[(int)category]);
            else
                throw new InvalidDataException("A category has no name.");
        }
    }

    /// <summary>A legend gives each category a name, a colour or a number. Only the first of names is read.</summary>
    /// <returns>The name of each category; null where no legend has names.</returns>
    private string[]? ReadLabels(RawColumn column, JsonElement[] legends)
    {
        var labels = legends
            .Select(legend => Resolve(Resolve(legend).Get("values")))
            .Where(values => ClassOf(values) == "StringArray")
            .Select(values => Array.ConvertAll(values.Items("array"), label => label.AsText().Trim()))
            .FirstOrDefault();
        var legendsRead = labels is null ? 0 : 1;
        if (legends.Length > legendsRead)
        {
            table.Notes.Add(
                $"{Wording.Quote(column.Name)} is read as {(labels is null ? "the numbers" : "the first names")} "
                    + "of its categories. Its other legends are not read."
            );
        }
        return labels;
    }

    /// <summary>Decompresses an array that has a number for each cell.</summary>
    /// <param name="array">The index's record of the array's position and type.</param>
    private double[] ReadNumbers(JsonElement array)
    {
        var start = array.Number("start");
        if (start < HeaderBytes || start >= file.Length || array.Text("dtype") is not (DoubleType or IntegerType))
            throw new InvalidDataException("An array lies outside the file, or has an unknown type.");

        // Refuse an impossible size before any memory is taken for it.
        if ((file.Length - start) * MaxCompressionRatio < (double)sizeof(double) * table.Count)
            throw new InvalidDataException("It is too short for the grid that it claims.");
        file.Position = (long)start;
        using var content = new ZLibStream(file, CompressionMode.Decompress, leaveOpen: true);
        var numbers = GC.AllocateUninitializedArray<double>(table.Count);
        content.ReadExactly(MemoryMarshal.AsBytes(numbers.AsSpan()));
        if (content.ReadByte() >= 0)
            throw new InvalidDataException("An array has more values than the grid has cells.");
        if (array.Text("dtype") == DoubleType)
            return numbers;
        return Array.ConvertAll(numbers, bits => (double)BitConverter.DoubleToInt64Bits(bits));
    }
}
