using System.Globalization;

namespace StopeGrid.Mining.Validation;

/// <summary>Formats numbers and names for the complaint of a <see cref="DesignError"/>.</summary>
internal static class MessageText
{
    /// <summary>A longer name is shortened, so that a message stays readable.</summary>
    private const int MaxQuotedLength = 60;

    /// <summary>A number to ten significant figures, with a decimal point in every culture.</summary>
    public static string Figure(double number) => number.ToString("G10", CultureInfo.InvariantCulture);

    /// <summary>A whole number with commas between its thousands.</summary>
    public static string Thousands(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A user's text in quotes, shortened, and with a space for each control character.</summary>
    public static string Quote(string text)
    {
        var shortened = text.Length > MaxQuotedLength ? $"{text[..MaxQuotedLength]}..." : text;
        var printable = string.Concat(shortened.Select(character => char.IsControl(character) ? ' ' : character));
        return $"\"{printable}\"";
    }
}
