using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>Checks a column that says how much of each block is ore, and converts it to fractions.</summary>
internal static class OreFractionColumn
{
    /// <summary>
    /// The greatest fraction that is accepted. The excess over 1 allows for rounding, and is dropped.
    /// </summary>
    public const double MaxFraction = 1.001;

    /// <summary>A new array with a fraction from 0 to 1 for each row, or NaN where the value is missing.</summary>
    /// <exception cref="Mining.InputException">A value is more than the whole block.</exception>
    public static double[] ToFractions(BlockTable table, Placement placement, RawColumn column)
    {
        var unit = table.Settings.OreFractionUnit;
        var wholeBlock = unit switch
        {
            OreFractionUnit.Volume => VolumeColumn.BlockVolumesByRow(table, placement),
            OreFractionUnit.Percent => _ => 100,
            _ => _ => 1,
        };
        RefuseMoreThanWhole(table, column, wholeBlock);

        var values = column.Numbers();
        if (unit == OreFractionUnit.Percent && !values.Any(value => value > 1))
        {
            table.Warn(
                $"{Quote(column.Name)} never passes 1, and model.ore_fraction_unit says that it is a "
                    + "percentage. Check it."
            );
        }
        return [.. values.Select((value, row) => Math.Min(1, value / wholeBlock(row)))];
    }

    /// <param name="wholeBlock">For each row, the value that means the whole block.</param>
    private static void RefuseMoreThanWhole(BlockTable table, RawColumn column, Func<int, double> wholeBlock)
    {
        var unit = table.Settings.OreFractionUnit;
        var values = column.Numbers();

        // A volume may have been rounded up by more than a fraction would be.
        bool IsMoreThanWhole(int row) =>
            values[row] > MaxFraction * wholeBlock(row)
            && (unit != OreFractionUnit.Volume || VolumeColumn.Differs(values[row], wholeBlock(row)));
        var rows = table.RowsWhere(IsMoreThanWhole);
        if (rows.Count == 0)
            return;

        var remedy =
            unit == OreFractionUnit.Fraction
                ? "If it is a percentage, set model.ore_fraction_unit = \"%\", and if a volume, \"volume\"."
                : "Correct it, or model.ore_fraction_unit.";
        throw table.Error(
            column.ToFileRows(rows),
            $"{Quote(column.Name)} is {Figure(values[rows[0]])}, which is more than the whole block. {remedy}",
            keys: ["model.ore_fraction_unit"]
        );
    }
}
