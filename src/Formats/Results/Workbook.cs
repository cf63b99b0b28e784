using System.Text.Json;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes the tables of a result as an xlsx workbook. Text is stored as text, so none of it is ever a formula.
/// </summary>
internal static class Workbook
{
    private const int LongestText = 32_767;

    public static async Task WriteAsync(Stream stream, MineResult result, CancellationToken cancellation)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream, cancellationToken: cancellation);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        foreach (var (name, table) in Sheets(result))
        {
            var rows = table.Rows.Select(row => row.ToArray()).ToList();
            var options = new WorksheetOptions { FrozenRows = 1 };
            foreach (var (index, heading) in table.Headings.Index())
            {
                var longest = rows.Select(row => (row[index] as string)?.Length ?? 0).Append(heading.Length).Max();
                options.Column(index + 1).Width = Math.Clamp(longest + 3, 14, 60);
            }
            await book.StartWorksheetAsync(name, options, cancellation);
            await book.AddHeaderRowAsync(table.Headings.Select(Text).ToArray(), bold, cancellation);
            foreach (var row in rows)
                await book.AddRowAsync(Array.ConvertAll(row, Cell), cancellation);
        }
        await book.FinishAsync(cancellation);
    }

    private static IEnumerable<(string Name, ResultTable Table)> Sheets(MineResult result)
    {
        yield return ("Stopes", ResultTables.Stopes(result));
        yield return ("Levels", ResultTables.Levels(result));
        if (result.Design.Categories.Count > 0)
            yield return ("Categories", ResultTables.Categories(result));
        if (result.Design.Drifts is not null)
            yield return ("Drifts", ResultTables.Drifts(result));
        IEnumerable<object?[]> inputs =
        [
            ["program", $"StopeGrid {LayoutJson.ProgramVersion}"],
            ["blocks", (double)result.Model.Count],
            .. Flatten("", JsonSerializer.SerializeToElement(result.Design, ResultJson.Options)),
            .. result.Warnings.Select(warning => new object?[] { "warning", warning }),
        ];
        yield return ("Inputs", new ResultTable(["input", "value"], inputs));
    }

    /// <summary>One row for each setting, under its dotted path. A wireframe is given by its size.</summary>
    private static IEnumerable<object?[]> Flatten(string path, JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object
                when json.TryGetProperty("corners", out var corners) && corners.ValueKind == JsonValueKind.Array =>
            [
                [path, Wording.Count(corners.GetArrayLength() / 3, "triangle")],
            ],
            JsonValueKind.Object
                when json.TryGetProperty("number", out var number) && json.TryGetProperty("column", out var column) =>
                Flatten(path, column.ValueKind == JsonValueKind.Null ? number : column),
            JsonValueKind.Object => json.EnumerateObject()
                .SelectMany(inner => Flatten($"{path}.{inner.Name}".TrimStart('.'), inner.Value)),
            JsonValueKind.Array => json.EnumerateArray().SelectMany((item, index) => Flatten($"{path}.{index}", item)),
            JsonValueKind.Null => [],
            JsonValueKind.Number =>
            [
                [path, json.GetDouble()],
            ],
            _ =>
            [
                [path, json.ToString()],
            ],
        };

    private static DataCell Cell(object? value) =>
        value switch
        {
            double number when double.IsFinite(number) => new DataCell(number),
            string words => new DataCell(Text(words)),
            _ => default,
        };

    private static string Text(string words) =>
        Wording.Printable(words[..Math.Min(words.Length, LongestText)]).Replace('\uFFFE', ' ').Replace('\uFFFF', ' ');
}
