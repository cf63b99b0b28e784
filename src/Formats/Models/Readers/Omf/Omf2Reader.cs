using System.IO.Compression;
using System.Text.Json;
using StopeGrid.Formats.Models.Readers.ParquetFiles;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Readers.Omf;

/// <summary>Reads a block model from Open Mining Format 2: a ZIP of Parquet arrays and a JSON index.</summary>
internal sealed class Omf2Reader(BlockTable table, ZipArchive archive)
{
    public const string IndexName = "index.json.gz";

    private const int MaxCellsAlongAxis = 100_000;
    private const int MaxIndexBytes = 64 << 20;
    private const int MaxArrayBytes = 1 << 30;

    public static void Read(BlockTable table)
    {
        using var archive = new ZipArchive(InputFile.OpenSeekable(table.Path));
        new Omf2Reader(table, archive).Load();
    }

    /// <summary>The elements at any depth, but for the composites that only hold others.</summary>
    private static IEnumerable<JsonElement> Elements(JsonElement holder) =>
        holder
            .Items("elements")
            .SelectMany(element =>
                element.Get("geometry").Find("elements") is null ? [element] : Elements(element.Get("geometry"))
            );

    private static string? UnreadType(JsonElement attribute)
    {
        var type = attribute.Get("data").Text("type");
        return type is "Number" or "Category" or "Boolean" or "Text" ? null : type;
    }

