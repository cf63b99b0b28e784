namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>The rows of a text file or a worksheet, one at a time, as trimmed cells of text.</summary>
internal abstract class RowReader : IDisposable
{
    /// <summary>Where the current row starts, from 1.</summary>
    public int Line { get; protected set; }

    /// <summary>The number of cells in the current row.</summary>
    public int Count { get; protected set; }

    /// <summary>Empty past the last cell, and valid until the next row.</summary>
    public abstract ReadOnlySpan<char> this[int cell] { get; }

    /// <summary>The number of cells up to the last that is not blank.</summary>
    public int Filled
    {
        get
        {
            var filled = Count;
            while (filled > 0 && this[filled - 1].IsEmpty)
                filled--;
            return filled;
        }
    }

    public abstract bool Next();

    public TextRow Copy() => new(Line, [.. Enumerable.Range(0, Count).Select(cell => this[cell].ToString())]);

    public abstract void Dispose();
}

/// <summary>A row kept for a closer look.</summary>
internal sealed record TextRow(int Line, string[] Cells)
{
    public const string CommentMarks = "#%!*/";

    /// <summary>How many of the cells are numbers.</summary>
    public int Numbers { get; } = Cells.Count(cell => Text.NumberText.IsNumber(cell));

    public int Filled => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public bool IsComment => Cells is [[var first, ..], ..] && CommentMarks.Contains(first, StringComparison.Ordinal);

    /// <summary>True where there are numbers enough for a position.</summary>
    public bool IsData => Numbers >= 3 && !IsComment;
}
