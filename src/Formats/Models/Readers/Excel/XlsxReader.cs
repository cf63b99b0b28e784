using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Excel;

/// <summary>Reads one sheet of an Excel workbook, in the same way as the same cells saved as text.</summary>
internal static class XlsxReader
{
    public static void Read(BlockTable table)
    {
        var sheets = ListSheets(table);
        var sheet = ChooseSheet(table, sheets);
        table.Format = $"Excel workbook (sheet {Wording.Quote(sheet.Name)})";
        if (sheets.Count > 1)
        {
            var otherNames = sheets.Where(other => other != sheet).Select(other => other.Name);
            table.Notes.Add($"The other sheets are not read: {Wording.List(otherNames)}.");
        }

        // The sheet is opened more than once. The last reader is the one that has seen every row.
        SheetRowReader? lastReader = null;
        TableLoader.Load(table, sheet.Header!, sheet.RowCount, OpenSheet, defaultMark: '.');
        WarnOfPercentages(table, lastReader!);

        RowReader OpenSheet()
        {
            lastReader = new SheetRowReader(table, sheet.Index);
            return lastReader;
        }
    }

    private static List<Sheet> ListSheets(BlockTable table)
    {
        var wanted = table.Settings.Sheet;
        List<Sheet> sheets = [];
        using var reader = new SheetRowReader(table, sheetIndex: 0);
        do
        {
            var sheet = new Sheet(sheets.Count, reader.SheetName, reader.RowCount, Header: null);
            if (wanted is null || sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                sheet = sheet with { Header = HeaderFinder.Find(reader, table.Settings, isSpaceSeparated: false) };
            sheets.Add(sheet);
        } while (reader.NextSheet());
        return sheets;
    }

    /// <summary>The sheet that <c>model.sheet</c> names, or else the one that looks most like blocks.</summary>
    private static Sheet ChooseSheet(BlockTable table, List<Sheet> sheets)
    {
        var candidates = sheets.FindAll(sheet => sheet.Header is not null);
        if (candidates.Count == 0)
        {
            var wanted = table.Settings.Sheet!;
            var suggestion = Wording.Suggest(wanted, sheets.Select(sheet => sheet.Name));
            throw table.Error($"has no sheet {Wording.Quote(wanted)}. {suggestion}");
        }
        var withBlocks = candidates.FindAll(sheet => sheet.Header!.Quality >= HeaderQuality.PositionsNamed);
        if (withBlocks.Count > 1)
        {
            var names = Wording.List(withBlocks.Select(sheet => sheet.Name));
            throw table.Error(
                $"has blocks on several sheets. Name one in model.sheet: {names}.",
                keys: ["model.sheet"]
            );
        }
        return candidates.MaxBy(sheet => sheet.Header!.Quality)!;
    }

    private static void WarnOfPercentages(BlockTable table, SheetRowReader reader)
    {
        foreach (var (index, column) in table.LoadedColumns)
        {
            if (!reader.PercentColumns.Contains(index))
                continue;
            var mixedFormats = reader.LastUnscaledRows.TryGetValue(index, out var row)
                ? $" Row {row} is not so formatted, and is read as it is stored. Give the whole column one format."
                : "";
            table.Warn(
                $"{Wording.Quote(column.Name)} is formatted as percentages, and is read as it is shown: "
                    + $"1.5% is 1.5.{mixedFormats}"
            );
        }
    }

    /// <param name="Header">Null where <c>model.sheet</c> names another sheet.</param>
    private sealed record Sheet(int Index, string Name, int RowCount, TableHeader? Header);
}
