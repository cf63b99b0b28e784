using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Readers;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Formats.Models;

/// <summary>
/// Reads a block model in three steps: a reader fills a table, the blocks are placed, and the attributes are checked.
/// </summary>
internal static class ModelFile
{
    /// <summary>
    /// The model in metres and t/m³, with only the columns that the design reads, under the design's names for them.
    /// </summary>
    /// <exception cref="Mining.InputException">The file is at fault, or is ambiguous.</exception>
    public static (BlockModel Model, IReadOnlyList<string> Warnings) Read(
        ModelSettings settings,
        Design design,
        CancellationToken cancellation
    )
    {
        var table = Load(settings, design.Columns(), readAll: false, cancellation);
        return (Build(table, design, sorted: true), table.Warnings);
    }

    /// <param name="readAll">True to load every attribute, and not just those that are wanted.</param>
    internal static BlockTable Load(
        ModelSettings settings,
        IEnumerable<string> wanted,
        bool readAll,
        CancellationToken cancellation
    ) => InputFile.Reading(settings.File, () =>
        {
            var table = new BlockTable(settings, [.. wanted], readAll, cancellation);
            var format = ModelReader.Fill(table);
            BlockExtents.Apply(table);
            DatamineFields.Apply(table);
            LengthUnitCheck.Apply(table);
            IneffectiveModelKeys.Warn(table, format);
            return table;
        });

    /// <summary>
    /// Places a table's blocks, and gives them the design's columns. The table's numbers are converted where they lie.
    /// </summary>
    /// <param name="sorted">False to keep the blocks in the order of the table's rows.</param>
    internal static BlockModel Build(BlockTable table, Design design, bool sorted)
    {
        LengthUnitCheck.RequireKey(table);
        var placement = Placer.Place(table, sorted);
        if (design.Tonnage.OreFraction is null)
            VolumeColumn.Check(table, placement);
        var columns = new DesignColumns(table, design, placement);
        var (blocks, rows) = placement;
        T[] InOrder<T>(T[] values) => rows is null ? values : Array.ConvertAll(rows, row => values[row]);
        return new BlockModel(
            blocks.Frame,
            blocks.Centres,
            blocks.Sizes,
            [.. columns.Numbers.Select(column => column with { Values = InOrder(column.Values) })],
            [.. columns.Categories.Select(column => column with { Codes = InOrder(column.Codes) })]
        );
    }
}
