using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>Where the column names stand among a table's first rows.</summary>
/// <param name="Line">Of the names; 0 where the file has none.</param>
/// <param name="Before">The titles and comments above the names.</param>
/// <param name="After">The first rows below them.</param>
/// <param name="Merit">
/// How well this reading fits: 0 for no numbers, 1 for numbers, 2 with positions named, 3 with rows as wide as the
/// names.
/// </param>
internal sealed record TableHeader(string[] Names, int Line, TextRow[] Before, TextRow[] After, int Merit)
{
    public const int Convincing = 3;

    private const int MaxRows = 2000;
    private const int EnoughData = 100;

    /// <param name="spaced">True where cells are parted by white space, so that none is ever blank.</param>
    public static TableHeader Find(RowReader reader, ModelSettings settings, bool spaced)
    {
        List<TextRow> rows = [];
        for (
            var data = 0;
            rows.Count < MaxRows && (data < EnoughData || reader.Line <= settings.HeaderLine) && reader.Next();

        )
        {
            if (reader.Filled == 0)
                continue;
            rows.Add(reader.Copy());
            data += rows[^1].IsData ? 1 : 0;
        }
        var width = rows.Where(row => row.IsData)
            .CountBy(row => row.Filled)
            .OrderBy(same => (same.Value, same.Key))
            .LastOrDefault()
            .Key;
        var widest = rows.Where(row => row.IsData).Select(row => row.Cells.Length).DefaultIfEmpty().Max();

        string[] NamesIn(TextRow row)
        {
            string[] names = [row.Cells[0].TrimStart(TextRow.CommentMarks.ToCharArray()).Trim(), .. row.Cells[1..]];
            return spaced && names[0].Length == 0 ? names[1..] : names;
        }
        bool Fits(string[] names) =>
            names.Length >= width && Array.FindLastIndex(names, name => name.Length > 0) < widest;

        var header = settings.HeaderLine is { } line
            ? rows.Find(row => row.Line == line)
                ?? throw new Mining.InputException(
                    $"{settings.File} has no names on line {line}. Correct model.header_line, or remove it."
                )
            : rows.Where(row => !row.IsData && ColumnNames.HasPositions(NamesIn(row), settings))
                .OrderBy(row => (!Fits(NamesIn(row)), row.Filled < width, row.IsComment))
                .FirstOrDefault()
                ?? rows.TakeWhile(row => !row.IsData)
                    .FirstOrDefault(row => !row.IsComment && row.Numbers < 2 && row.Filled >= Math.Max(3, width));
        var given = header is null
            ? new string[Math.Max(widest > 0 ? rows.Find(row => row.IsData)!.Cells.Length : 0, settings.Names.Count)]
            : NamesIn(header);
        string[] names = [.. given.Select((name, at) => settings.Names.ElementAtOrDefault(at) ?? name ?? "")];
        var first = header is null
            ? rows.TakeWhile(row => row.IsComment || row.Numbers < 2).Count()
            : rows.IndexOf(header);
        var merit =
            width == 0 ? 0
            : !ColumnNames.HasPositions(names, settings) ? 1
            : Fits(names) ? Convincing
            : 2;
        return new TableHeader(
            names,
            header?.Line ?? 0,
            [.. rows[..first]],
            [.. rows.Skip(first + (header is null ? 0 : 1))],
            merit
        );
    }
}
