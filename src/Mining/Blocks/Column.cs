using System.Globalization;

namespace StopeGrid.Mining.Blocks;

/// <summary>A numeric attribute, with one value for each block. NaN marks a missing value.</summary>
internal sealed record NumberColumn(string Name, double[] Values);

/// <summary>A text attribute: an index into <paramref name="Labels"/> for each block, or −1 for missing.</summary>
internal sealed record CategoryColumn(string Name, int[] Codes, string[] Labels)
{
    /// <summary>Formats a number with all its digits. Adding 0 turns −0, which binary files can hold, into 0.</summary>
    public static string LabelOf(double number) => (number + 0.0).ToString(CultureInfo.InvariantCulture);
}
