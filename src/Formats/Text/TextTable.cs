namespace StopeGrid.Formats.Text;

/// <summary>Lines up rows of cells for a terminal, with nothing in them that it would act on.</summary>
internal static class TextTable
{
    /// <param name="textColumns">How many columns are set to the left. The rest are numbers, set to the right.</param>
    public static void Write(TextWriter to, IEnumerable<string[]> cells, int textColumns)
    {
        var rows = cells.Select(row => Array.ConvertAll(row, Wording.Printable)).ToList();
        int[] widths = [.. rows[0].Select((_, at) => rows.Max(row => row[at].Length))];
        string Padded(string cell, int at) => at < textColumns ? cell.PadRight(widths[at]) : cell.PadLeft(widths[at]);
        foreach (var row in rows)
            to.WriteLine(string.Join("  ", row.Select(Padded)).TrimEnd());
    }
}
