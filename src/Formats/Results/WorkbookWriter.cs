using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes the tables of a result as an xlsx workbook. Text is stored as text, so none of it is ever a formula.
/// </summary>
internal static class WorkbookWriter
{
    /// <summary>Excel's limit on the characters in a cell.</summary>
    private const int MaxTextLength = 32_767;

    /// <summary>Characters. A column's width is set by its text, and this leaves room for its numbers.</summary>
    private const int MinColumnWidth = 14;

    /// <summary>Characters. It keeps a long warning from filling the screen.</summary>
    private const int MaxColumnWidth = 60;

    /// <summary>Characters added to the longest text in a column.</summary>
    private const int ColumnPadding = 3;

    public static async Task WriteAsync(Stream stream, MineResult result, CancellationToken cancellation)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream, cancellationToken: cancellation);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        foreach (var (name, table) in SheetsOf(result))
        {
            var rows = table.Rows.Select(row => row.ToArray()).ToList();
            await book.StartWorksheetAsync(name, CreateOptions(table.Headings, rows), cancellation);
            await book.AddHeaderRowAsync(table.Headings.Select(CleanText).ToArray(), bold, cancellation);
            foreach (var row in rows)
                await book.AddRowAsync(Array.ConvertAll(row, ToCell), cancellation);
        }
        await book.FinishAsync(cancellation);
    }

    private static IEnumerable<Sheet> SheetsOf(MineResult result)
    {
        yield return new Sheet("Stopes", ResultTables.Stopes(result));
        yield return new Sheet("Levels", ResultTables.Levels(result));
        if (result.Design.Categories.Count > 0)
            yield return new Sheet("Categories", ResultTables.Categories(result));
        if (result.Design.Drifts is not null)
            yield return new Sheet("Drifts", ResultTables.Drifts(result));
        yield return new Sheet("Inputs", InputsTable.Of(result));
    }

    /// <summary>Freezes the headings, and fits each column to its text.</summary>
    private static WorksheetOptions CreateOptions(IReadOnlyList<string> headings, List<object?[]> rows)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (index, heading) in headings.Index())
        {
            var maxLength = rows.Select(row => row[index]).OfType<string>().Append(heading).Max(text => text.Length);
            options.Column(index + 1).Width = Math.Clamp(maxLength + ColumnPadding, MinColumnWidth, MaxColumnWidth);
        }
        return options;
    }

    private static DataCell ToCell(object? value) =>
        value switch
        {
            double number when double.IsFinite(number) => new DataCell(number),
            string text => new DataCell(CleanText(text)),
            _ => default,
        };

    /// <summary>Shortens text to fit a cell, and replaces the characters that XML does not allow.</summary>
    private static string CleanText(string text)
    {
        var shortened = text[..Math.Min(text.Length, MaxTextLength)];
        return Wording.Printable(shortened).Replace('\uFFFE', ' ').Replace('\uFFFF', ' ');
    }

    private sealed record Sheet(string Name, ResultTable Table);
}
