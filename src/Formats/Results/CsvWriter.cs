using System.Globalization;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Results;

/// <summary>Writes a table as CSV that a spreadsheet opens safely.</summary>
internal static class CsvWriter
{
    public static void Write(TextWriter text, ResultTable table)
    {
        foreach (var row in table.Rows.Prepend(table.Headings))
            text.WriteLine(string.Join(',', row.Select(FormatCell)));
    }

    private static string FormatCell(object? cell) =>
        cell switch
        {
            double number when double.IsFinite(number) => FormatNumber(number),
            string text => Escape(Wording.Printable(text)),
            _ => "",
        };

    /// <summary>The number with no exponent. Adding 0.0 turns −0 into 0.</summary>
    private static string FormatNumber(double number) =>
        (number + 0.0).ToString("0.##########", CultureInfo.InvariantCulture);

    private static string Escape(string text)
    {
        // An apostrophe keeps a spreadsheet from running the text as a formula.
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        if (!text.AsSpan().ContainsAny(',', ';', '"'))
            return text;
        return $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
