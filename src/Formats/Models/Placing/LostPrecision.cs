using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>A rounding that a column of coordinates may have been through, to judge by its values.</summary>
/// <param name="Resolution">The spacing of the numbers that the rounding can give.</param>
/// <param name="Name">For messages, such as "single precision".</param>
/// <param name="IsSingle">True for rounding to single precision.</param>
internal sealed record LostPrecision(double Resolution, string Name, bool IsSingle = false)
{
    /// <summary>The greatest error of printing a number with one decimal, and a small margin.</summary>
    public const double PrintingError = 0.051;

    /// <summary>
    /// The fewest significant digits that are considered. C and C++ print six by default, and no common default is
    /// fewer.
    /// </summary>
    private const int MinSignificantDigits = 6;

    /// <summary>Below this, six significant digits and single precision both keep a tenth of a unit.</summary>
    private const double MinMapCoordinate = 1e5;

    /// <summary>The roundings that could have given all the values, in the order in which to try them.</summary>
    public static List<LostPrecision> FindCandidates(RawColumn column, IReadOnlyCollection<double> values)
    {
        var maxMagnitude = values.Max(Math.Abs);
        List<LostPrecision> candidates = [];
        if (column.Precision == Precision.Half)
            candidates.Add(new LostPrecision(HalfResolutionAt(maxMagnitude), "half precision"));
        if (values.All(value => Math.Abs((float)value - value) <= PrintingError))
            candidates.Add(new LostPrecision(SingleResolutionAt(maxMagnitude), "single precision", IsSingle: true));

        var integerDigits = (int)Math.Log10(Math.Max(1, maxMagnitude)) + 1;
        var maxExponent = Math.Max(0, integerDigits - MinSignificantDigits);
        for (var exponent = -1; exponent <= maxExponent; exponent++)
        {
            var resolution = Math.Pow(10, exponent);
            if (values.All(value => Lengths.IsMultiple(value, resolution)))
                candidates.Add(new LostPrecision(resolution, Count(integerDigits - exponent, "significant digit")));
        }

        // Whole numbers fit single precision too, so it comes first if the file declares it, and otherwise last. The
        // rest go from fine to coarse.
        var isDeclaredSingle = column.Precision == Precision.Single;
        return
        [
            .. candidates
                .OrderBy(rounding => rounding.IsSingle != isDeclaredSingle)
                .ThenBy(rounding => rounding.Resolution),
        ];
    }

    /// <summary>
    /// The coarsest rounding that the coordinates on an axis may have been through; null if it would keep a decimal.
    /// </summary>
    public static LostPrecision? FindCoarsest(RawBlocks blocks, int axis)
    {
        var column = blocks.PositionColumns[axis];
        var values = blocks.SampleRows.Select(row => column[row]).ToHashSet();
        if (column.Precision != Precision.Half && values.Max(Math.Abs) < MinMapCoordinate)
            return null;
        var coarsest = FindCandidates(column, values).MaxBy(rounding => rounding.Resolution);
        return coarsest?.Resolution > 2 * PrintingError ? coarsest : null;
    }

    /// <summary>
    /// Sentences to append to a message, with a leading space, about the first of the axes that may have lost
    /// precision; empty if none has. Callers often add y, since northings are the largest coordinates and lose the
    /// most.
    /// </summary>
    public static string Advice(RawBlocks blocks, IEnumerable<int> axes)
    {
        foreach (var axis in axes)
        {
            if (FindCoarsest(blocks, axis) is { } rounding)
            {
                return $" {Quote(blocks.PositionColumns[axis].Name)} has only {rounding.Name}, in steps of "
                    + $"{Figure(rounding.Resolution)}. If it has lost precision, export the model with more digits.";
            }
        }
        return "";
    }

    /// <summary>The spacing of single-precision numbers of about this magnitude.</summary>
    public static double SingleResolutionAt(double magnitude) =>
        MathF.BitIncrement((float)magnitude) - (float)magnitude;

    /// <summary>The number that this rounding gave, before printing it rounded it again.</summary>
    public double BeforePrinting(double value) => IsSingle ? (float)value : value;

    private static double HalfResolutionAt(double magnitude) =>
        (double)Half.BitIncrement((Half)magnitude) - (double)(Half)magnitude;
}
