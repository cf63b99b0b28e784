using System.Globalization;
using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>Holds a column of volumes against the blocks as they were placed.</summary>
internal static class VolumeColumn
{
    /// <summary>Sizes that are rounded to two decimals change a volume by less than this share.</summary>
    private const double Rounding = 0.01;

    /// <summary>The volume of each row's whole block, in the cube of the file's unit of length.</summary>
    public static Func<int, double> WholeBlocks(BlockTable table, Placement placement)
    {
        var (blocks, rows) = placement;
        var cubicMetres = Math.Pow(Units.Metres[table.LengthUnit], 3);
        if (rows is null || blocks.Sizes.Length == 1)
            return row => blocks.VolumeOf(row) / cubicMetres;
        var blockOf = new int[rows.Length];
        for (var block = 0; block < rows.Length; block++)
            blockOf[rows[block]] = block;
        return row => blocks.VolumeOf(blockOf[row]) / cubicMetres;
    }

    /// <summary>Warns where the file's volumes are not those of the blocks.</summary>
    /// <returns>The column's name where it holds the volumes of part blocks; else null.</returns>
    public static string? Check(BlockTable table, Placement placement)
    {
        if (ColumnNames.Volume(table.Names) is not { } at || table.Columns[at] is not { } stated)
            return null;
        var whole = WholeBlocks(table, placement);
        var unlike = table.RowsWhere(row => Differs(stated[row], whole(row)));
        if (unlike.Count == 0)
            return null;

        var filled = table.RowsWhere(row => stated[row] >= 0);
        var totals =
            $"It adds up to {Total(filled.Sum(row => stated[row]))}, "
            + $"and the blocks to {Total(filled.Sum(whole))}, which is what is used.";

        // A column that never passes 1, or a hundredth of a block, is more likely a share or in another unit.
        var areParts =
            unlike.TrueForAll(row => stated[row] < whole(row))
            && filled.Exists(row => stated[row] > Math.Max(1, Rounding * whole(row)));
        var remedy = areParts
            ? $"If only that much of a block has its grade, set model.ore_fraction = {Quote(stated.Name)} and "
                + "model.ore_fraction_unit = \"volume\"."
            : "Check the block sizes and model.length_unit.";
        table.Warn(unlike, $"{Quote(stated.Name)} is not the volume of the whole block. {totals} {remedy}");
        return areParts ? stated.Name : null;
    }

    /// <summary>
    /// False for a volume that is missing, or that rounding to a whole number or two decimals explains.
    /// </summary>
    public static bool Differs(double stated, double whole) =>
        stated >= 0 && Math.Abs(stated - whole) > Rounding * whole + (double.IsInteger(stated) ? 0.5 : 0.005);

    private static string Total(double volume) => volume.ToString("#,0.##", CultureInfo.InvariantCulture);
}
