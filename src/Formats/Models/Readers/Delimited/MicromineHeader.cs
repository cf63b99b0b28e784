using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>
/// Reads the grid rows that Micromine may write before the blocks. The first has the origin and parent size on each
/// axis, and then the point of a block that its coordinates give. The second, if there is one, starts with the angles.
/// </summary>
internal static class MicromineHeader
{
    private const int MaxGridRows = 2;
    private const int NumbersInGridRow = 6;

    /// <summary>The cell after the numbers, which names the point of a block, such as "Centre".</summary>
    private const int AnchorCell = NumbersInGridRow;

    /// <summary>Two blocks of one model are assumed to differ in size by no more than this factor.</summary>
    private const double MaxSizeRatio = 64;

    /// <summary>Two blocks of one model are assumed to be nearer than this along each axis.</summary>
    private const double MaxBlockDistance = 1e5;

    /// <summary>True where all three sizes are named as Micromine names them, such as _EAST.</summary>
    public static bool HasMicromineSizes(BlockTable table) => table.Size.All(size => size?.Name is ['_', ..]);

    /// <summary>Adds the anchor and the rotation to the table's hints.</summary>
    /// <param name="rows">A sample of the rows from the first that has numbers.</param>
    /// <returns>The grid rows, which are not blocks.</returns>
    public static TextRow[] Read(BlockTable table, TextRow[] rows)
    {
        TextRow[] gridRows = [.. rows.Take(MaxGridRows).TakeWhile(row => IsGridRow(table, row, rows[^1]))];
        if (gridRows.Length == 0)
            return gridRows;
        table.Notes.Add("Micromine's rows give the grid.");
        ReadAnchor(table, gridRows[0]);
        if (gridRows is [_, var angles])
            table.Hints = table.Hints with { Axes = PossibleAxes(angles) };
        return gridRows;
    }

    /// <summary>Grid rows are numeric, as blocks are. They are recognised by being unlike a later block.</summary>
    private static bool IsGridRow(BlockTable table, TextRow row, TextRow block) =>
        row.UsedWidth is NumbersInGridRow or NumbersInGridRow + 1
        && row.NumberCount >= NumbersInGridRow
        && !ResemblesBlock(table, row, block);

    private static bool ResemblesBlock(BlockTable table, TextRow row, TextRow block)
    {
        return row.Cells.Length >= block.Cells.Length && Enumerable.Range(0, 3).All(IsSimilarAlong);

        bool IsSimilarAlong(int axis)
        {
            var sizeColumn = table.IndexOf(table.Size[axis]!);
            var positionColumn = table.IndexOf(table.Position[axis]);
            var sizeRatio = row.NumberAt(sizeColumn) / block.NumberAt(sizeColumn);
            var distance = Math.Abs(row.NumberAt(positionColumn) - block.NumberAt(positionColumn));
            return sizeRatio is >= 1 / MaxSizeRatio and <= MaxSizeRatio && distance < MaxBlockDistance;
        }
    }

    private static void ReadAnchor(BlockTable table, TextRow row)
    {
        var text = Wording.LettersAndDigits(row.CellAt(AnchorCell));
        var anchor = ParseAnchor(text);
        if (anchor is null && table.Settings.Anchor is null)
        {
            table.Warn(
                $"the block position {Wording.Quote(text)} is not understood, and is taken as the centre. "
                    + "Set it in model.anchor."
            );
        }
        table.Hints = table.Hints with { Anchor = anchor };
    }

    private static Anchor? ParseAnchor(string text)
    {
        if (ContainsAny("cent"))
            return Anchor.Centre;
        if (ContainsAny("bottom", "left", "min"))
            return Anchor.MinCorner;
        if (ContainsAny("top", "right", "max"))
            return Anchor.MaxCorner;
        return null;

        bool ContainsAny(params string[] words) => words.Any(word => text.Contains(word, StringComparison.Ordinal));
    }

    /// <summary>
    /// The angles are about Z, X and Y, but the direction of each is not known. So these are the axes for every choice
    /// of signs, and the blocks' positions later decide among them.
    /// </summary>
    private static Frame[] PossibleAxes(TextRow angles)
    {
        int[] signs = [1, -1];
        var frames =
            from z in signs
            from x in signs
            from y in signs
            select Rotation.FromAngles([z * angles.NumberAt(0), x * angles.NumberAt(1), y * angles.NumberAt(2)], "zxy");
        return [.. frames.Where(frame => double.IsFinite(frame.U.Length + frame.W.Length)).Distinct()];
    }
}
