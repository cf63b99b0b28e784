namespace StopeGrid.Formats.Results;

/// <summary>Rows under headings. A cell is a string, a double, or null for blank.</summary>
internal sealed record ResultTable(IReadOnlyList<string> Headings, IEnumerable<IEnumerable<object?>> Rows)
{
    public static ResultTable Of<TRow>(IReadOnlyList<TableColumn<TRow>> columns, IEnumerable<TRow> rows) =>
        new(
            [.. columns.Select(column => column.Heading)],
            rows.Select(row => columns.Select(column => column.Cell(row)))
        );
}

/// <summary>One column of a <see cref="ResultTable"/>: its heading, and how to get its cell from a row.</summary>
internal sealed record TableColumn<TRow>(string Heading, Func<TRow, object?> Cell)
{
    /// <summary>A column of rounded numbers. A number that is null or not finite is written as a blank.</summary>
    public static TableColumn<TRow> Number(string heading, int decimals, Func<TRow, double?> numberOf) =>
        new(heading, row => numberOf(row) is { } number ? Math.Round(number, decimals) : null);

    public bool HasValueIn(IEnumerable<TRow> rows) => rows.Any(row => Cell(row) is not null);
}
