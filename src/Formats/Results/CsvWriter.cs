using System.Globalization;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Results;

/// <summary>Writes a table as CSV that a spreadsheet opens safely.</summary>
internal static class CsvWriter
{
    public static void Write(TextWriter text, ResultTable table)
    {
        foreach (var row in table.Rows.Prepend(table.Headings))
            text.WriteLine(string.Join(',', row.Select(Cell)));
    }

    private static string Cell(object? cell) =>
        cell switch
        {
            double number when double.IsFinite(number) => (number + 0.0).ToString(
                "0.##########",
                CultureInfo.InvariantCulture
            ),
            string words => Escape(Wording.Printable(words)),
            _ => "",
        };

    /// <summary>An apostrophe keeps a spreadsheet from running text as a formula.</summary>
    private static string Escape(string words)
    {
        if (words.TrimStart() is ['=' or '+' or '-' or '@', ..])
            words = "'" + words;
        return words.AsSpan().ContainsAny(',', ';', '"')
            ? $"\"{words.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : words;
    }
}
