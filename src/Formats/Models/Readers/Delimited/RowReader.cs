namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>Reads the rows of a text file or a worksheet, one at a time, as trimmed cells of text.</summary>
internal abstract class RowReader : IDisposable
{
    /// <summary>The line of the file or row of the sheet on which the current row starts, from 1.</summary>
    public int Line { get; protected set; }

    /// <summary>The number of cells in the current row.</summary>
    public int CellCount { get; protected set; }

    /// <summary>The number of cells up to the last that is not blank.</summary>
    public int UsedWidth
    {
        get
        {
            var width = CellCount;
            while (width > 0 && this[width - 1].IsEmpty)
                width--;
            return width;
        }
    }

    /// <summary>A cell of the current row, valid until the next row. It is empty past the last cell.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <summary>Moves to the next row, and returns false if there is none.</summary>
    public abstract bool Next();

    public TextRow CopyRow() =>
        new(Line, [.. Enumerable.Range(0, CellCount).Select(column => this[column].ToString())]);

    public abstract void Dispose();
}
