using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>A rounding that a column of coordinates may have been through, to judge by its values.</summary>
/// <param name="Spacing">Between the numbers that the rounding can give.</param>
/// <param name="Name">Such as "single precision".</param>
internal sealed record LostPrecision(double Spacing, string Name, bool IsSingle = false)
{
    /// <summary>A single-precision number that is printed to one decimal is within this of its value.</summary>
    public const double Printing = 0.051;

    /// <summary>C and C++ print six significant digits unless told otherwise, and no usual default is fewer.</summary>
    private const int FewestDigits = 6;

    /// <summary>The roundings that all the values are consistent with, the finest first.</summary>
    public static List<LostPrecision> Candidates(RawColumn column, IReadOnlyCollection<double> values)
    {
        var farthest = values.Max(Math.Abs);
        List<LostPrecision> found = [];
        if (column.Precision == Precision.Half)
        {
            found.Add(
                new LostPrecision((double)Half.BitIncrement((Half)farthest) - (double)(Half)farthest, "half precision")
            );
        }
        if (values.All(value => Math.Abs((float)value - value) <= Printing))
        {
            found.Add(
                new LostPrecision(
                    MathF.BitIncrement((float)farthest) - (float)farthest,
                    "single precision",
                    IsSingle: true
                )
            );
        }
        var wholeDigits = (int)Math.Log10(Math.Max(1, farthest)) + 1;
        for (var power = -1; power <= Math.Max(0, wholeDigits - FewestDigits); power++)
        {
            var spacing = Math.Pow(10, power);
            if (values.All(value => Lengths.IsMultiple(value, spacing)))
                found.Add(new LostPrecision(spacing, Count(wholeDigits - power, "significant digit")));
        }

        // Whole numbers fit single precision too, so it is named first only where the file says that it has it.
        return
        [
            .. found
                .OrderBy(rounding => rounding.IsSingle != (column.Precision == Precision.Single))
                .ThenBy(rounding => rounding.Spacing),
        ];
    }

    /// <summary>
    /// The coarsest rounding that map coordinates may have been through; null where they are too small.
    /// </summary>
    public static LostPrecision? Suspected(RawBlocks blocks, int axis)
    {
        // Below this, the usual precisions keep a tenth of a unit.
        const double MinMapCoordinate = 1e5;
        var column = blocks.Position[axis];
        var values = blocks.Sample.Select(row => column[row]).ToHashSet();
        if (column.Precision != Precision.Half && values.Max(Math.Abs) < MinMapCoordinate)
            return null;
        var coarsest = Candidates(column, values).MaxBy(rounding => rounding.Spacing);
        return coarsest?.Spacing > 2 * Printing ? coarsest : null;
    }

    /// <summary>
    /// A sentence for an error about the lattice, with a space before it; empty where no axis is suspect.
    /// </summary>
    public static string Advice(RawBlocks blocks, IEnumerable<int> axes)
    {
        foreach (var axis in axes)
        {
            if (Suspected(blocks, axis) is { } rounding)
            {
                return $" {Quote(blocks.Position[axis].Name)} has only {rounding.Name}, in steps of "
                    + $"{Figure(rounding.Spacing)}. If it has lost precision, export the model with more digits.";
            }
        }
        return "";
    }

    /// <summary>The number that the rounding gave, before it was printed.</summary>
    public double Unprinted(double value) => IsSingle ? (float)value : value;
}
