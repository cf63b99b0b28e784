using System.Text.Json;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Omf;

/// <summary>
/// Reads a block model from Open Mining Format 2. In a sub-blocked model, the blocks are the sub-blocks, and each takes
/// its parent's value of any attribute that is given for the parents.
/// </summary>
internal sealed class Omf2Reader(BlockTable table, Omf2Archive archive)
{
    /// <summary>A regular grid's widths are expanded into arrays, so a damaged count must be refused first.</summary>
    private const int MaxCellsAlongAxis = 100_000;

    // The locations of attributes that have a value for each parent cell, and for each sub-block.
    private const string OnParents = "Primitives";
    private const string OnSubBlocks = "Subblocks";

    private static readonly string[] AxisNames = ["u", "v", "w"];

    public static void Read(BlockTable table)
    {
        using var archive = new Omf2Archive(table);
        new Omf2Reader(table, archive).Load();
    }

    /// <summary>The elements at any depth. A composite, which only holds other elements, is not listed.</summary>
    private static List<JsonElement> ListElements(JsonElement container)
    {
        List<JsonElement> elements = [];
        foreach (var element in container.Items("elements"))
        {
            var geometry = element.Get("geometry");
            if (geometry.Find("elements") is null)
                elements.Add(element);
            else
                elements.AddRange(ListElements(geometry));
        }
        return elements;
    }

    private static bool IsBlockModel(JsonElement element) => element.Get("geometry").Text("type") == "BlockModel";

    private static bool IsOnParents(JsonElement attribute) => attribute.Text("location") == OnParents;

    private static string? FindUnsupportedType(JsonElement attribute)
    {
        var type = attribute.Get("data").Text("type");
        return type is "Number" or "Category" or "Boolean" or "Text" ? null : type;
    }

    private static void CopyCell(RawColumn source, int row, RawColumn destination)
    {
        var code = source.WordIndexAt(row);
        if (code >= 0)
            destination.Add(source.Words[code]);
        else
            destination.Add(source[row]);
    }

    private void Load()
    {
        var project = archive.ReadIndex();
        var model = OmfContents.ChooseBlockModel(table, ListElements(project), IsBlockModel);
        var geometry = model.Get("geometry");
        var grid = ReadGrid(project, geometry);
        var subBlocks = geometry.Find("subblocks");
        var isSubBlocked = subBlocks is not null;
        var attributes = ChooseAttributes(model, isSubBlocked);

        var blockCount = subBlocks is null ? grid.CellCount : Omf2Archive.ItemCount(subBlocks.Value.Get("subblocks"));
        table.Format = $"OMF 2 ({Wording.Quote(OmfContents.NameOf(model))})";
        var names = table.ApplyUserNames(attributes.Select(OmfContents.NameOf));
        table.Declare(names, blockCount, hasPositionColumns: false);
        table.Count = (int)blockCount;

        var locate = subBlocks is null ? grid.LocateWholeCell : ReadSubBlocks(subBlocks.Value);
        foreach (var (index, column) in table.LoadedColumns)
        {
            var data = attributes[index].Get("data");
            if (isSubBlocked && IsOnParents(attributes[index]))
                LoadAttribute(column, data, grid.CellCount, row => grid.ParentIndex(locate, row));
            else
                LoadAttribute(column, data, blockCount, row => row);
        }
        table.StatedUnits.Add(project.Text("units"));
        grid.SetGeometry(locate);
        table.AddUnitOfCoordinateSystem(project.Text("coordinate_reference_system"));
        if (isSubBlocked && attributes.Exists(IsOnParents))
            NoteEmptyParents(grid, locate);
        WarnIfConverted(project);
    }

    private List<JsonElement> ChooseAttributes(JsonElement model, bool isSubBlocked)
    {
        var attributes = OmfContents.ChooseAttributes(
            table,
            model.Items("attributes"),
            isOnBlocks: location => location == OnParents || (location == OnSubBlocks && isSubBlocked),
            FindUnsupportedType
        );
        foreach (var nested in attributes.SelectMany(attribute => attribute.Get("data").Items("attributes")))
            table.LeaveOut(OmfContents.NameOf(nested), "it has a value for each category, not one for each block");
        return attributes;
    }

    private OmfGrid ReadGrid(JsonElement project, JsonElement geometry)
    {
        var orientation = geometry.Find("orient") ?? default;
        var axes = orientation.Axes("u", "v", "w");
        var origin = (project.Point("origin") ?? default) + (orientation.Point("origin") ?? default);
        var grid = geometry.Get("grid");
        var widths = grid.Text("type") == "Tensor" ? ReadTensorWidths(grid) : ReadRegularWidths(grid);
        return new OmfGrid(table, axes with { Origin = origin }, widths, defaultOrder: CellOrder.UFastest);
    }

