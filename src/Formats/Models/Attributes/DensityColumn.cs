using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>Checks a column of densities against those of real rock, and converts it to t/m³.</summary>
internal static class DensityColumn
{
    /// <summary>The unit of a column for which the user gives none.</summary>
    public const string DefaultUnit = "t/m3";

    /// <summary>In t/m³. Osmium, the densest element, is just under this.</summary>
    private const double MaxPossible = 23;

    /// <summary>In t/m³. Even massive galena is just under this.</summary>
    private const double MaxPlausible = 8;

    /// <summary>In t/m³. Hardly any rock is lighter.</summary>
    private const double MinPlausible = 0.5;

    /// <summary>In t/m³. The median of a model is expected to be at least this, which is about that of coal.</summary>
    private const double MinTypical = 1.2;

    /// <summary>
    /// In t/m³. The median of a model is expected to be at most this, which is above that of iron ore.
    /// </summary>
    private const double MaxTypical = 6;

    /// <summary>About how many values a median is taken from, to bound the time spent in sorting.</summary>
    private const int MedianSampleSize = 10_000;

    /// <summary>Checks the column, and converts its values in place.</summary>
    /// <param name="column">With its missing values already NaN.</param>
    public static void CheckAndConvert(BlockTable table, RawColumn column)
    {
        var unit = table.Settings.DensityUnit ?? DefaultUnit;
        RefuseImpossible(table, column, unit);
        WarnOfImplausible(table, column, unit);
        if (Units.IsImperial(unit) && table.LengthUnit == "m" && table.Hints.LengthUnit != "m")
        {
            table.Warn(
                $"{Quote(column.Name)} is in {unit}, and the lengths are read in metres. If they are feet, "
                    + "the tonnes are 35 times too many: set model.length_unit = \"ft\"."
            );
        }

        var toMetric = Units.DensityConverter(unit);
        foreach (ref var value in column.Numbers().AsSpan())
            value = toMetric(value);
    }

    /// <summary>The first unit in which a median is the density of ordinary rock; null if there is none.</summary>
    public static string? GuessUnit(double median) =>
        Units.DensityUnits.FirstOrDefault(unit =>
            Units.DensityConverter(unit)(median) is >= MinTypical and <= MaxTypical
        );

    /// <summary>The median of a sample of the values above zero; 0 if there are none.</summary>
    public static double PositiveMedian(double[] values)
    {
        var interval = values.Length / MedianSampleSize + 1;
        double[] sample = [.. values.Where(value => value > 0).Where((_, n) => n % interval == 0).Order()];
        return sample.ElementAtOrDefault(sample.Length / 2);
    }

    /// <summary>Refuses densities that nothing has, and implausible ones if the median suggests a wrong unit.</summary>
    private static void RefuseImpossible(BlockTable table, RawColumn column, string unit)
    {
        var values = column.Numbers();
        var toMetric = Units.DensityConverter(unit);
        var median = PositiveMedian(values);
        var isTooLight = toMetric(median) < MinPlausible;
        var isTooDense = toMetric(median) > MaxPlausible && table.Settings.DensityUnit is null;
        var isUnitSuspect = isTooLight || isTooDense;
        bool IsRefused(double density) =>
            density > MaxPossible || (isUnitSuspect && density is > MaxPlausible or (>= 0 and < MinPlausible));
        var rows = table.RowsWhere(row => IsRefused(toMetric(values[row])));
        if (rows.Count == 0)
            return;

        var likelyUnit = GuessUnit(median);
        var remedy =
            likelyUnit is not null && likelyUnit != unit
                ? $"If the column is in {likelyUnit}, set model.density_unit = \"{likelyUnit}\"."
                : "Correct it or model.density_unit, or list a code in model.missing.";
        throw table.Error(
            column.ToFileRows(rows),
            $"{Quote(column.Name)} is {Figure(values[rows[0]])}, which cannot be a density of rock in {unit}. {remedy}",
            keys: ["model.density_unit", "model.missing"]
        );
    }

    /// <summary>A density of zero means air, and draws no warning here.</summary>
    private static void WarnOfImplausible(BlockTable table, RawColumn column, string unit)
    {
        var values = column.Numbers();
        var toMetric = Units.DensityConverter(unit);
        var rows = table.RowsWhere(row => toMetric(values[row]) is > MaxPlausible or (> 0 and < MinPlausible));
        if (rows.Count > 0)
        {
            table.Warn(
                column.ToFileRows(rows),
                $"{Quote(column.Name)} is {Figure(values[rows[0]])} {unit}, "
                    + "which is unlikely for rock, and is used as it is."
            );
        }
    }
}
