using StopeGrid.Formats.Models.Tables;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>
/// The numbers that stand for "not estimated". Those beyond ±1e21 never get past <see cref="RawColumn"/>.
/// </summary>
internal static class NoDataCodes
{
    /// <summary>No code is above this, so most values are cleared by one comparison.</summary>
    private const double Greatest = -98;

    /// <summary>
    /// The most that single precision, or seven significant digits, changes a number by, as a share of it.
    /// </summary>
    private const double SingleRounding = 1.0 / (1 << 23);

    private const double HalfRounding = 1.0 / (1 << 11);

    /// <summary>Numbers that sites choose. A sum of money could be one of them by chance.</summary>
    private static readonly double[] Usual =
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
    /// Numbers that no attribute has by chance: SGeMS's, the same at the six digits that C++ prints, the least
    /// 32-bit integer, and long runs of nines or zeros.
    /// </summary>
    private static readonly double[] Certain =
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
        value < 0
        && (value == column.Default || (value < Greatest && IsAmong(Usual, column, value)) || IsCertain(column, value));

    /// <summary>True for a code that means "missing" even in a column of money.</summary>
    public static bool IsCertain(RawColumn column, double value) => value < Greatest && IsAmong(Certain, column, value);

    /// <summary>
    /// True where a value is one of these, or what single precision or the column's own makes of one.
    /// </summary>
    public static bool IsAmong(double[] codes, RawColumn column, double value)
    {
        var rounding = column.Precision == Precision.Half ? HalfRounding : SingleRounding;
        foreach (var code in codes)
        {
            if (Math.Abs(value - code) <= rounding * Math.Abs(code))
                return true;
        }
        return false;
    }
}
