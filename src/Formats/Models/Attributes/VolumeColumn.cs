using System.Globalization;
using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>Compares a file's column of volumes with the volumes of the blocks as they were placed.</summary>
internal static class VolumeColumn
{
    /// <summary>Sizes that are rounded to two decimals change a volume by less than this fraction.</summary>
    private const double RelativeTolerance = 0.01;

    /// <summary>A column that never reaches this fraction of a block is probably in another unit.</summary>
    private const double MinPartFraction = 0.01;

    /// <summary>
    /// A function from a row to the volume of its whole block, in the cube of the file's unit of length.
    /// </summary>
    public static Func<int, double> BlockVolumesByRow(BlockTable table, Placement placement)
    {
        var (blocks, rows) = placement;
        var cubicMetresPerUnit = Math.Pow(Units.MetresPerUnit[table.LengthUnit], 3);
        if (rows is null || blocks.Sizes.Length == 1)
            return row => blocks.VolumeOf(row) / cubicMetresPerUnit;
        var blockByRow = new int[rows.Length];
        for (var block = 0; block < rows.Length; block++)
            blockByRow[rows[block]] = block;
        return row => blocks.VolumeOf(blockByRow[row]) / cubicMetresPerUnit;
    }

    /// <summary>Warns if the file has a column of volumes that are not those of the blocks.</summary>
    /// <returns>The column's name if it seems to hold the volumes of parts of the blocks; otherwise null.</returns>
    public static string? Check(BlockTable table, Placement placement)
    {
        if (ColumnNames.FindVolume(table.Names) is not { } index || table.Columns[index] is not { } column)
            return null;
        var blockVolume = BlockVolumesByRow(table, placement);
        var differingRows = table.RowsWhere(row => Differs(column[row], blockVolume(row)));
        if (differingRows.Count == 0)
            return null;

        var filledRows = table.RowsWhere(row => column[row] >= 0);
        var totals =
            $"It adds up to {FormatVolume(filledRows.Sum(row => column[row]))}, "
            + $"and the blocks to {FormatVolume(filledRows.Sum(blockVolume))}, which is what is used.";

        // A column that never passes 1 is more likely a fraction than a volume.
        var holdsParts =
            differingRows.TrueForAll(row => column[row] < blockVolume(row))
            && filledRows.Exists(row => column[row] > Math.Max(1, MinPartFraction * blockVolume(row)));
        var remedy = holdsParts
            ? $"If only that much of a block has its grade, set model.ore_fraction = {Quote(column.Name)} and "
                + "model.ore_fraction_unit = \"volume\"."
            : "Check the block sizes and model.length_unit.";
        table.Warn(differingRows, $"{Quote(column.Name)} is not the volume of the whole block. {totals} {remedy}");
        return holdsParts ? column.Name : null;
    }

    /// <summary>
    /// True if a stated volume is not that of the block. False if it is missing, or if rounding it to a whole number or
    /// to two decimals explains the difference.
    /// </summary>
    public static bool Differs(double statedVolume, double blockVolume)
    {
        var roundingError = double.IsInteger(statedVolume) ? 0.5 : 0.005;
        var tolerance = RelativeTolerance * blockVolume + roundingError;
        return statedVolume >= 0 && Math.Abs(statedVolume - blockVolume) > tolerance;
    }

    private static string FormatVolume(double volume) => volume.ToString("#,0.##", CultureInfo.InvariantCulture);
}
