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
    /// Reads a model in metres and t/m³, with only the columns that the design uses, under the design's names for them.
    /// </summary>
    /// <exception cref="Mining.InputException">The file is invalid or ambiguous.</exception>
    public static (BlockModel Model, IReadOnlyList<string> Warnings) Read(
        ModelSettings settings,
        Design design,
        CancellationToken cancellation
    )
    {
        var table = LoadTable(settings, design.Columns(), readAll: false, cancellation);
        var model = BuildModel(table, design, sorted: true);
        return (model, table.Warnings);
    }

    /// <summary>Reads the file into a table, and applies what it says of its own grid and unit.</summary>
    /// <param name="requiredColumns">The attributes that the file must have.</param>
    /// <param name="readAll">True to load the other attributes too.</param>
    public static BlockTable LoadTable(
        ModelSettings settings,
        IEnumerable<string> requiredColumns,
        bool readAll,
        CancellationToken cancellation
    )
    {
        BlockTable Load()
        {
            var table = new BlockTable(settings, [.. requiredColumns], readAll, cancellation);
            var format = ModelReader.Fill(table);
            BlockExtents.Apply(table);
            DatamineFields.Apply(table);
            LengthUnitCheck.Apply(table);
            IneffectiveModelKeys.Warn(table, format);
            return table;
        }

        return InputFile.Read(settings.File, Load);
    }

    /// <summary>
    /// Places a table's blocks, and gives them the design's columns. The table's numbers are converted in place.
    /// </summary>
    /// <param name="sorted">False to keep the blocks in the order of the table's rows.</param>
    public static BlockModel BuildModel(BlockTable table, Design design, bool sorted)
    {
        LengthUnitCheck.RequireKey(table);
        var placement = Placer.Place(table, sorted);
        if (design.Tonnage.OreFraction is null)
            VolumeColumn.Check(table, placement);
        var columns = DesignColumns.Read(table, design, placement);
        var numbers = columns.Numbers.Select(column => column with { Values = placement.InBlockOrder(column.Values) });
        var categories = columns.Categories.Select(column =>
            column with
            {
                Codes = placement.InBlockOrder(column.Codes),
            }
        );
        var blocks = placement.Blocks;
        return new BlockModel(blocks.Frame, blocks.Centres, blocks.Sizes, [.. numbers], [.. categories]);
    }
}
