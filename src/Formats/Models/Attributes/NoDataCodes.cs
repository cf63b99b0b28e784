using StopeGrid.Formats.Models.Tables;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>
/// The numbers that stand for "not estimated". Those beyond ±1e21 are not listed, since <see cref="RawColumn"/> already
/// stores them as missing.
/// </summary>
internal static class NoDataCodes
{
    /// <summary>Every code is below this, so one comparison rules out most values.</summary>
    private const double UpperBound = -98;

    /// <summary>The relative error allowed for single precision: one unit in the last place.</summary>
    private const double SingleTolerance = 1.0 / (1 << 23);

    /// <summary>The greatest relative error of rounding to half precision.</summary>
    private const double HalfTolerance = 1.0 / (1 << 11);

    /// <summary>Codes that mines commonly choose. A sum of money could be one of them by chance.</summary>
    private static readonly double[] CommonCodes =
    [
        -99,
        -999,
        -9999,
        -99_999,
        -999_999,
        -9_999_999,
        -99.9,
        -99.99,
        -99.999,
        -999.9,
        -999.99,
        -999.999,
        -999.25,
        -9999.9,
        -9999.99,
        -9999.999,
        -99_999.9,
        -99_999.99,
        short.MinValue,
        -short.MaxValue,
    ];

    /// <summary>
    /// Codes that no attribute has by chance: that of SGeMS, the same at the six digits that C++ prints, the minimum
    /// 32-bit integer, and long runs of nines or zeros.
    /// </summary>
    private static readonly double[] UnambiguousCodes =
    [
        -9_966_699,
        -9_966_700,
        int.MinValue,
        -99_999_999,
        -999_999_999,
        -9_999_999_999,
        -1e12,
        -1e15,
        -1e20,
    ];

    /// <summary>
    /// True for a code of either kind, or for a negative default that the file declares for the column.
    /// </summary>
    public static bool IsCode(RawColumn column, double value) =>
        value < 0 && (value == column.Default || IsCommon(column, value) || IsUnambiguous(column, value));

    /// <summary>True for a code that means "missing" even in a column of money.</summary>
    public static bool IsUnambiguous(RawColumn column, double value) =>
        value < UpperBound && MatchesAny(UnambiguousCodes, column, value);

    /// <summary>
    /// True if a value is one of the codes, to within single precision, or half precision if the column is stored so.
    /// </summary>
    public static bool MatchesAny(double[] codes, RawColumn column, double value)
    {
        var tolerance = column.Precision == Precision.Half ? HalfTolerance : SingleTolerance;
        foreach (var code in codes)
        {
            if (Math.Abs(value - code) <= tolerance * Math.Abs(code))
                return true;
        }
        return false;
    }

    private static bool IsCommon(RawColumn column, double value) =>
        value < UpperBound && MatchesAny(CommonCodes, column, value);
}
