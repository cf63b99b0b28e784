namespace StopeGrid.Benchmarks;

/// <summary>Prints a table row by row, so that a long run shows its results as they come.</summary>
internal static class MarkdownTable
{
    public static void Start(string title, params string[] columns)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(columns);
        Row([.. columns.Select((_, i) => i == 0 ? "---" : "---:")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