    private static MemoryStream Unpack(Stream packed, int mostBytes)
    {
        var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int read; (read = packed.Read(buffer)) > 0; )
        {
            if (content.Length + read > mostBytes)
                throw new InvalidDataException($"A part of it unpacks to more than {mostBytes >> 20} MB.");
            content.Write(buffer, 0, read);
        }
        content.Position = 0;
        return content;
    }

    private void Load()
    {
        using var packed = new GZipStream(Open(IndexName), CompressionMode.Decompress);
        var project = InputFile.Parsing(() => JsonSerializer.Deserialize<JsonElement>(Unpack(packed, MaxIndexBytes)));
        var elements = Elements(project).ToList();
        var model = OmfGrid.Choose(
            table,
            elements.FindAll(element => element.Get("geometry").Text("type") == "BlockModel")
        );
        OmfOmissions.NoteElements(table, elements.Where(element => !JsonElement.DeepEquals(element, model)));
        var geometry = model.Get("geometry");
        var orient = geometry.Find("orient") ?? default;
        var frame = orient.Axes("u", "v", "w") with
        {
            Origin = (project.Point("origin") ?? default) + (orient.Point("origin") ?? default),
        };
        var grid = new OmfGrid(table, frame, Widths(geometry.Get("grid")), CellOrder.UFastest);
        var split = geometry.Find("subblocks");
        var attributes = OmfOmissions.Readable(
            table,
            model.Items("attributes"),
            location => location == "Primitives" || (location == "Subblocks" && split is not null),
            UnreadType
        );
        foreach (var inner in attributes.SelectMany(attribute => attribute.Get("data").Items("attributes")))
            table.LeaveOut(inner.Text("name"), "it has a value for each category, not one for each block");
        var count = split?.Get("subblocks").Number("item_count") ?? grid.Count;
        table.Format = $"OMF 2 ({Wording.Quote(model.Text("name"))})";
        table.Declare(table.Renamed(attributes.Select(attribute => attribute.Text("name"))), count, placed: false);
        table.Count = (int)count;

        var extent = split is { } parts ? SubBlocks(parts) : (row, axis) => (grid.IndexOf(row, axis), 0, 1);
        foreach (var (attribute, column) in attributes.Zip(table.Columns).Where(pair => pair.Second is not null))
        {
            if (split is not null && attribute.Text("location") == "Primitives")
                Fill(column!, attribute.Get("data"), grid.Count, row => grid.CellAt(axis => extent(row, axis).Item1));
            else
                Fill(column!, attribute.Get("data"), count, row => row);
        }
        grid.Place(table, project.Text("units"), extent);
        table.StateCoordinateSystem(project.Text("coordinate_reference_system"));
        if (split is not null && attributes.Exists(attribute => attribute.Text("location") == "Primitives"))
            NoteEmptyParents(grid, extent);
        if (table.Settings.CellOrder is null && project.Find("metadata")?.Find("OMF1 conversion") is not null)
        {
            table.Warn(
                "it was converted from OMF 1, and the converter may have left the cells in that version's order. "
                    + "Look at the grades, and set model.cell_order to \"u-fastest\" (as read now) or \"w-fastest\"."
            );
        }
    }

    private void NoteEmptyParents(OmfGrid grid, Func<int, int, (int Parent, double, double)> extent)
    {
        HashSet<(int, int, int)> parents = [];
        for (var row = 0; row < table.Count; row++)
            parents.Add((extent(row, 0).Parent, extent(row, 1).Parent, extent(row, 2).Parent));
        if (parents.Count < grid.Count)
        {
            table.Notes.Add(
                "Parents with no sub-blocks are not blocks, so their values are not read: "
                    + $"{Wording.Count((long)grid.Count - parents.Count, "parent")}."
            );
        }
    }

    private double[][] Widths(JsonElement grid)
    {
        if (grid.Text("type") == "Tensor")
        {
            return
            [
                .. "uvw"
                    .Select(axis => grid.Get($"{axis}"))
                    .Select(array => Columns(array, array.Number("item_count"), "grid", "")[0].Numbers()),
            ];
        }
        if (
            (grid.Numbers("count"), grid.Numbers("size")) is not ({ Length: 3 } counts, { Length: 3 } sizes)
            || counts.Any(count => count < 1)
        )
        {
            throw new InvalidDataException("Its grid has no size or no count.");
        }
        if (counts.Max() > MaxCellsAlongAxis)
        {
            throw table.Error(
                $"claims {Wording.Figure(counts.Max())} cells along one axis, "
                    + $"and the limit is {Wording.Count(MaxCellsAlongAxis, "cell")}. Export a part."
            );
        }
        return [.. counts.Zip(sizes, (count, size) => Enumerable.Repeat(size, (int)count).ToArray())];
    }

    private Func<int, int, (int, double, double)> SubBlocks(JsonElement split)
    {
        var steps = split.Text("type") == "Regular" ? split.Point("count") ?? default : new Point3(1, 1, 1);
        var parts = Columns(
            split.Get("subblocks"),
            table.Count,
            "subblocks",
            [
                .. ((string[])["parent", "corner_min", "corner_max"]).SelectMany(part =>
                    "uvw".Select(axis => $"{part}_{axis}")
                ),
            ]
        );
        return (row, axis) =>
            ((int)parts[axis][row], parts[3 + axis][row] / steps.Along(axis), parts[6 + axis][row] / steps.Along(axis));
    }

    private void Fill(RawColumn column, JsonElement data, double count, Func<int, int> entryOf)
    {
        var values = Columns(data.Get("values"), count, column.Name, "")[0];
        column.Precision = values.Precision;
        var names =
            data.Text("type") == "Category"
                ? Columns(data.Get("names"), data.Get("names").Number("item_count"), column.Name, "")[0]
                : null;
        for (var row = 0; row < table.Count; row++)
        {
            var source = values;
            var at = entryOf(row);
            if (names is not null && values[at] >= 0)
            {
                source = names;
                at =
                    values[at] < names.Count
                        ? (int)values[at]
                        : throw new InvalidDataException("A category has no name.");
            }
            if (source.CodeAt(at) is >= 0 and var code)
                column.Add(source.Words[code]);
            else
                column.Add(source[at]);
        }
    }

    /// <param name="owner">What the array belongs to, for a note.</param>
    /// <param name="names">The columns to load. An empty name takes the first.</param>
    private RawColumn[] Columns(JsonElement array, double count, string owner, params string[] names)
    {
        table.CheckCount(count);
        using var entry = Open(array.Text("filename"));
        using var file = new ParquetColumns(Unpack(entry, MaxArrayBytes), table);
        var places = Array.ConvertAll(names, name =>
            file.Names.ToList().FindIndex(other => name.Length == 0 || other == name)
        );
        if (file.Count != count || places.Contains(-1))
        {
            throw new InvalidDataException(
                $"The array {Wording.Quote(array.Text("filename"))} does not fit its index."
            );
        }
        return Array.ConvertAll(places, at => file.Load(at, new RawColumn("", (int)count), owner));
    }

    private Stream Open(string name) =>
        InputFile.Parsing(() => archive.GetEntry(name)?.Open())
        ?? throw new InvalidDataException($"It lacks the part {Wording.Quote(name)}.");
}
