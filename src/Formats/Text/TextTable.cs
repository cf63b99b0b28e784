using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Text;

/// <summary>Writes rows of cells in aligned columns for a terminal, with control characters removed.</summary>
internal static class TextTable
{
    /// <param name="textColumns">How many leading columns are left-aligned. The rest are right-aligned.</param>
    public static void Write(TextWriter writer, IEnumerable<string[]> cells, int textColumns)
    {
        var rows = cells.Select(row => Array.ConvertAll(row, Wording.Printable)).ToList();
        var widths = new int[rows[0].Length];
        for (var column = 0; column < widths.Length; column++)
            widths[column] = rows.Max(row => row[column].Length);

        foreach (var row in rows)
            writer.WriteLine(string.Join("  ", row.Select(Pad)).TrimEnd());

        string Pad(string cell, int column) =>
            column < textColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
    }
}
