namespace StopeGrid.Client.Printing;

/// <summary>
/// Formats a Markdown table whose columns also line up on a terminal. The first and last columns are text, set to the
/// left. The others are numbers, set to the right.
/// </summary>
internal static class MarkdownTable
{
    /// <param name="rows">The headings, and then the rows of cells.</param>
    public static string Format(IReadOnlyList<string[]> rows)
    {
        var columnCount = rows[0].Length;
        int[] widths = [.. Enumerable.Range(0, columnCount).Select(column => rows.Max(row => row[column].Length))];

        bool IsText(int column) => column == 0 || column == columnCount - 1;
        string Pad(string cell, int column) =>
            IsText(column) ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        string Underline(int width, int column) => new string('-', width - 1) + (IsText(column) ? '-' : ':');
        string FormatLine(IEnumerable<string> cells) => $"| {string.Join(" | ", cells.Select(Pad))} |";

        string[] lines =
        [
            FormatLine(rows[0]),
            FormatLine(widths.Select(Underline)),
            .. rows.Skip(1).Select(FormatLine),
        ];
        return string.Join('\n', lines);
    }
}
