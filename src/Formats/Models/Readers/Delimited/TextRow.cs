using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>A copy of a row of a text file or a worksheet.</summary>
/// <param name="Line">The line of the file or row of the sheet on which it starts, from 1.</param>
internal sealed record TextRow(int Line, string[] Cells)
{
    /// <summary>The characters with which a comment may begin.</summary>
    public const string CommentMarks = "#%!*/";

    /// <summary>How many of the cells are numbers.</summary>
    public int NumberCount { get; } = Cells.Count(cell => NumberText.IsNumber(cell));

    /// <inheritdoc cref="UsedWidthOf"/>
    public int UsedWidth => UsedWidthOf(Cells);

    public bool IsComment => StartsComment(CellAt(0));

    /// <summary>True where the row could be a block: it has the three numbers that a position needs.</summary>
    public bool IsData => NumberCount >= 3 && !IsComment;

    /// <summary>The number of cells up to the last that is not blank.</summary>
    public static int UsedWidthOf(string[] cells) => Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;

    public static bool StartsComment(ReadOnlySpan<char> firstCell) =>
        !firstCell.IsEmpty && CommentMarks.Contains(firstCell[0], StringComparison.Ordinal);

    /// <summary>A cell's text; empty where the row has no such cell.</summary>
    public string CellAt(int column) => Cells.ElementAtOrDefault(column) ?? "";

    /// <summary>A cell's number, with either decimal mark; NaN where it is not a number.</summary>
    public double NumberAt(int column)
    {
        var cell = CellAt(column);
        var isNumber = NumberText.TryParse(cell, '.', out var number) || NumberText.TryParse(cell, ',', out number);
        return isNumber ? number : double.NaN;
    }
}
