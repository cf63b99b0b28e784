namespace StopeGrid.Formats.Models.Tables;

/// <summary>The line of each row of a text file. Only the rows at which the number jumps are stored.</summary>
internal sealed class LineNumbers
{
    private readonly List<int> _jumpRows = [];
    private readonly List<int> _jumpLines = [];
    private int _rows;
    private int _lastLine = -1;

    /// <summary>Records the line of the next row.</summary>
    public void Add(int line)
    {
        if (line != _lastLine + 1)
        {
            _jumpRows.Add(_rows);
            _jumpLines.Add(line);
        }
        _lastLine = line;
        _rows++;
    }

    public int LineOf(int row)
    {
        var found = _jumpRows.BinarySearch(row);
        var jump = found < 0 ? ~found - 1 : found;
        return _jumpLines[jump] + row - _jumpRows[jump];
    }
}
