namespace StopeGrid.Formats.Models.Tables;

/// <summary>
/// The line number of each row of a text file. To save memory, a row is stored only where the number jumps, that is,
/// where it is not on the line after the previous row.
/// </summary>
internal sealed class LineNumbers
{
    private readonly List<int> _jumpRows = [];
    private readonly List<int> _jumpLines = [];
    private int _rowCount;
    private int _lastLine = -1;

    /// <summary>Records the line of the next row.</summary>
    public void Add(int line)
    {
        if (line != _lastLine + 1)
        {
            _jumpRows.Add(_rowCount);
            _jumpLines.Add(line);
        }
        _lastLine = line;
        _rowCount++;
    }

    public int LineOf(int row)
    {
        // Find the last jump at or before the row.
        var found = _jumpRows.BinarySearch(row);
        var jump = found < 0 ? ~found - 1 : found;
        return _jumpLines[jump] + row - _jumpRows[jump];
    }
}
