using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>Turns a column of ore fractions, in any of their units, into shares of a block.</summary>
internal static class OreShares
{
    /// <summary>The greatest share of a block that is taken as the whole block, rounded up.</summary>
    public const double MaxShare = 1.001;

    /// <summary>For each row, from 0 to 1, or NaN where it is missing.</summary>
    public static double[] Of(BlockTable table, Placement placement, RawColumn column)
    {
        var unit = table.Settings.OreFractionUnit;
        var values = column.Numbers();
        var whole = unit switch
        {
            OreFractionUnit.Volume => VolumeColumn.WholeBlocks(table, placement),
            OreFractionUnit.Percent => _ => 100,
            _ => _ => 1,
        };
        bool IsOver(int row) =>
            values[row] > MaxShare * whole(row)
            && (unit != OreFractionUnit.Volume || VolumeColumn.Differs(values[row], whole(row)));
        if (table.RowsWhere(IsOver) is [var first, ..] over)
        {
            var remedy =
                unit == OreFractionUnit.Fraction
                    ? "If it is a percentage, set model.ore_fraction_unit = \"%\", and if a volume, \"volume\"."
                    : "Correct it, or model.ore_fraction_unit.";
            throw table.Error(
                column.InFile(over),
                $"{Quote(column.Name)} is {Figure(values[first])}, which is more than the whole block. {remedy}"
            );
        }
        if (unit == OreFractionUnit.Percent && !values.Any(value => value > 1))
        {
            table.Warn(
                $"{Quote(column.Name)} never passes 1, and model.ore_fraction_unit says that it is a "
                    + "percentage. Check it."
            );
        }
        return [.. values.Select((value, row) => Math.Min(1, value / whole(row)))];
    }
}