    /// <summary>A tensor grid has an array of cell widths for each axis.</summary>
    private double[][] ReadTensorWidths(JsonElement grid)
    {
        return Array.ConvertAll(AxisNames, axisName => ReadWidths(grid.Get(axisName)));

        double[] ReadWidths(JsonElement array) =>
            archive.ReadColumn(array, Omf2Archive.ItemCount(array), description: "grid").Numbers();
    }

    private double[][] ReadRegularWidths(JsonElement grid)
    {
        var counts = grid.Numbers("count");
        var sizes = grid.Numbers("size");
        if (counts.Length != 3 || sizes.Length != 3 || counts.Min() < 1)
            throw new InvalidDataException("Its grid has no size or no count.");
        if (counts.Max() > MaxCellsAlongAxis)
        {
            throw table.Error(
                $"claims {Wording.Figure(counts.Max())} cells along one axis, "
                    + $"and the limit is {Wording.Count(MaxCellsAlongAxis, "cell")}. Export a part."
            );
        }
        return [.. counts.Zip(sizes, (count, size) => Enumerable.Repeat(size, (int)count).ToArray())];
    }

    private BlockLocator ReadSubBlocks(JsonElement subBlocks)
    {
        // Regular sub-blocks count their corners in divisions of the parent. Free-form ones give fractions of it.
        var isRegular = subBlocks.Text("type") == "Regular";
        var divisions = isRegular ? subBlocks.Point("count") ?? default : new Point3(1, 1, 1);

        string[] names = [.. OnEachAxis("parent"), .. OnEachAxis("corner_min"), .. OnEachAxis("corner_max")];
        var columns = archive.ReadColumns(subBlocks.Get("subblocks"), table.Count, description: "subblocks", names);
        var parents = columns[..3];
        var minCorners = columns[3..6];
        var maxCorners = columns[6..];
        return (row, axis) =>
            new BlockInterval(
                Parent: (int)parents[axis][row],
                From: minCorners[axis][row] / divisions.Coordinate(axis),
                To: maxCorners[axis][row] / divisions.Coordinate(axis)
            );

        static IEnumerable<string> OnEachAxis(string prefix) => AxisNames.Select(axisName => $"{prefix}_{axisName}");
    }

    /// <param name="valueCount">The number of values that the attribute must have.</param>
    /// <param name="valueIndexOfRow">Gives the index of the value that belongs to a row of the table.</param>
    private void LoadAttribute(RawColumn column, JsonElement data, double valueCount, Func<int, int> valueIndexOfRow)
    {
        var values = archive.ReadColumn(data.Get("values"), valueCount, column.Name);
        column.Precision = values.Precision;
        var labels = data.Text("type") == "Category" ? ReadLabels(data.Get("names"), column.Name) : null;
        for (var row = 0; row < table.Count; row++)
        {
            var index = valueIndexOfRow(row);
            var value = values[index];

            // The value of a category is the index of its label.
            if (labels is null || !(value >= 0))
                CopyCell(values, index, column);
            else if (value < labels.Count)
                CopyCell(labels, (int)value, column);
            else
                throw new InvalidDataException("A category has no name.");
        }
    }

    private RawColumn ReadLabels(JsonElement array, string attributeName) =>
        archive.ReadColumn(array, Omf2Archive.ItemCount(array), attributeName);

    private void NoteEmptyParents(OmfGrid grid, BlockLocator locate)
    {
        HashSet<(int U, int V, int W)> occupied = [];
        for (var row = 0; row < table.Count; row++)
            occupied.Add((locate(row, 0).Parent, locate(row, 1).Parent, locate(row, 2).Parent));
        if (occupied.Count < grid.CellCount)
        {
            table.Notes.Add(
                "Parents with no sub-blocks are not blocks, so their values are not read: "
                    + $"{Wording.Count((long)grid.CellCount - occupied.Count, "parent")}."
            );
        }
    }

    private void WarnIfConverted(JsonElement project)
    {
        if (table.Settings.CellOrder is null && project.Find("metadata")?.Find("OMF1 conversion") is not null)
        {
            table.Warn(
                "it was converted from OMF 1, and the converter may have left the cells in that version's order. "
                    + "Look at the grades, and set model.cell_order to \"u-fastest\" (as read now) or \"w-fastest\"."
            );
        }
    }
}
