using System.Text;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>
/// Splits lines at a separator without allocating. A quoted cell may hold separators, doubled quotes and line ends.
/// </summary>
/// <param name="separator">A space stands for any run of spaces and tabs.</param>
internal sealed class DelimitedRowReader(string path, Encoding encoding, char separator) : RowReader
{
    /// <summary>A quote that is still open after this many lines is taken as never closed.</summary>
    private const int MaxLinesInCell = 100;

    private const char ByteOrderMark = '\uFEFF';

    private readonly LineReader _lines = new(path, encoding);

    /// <summary>The text of the current row, up to <see cref="_length"/>. Quotes are removed in place.</summary>
    private char[] _text = new char[256];

    private int _length;

    /// <summary>Where each cell is in <see cref="_text"/>.</summary>
    private (int Start, int Length)[] _cells = new (int, int)[16];

    private bool IsSpaceSeparated => separator == ' ';

    public override ReadOnlySpan<char> this[int column] =>
        column < CellCount ? _text.AsSpan(_cells[column].Start, _cells[column].Length).Trim() : default;

    public override bool Next()
    {
        _length = 0;
        CellCount = 0;
        if (!_lines.Next(out var line))
            return false;
        Append(line);
        Line = _lines.Number;

        // Files that were joined end to end keep their byte-order marks.
        var position = line is [ByteOrderMark, ..] ? 1 : 0;
        while (position <= _length)
        {
            var start = SkipPadding(position);
            if (start == _length && IsSpaceSeparated)
                break;
            var isQuoted = start < _length && _text[start] == '"';
            var end = isQuoted ? ReadQuotedCell(start) : ReadPlainCell(start);
            position = end + 1;
        }
        return true;
    }

    public override void Dispose() => _lines.Dispose();

    /// <summary>Skips the white space before a cell, but not a tab that is the separator.</summary>
    private int SkipPadding(int position)
    {
        while (position < _length && IsPadding(_text[position]))
            position++;
        return position;
    }

    private bool IsPadding(char character) =>
        char.IsWhiteSpace(character) && (IsSpaceSeparated || character != separator);

    /// <returns>The position of the separator after the cell, or the end of the row.</returns>
    private int ReadPlainCell(int start)
    {
        var end = FindSeparator(start);
        AddCell(start, end - start);
        return end;
    }

    /// <summary>Reads a cell that starts with a quote. Any text after the closing quote is part of the cell.</summary>
    /// <returns>The position of the separator after the cell, or the end of the row.</returns>
    private int ReadQuotedCell(int start)
    {
        // The cell's characters move left, over the quotes that are dropped.
        var write = start;
        var read = start + 1;
        while (true)
        {
            if (read == _length)
                AppendContinuationLine();
            if (_text[read] == '"')
            {
                read++;
                var isDoubled = read < _length && _text[read] == '"';
                if (!isDoubled)
                    break;
            }
            _text[write++] = _text[read++];
        }
        var end = FindSeparator(read);
        var afterQuote = _text.AsSpan(read, end - read);
        afterQuote.CopyTo(_text.AsSpan(write));
        AddCell(start, write - start + afterQuote.Length);
        return end;
    }

    /// <returns>The position of the next separator, or the end of the row.</returns>
    private int FindSeparator(int start)
    {
        var offset = _text.AsSpan(start, _length - start).IndexOfAny(separator, IsSpaceSeparated ? '\t' : separator);
        return offset < 0 ? _length : start + offset;
    }

    private void AddCell(int start, int length)
    {
        if (CellCount == _cells.Length)
            Array.Resize(ref _cells, 2 * CellCount);
        _cells[CellCount++] = (start, length);
    }

    /// <summary>Continues a quoted cell on the next line, with a space in place of the line end.</summary>
    private void AppendContinuationLine()
    {
        if (_lines.Number - Line > MaxLinesInCell || !_lines.Next(out var line) || LooksLikeBlock(line))
        {
            throw new InputException(
                $"{path}, line {Line}: a quote (\") is opened and never closed. Close it, or remove it."
            );
        }
        Append(" ");
        Append(line);
    }

    /// <summary>
    /// True for a line with three numbers and no quote. Such a line must not become part of a quoted cell, or a stray
    /// quote would silently drop the blocks between it and the next one.
    /// </summary>
    private bool LooksLikeBlock(ReadOnlySpan<char> line)
    {
        if (line.Count(separator) < 3 || line.Contains('"'))
            return false;
        return line.ToString().Split(separator).Count(cell => NumberText.IsNumber(cell.Trim())) >= 3;
    }

    private void Append(ReadOnlySpan<char> text)
    {
        if (_length + text.Length > _text.Length)
            Array.Resize(ref _text, 2 * (_length + text.Length));
        text.CopyTo(_text.AsSpan(_length));
        _length += text.Length;
    }
}
