using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>
/// Reads the rows that mining packages write around the column names. Titles, such as Leapfrog's, stand above the
/// names. Subheadings stand below them: units, Vulcan's descriptions and defaults, and Micromine's grid.
/// </summary>
internal static class VendorRows
{
    /// <summary>A side file of this many bytes is too long to be a header, and is ignored.</summary>
    private const int MaxSideFileLength = 100_000;

    /// <summary>The path of the file beside a model in which Leapfrog may have put the model's header.</summary>
    public static string SideFilePath(string modelPath) => modelPath + ".txt";

    /// <summary>Adds what these rows say to the table's hints, units and notes.</summary>
    /// <returns>The last line of the whole header. The blocks start after it.</returns>
    public static int Read(BlockTable table, TableHeader header)
    {
        ReadTitles(table, header);
        ReportRowsAbove(table, header);
        var subheadings = ReadSubheadings(table, header);
        if (subheadings.Count > 0)
            return subheadings[^1].Line;
        return Math.Max(header.Line, header.RowsAbove.LastOrDefault()?.Line ?? 0);
    }

    private static void ReadTitles(BlockTable table, TableHeader header)
    {
        var titles = header.RowsAbove.Select(row => string.Join(' ', row.Cells)).ToList();
        var sideFile = SideFilePath(table.Path);
        if (File.Exists(sideFile) && new FileInfo(sideFile).Length < MaxSideFileLength)
            titles.AddRange(InputFile.ReadText(sideFile, MaxSideFileLength).Split('\n'));
        LeapfrogHeader.Read(table, titles);
        table.StatedUnits.AddRange(titles.Select(LengthWords.InTitle).OfType<string>());
    }

    private static void ReportRowsAbove(BlockTable table, TableHeader header)
    {
        if (header.RowsAbove.Length == 0)
            return;
        var noun = table.RowNoun;
        table.Notes.Add(
            "Titles and comments above the table are not read as blocks: "
                + $"{Wording.Count(header.RowsAbove.Length, noun)}."
        );

        // Sorting a sheet can leave its names below some of its blocks.
        var dataWidths = header.RowsBelow.Where(row => row.IsData).Select(row => row.UsedWidth);
        var minDataWidth = dataWidths.DefaultIfEmpty(int.MaxValue).Min();
        var blocks = Array.FindAll(header.RowsAbove, LooksLikeBlock);
        if (blocks.Length > 0)
        {
            table.Warn(
                $"what may be {Wording.Count(blocks.Length, "block")}, from {noun} {blocks[0].Line}, is above the "
                    + $"column names on {noun} {header.Line}, and is left out. If so, move the names to the top."
            );
        }

        bool LooksLikeBlock(TextRow row) =>
            row.IsData
            && row.UsedWidth >= minDataWidth
            && PositionCells(table, row).All(cell => NumberText.IsNumber(cell));
    }

    private static List<TextRow> ReadSubheadings(BlockTable table, TableHeader header)
    {
        var subheadings = header.RowsBelow.TakeWhile(IsSubheading).ToList();
        if (subheadings.Count == 0)
            return subheadings;
        if (subheadings.Find(row => Wording.LettersAndDigits(row.Cells[0]) == "variabledefaults") is { } defaults)
            ReadVulcanDefaults(table, defaults);
        table.StatedUnits.AddRange(subheadings.SelectMany(row => FindLengthUnits(table, row)));
        if (MicromineHeader.HasMicromineSizes(table))
            subheadings.AddRange(MicromineHeader.Read(table, header.RowsBelow[subheadings.Count..]));
        table.Notes.Add($"{Wording.Count(subheadings.Count, "more header row")} below the names.");
        return subheadings;
    }

    /// <summary>True for a row of text, or for one of Vulcan's rows, such as "Variable defaults:".</summary>
    private static bool IsSubheading(TextRow row) =>
        row.NumberCount == 0 || row.Cells[0].StartsWith("Variable ", StringComparison.OrdinalIgnoreCase);

    private static void ReadVulcanDefaults(BlockTable table, TextRow defaults)
    {
        // The first cell is the label of the row.
        var described = Enumerable
            .Range(1, table.Names.Count - 1)
            .Where(index => defaults.CellAt(index).Length > 0)
            .Select(index => $"{table.Names[index]} {defaults.CellAt(index)}");
        table.Notes.Add(
            $"Vulcan's defaults are: {Wording.List(described)}. List any that means \"not estimated\" in model.missing."
        );
        foreach (var (index, column) in table.LoadedColumns)
            column.Default = defaults.NumberAt(index);
    }

    /// <summary>
    /// The units that a subheading gives for the position columns. A subheading may hold types or descriptions instead,
    /// so an unknown word counts only in a row that also has a unit of grade or density.
    /// </summary>
    private static IEnumerable<string> FindLengthUnits(BlockTable table, TextRow row)
    {
        var isRowOfUnits = row.Cells.Any(IsGradeOrDensityUnit);
        foreach (var cell in PositionCells(table, row))
        {
            var unit = LengthWords.InTitle(cell) ?? cell;
            if (LengthWords.Parse(unit) != StatedLength.Unknown || (isRowOfUnits && unit.Any(char.IsLetter)))
                yield return unit;
        }
    }

    private static bool IsGradeOrDensityUnit(string cell) =>
        cell.Trim('(', ')', '[', ']') is "%" or "g/t" or "ppm" or "oz/t" or "opt" or "t/m3";

    private static IEnumerable<string> PositionCells(BlockTable table, TextRow row) =>
        table.Position.Select(column => row.CellAt(table.IndexOf(column)));
}
