using System.Globalization;

namespace StopeGrid.Mining.Blocks;

/// <summary>A numeric attribute, one for each block. NaN is missing.</summary>
internal sealed record NumberColumn(string Name, double[] Values);

/// <summary>A text attribute: an index into <paramref name="Labels"/> for each block, or −1 for missing.</summary>
internal sealed record CategoryColumn(string Name, int[] Codes, string[] Labels)
{
    /// <summary>A number as a label, with every digit. Binary files can hold −0, which is the label 0.</summary>
    public static string LabelOf(double number) => (number + 0.0).ToString(CultureInfo.InvariantCulture);
}
