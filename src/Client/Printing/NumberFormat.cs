using System.Globalization;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Client.Printing;

/// <summary>Formats the numbers of a summary.</summary>
internal static class NumberFormat
{
    /// <summary>Enough for a grade given as a fraction, down to parts per million.</summary>
    private const int MaxDecimals = 9;

    /// <summary>
    /// Formats a grade or a quantity of metal to at least four significant figures, with no exponent.
    /// </summary>
    public static string Amount(double number)
    {
        var decimals = 0;
        if (number != 0)
        {
            var exponent = (int)Math.Floor(Math.Log10(Math.Abs(number)));
            decimals = Math.Clamp(3 - exponent, 0, MaxDecimals);
        }
        return number.ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    /// <summary>Formats to two significant figures, which is as much as an estimate from samples can claim.</summary>
    public static string Estimate(double number) => $"{Wording.Rounded(number, 2):N0}";

    public static string Percent(double fraction) => $"{fraction * 100:F1}%";
}
