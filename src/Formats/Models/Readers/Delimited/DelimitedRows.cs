using System.Text;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>
/// Splits lines at a separator without allocating. A quoted cell may hold separators, doubled quotes and line ends.
/// </summary>
/// <param name="separator">A space stands for any run of white space.</param>
internal sealed class DelimitedRows(string path, Encoding encoding, char separator) : RowReader
{
    private const int MaxLinesInCell = 100;

    private readonly LineReader _lines = new(path, encoding);
    private char[] _text = new char[256];
    private int _length;
    private (int Start, int Length)[] _cells = new (int, int)[16];

    public override ReadOnlySpan<char> this[int cell] =>
        cell < Count ? _text.AsSpan(_cells[cell].Start, _cells[cell].Length).Trim() : default;

    public override bool Next()
    {
        _length = 0;
        Count = 0;
        if (!Append())
            return false;
        Line = _lines.Number;

        // Files that were joined end to end keep their byte-order marks.
        for (var at = _length > 0 && _text[0] == '\uFEFF' ? 1 : 0; at <= _length; at++)
        {
            while (at < _length && char.IsWhiteSpace(_text[at]) && (separator == ' ' || _text[at] != separator))
                at++;
            if (at == _length && separator == ' ')
                break;
            var start = at;
            var end = at < _length && _text[at] == '"' ? Unquote(ref at) : at;
            var rest = at;
            var ahead = _text.AsSpan(at, _length - at).IndexOfAny(separator, separator == ' ' ? '\t' : separator);
            at = ahead < 0 ? _length : at + ahead;
            if (end < rest)
                _text.AsSpan(rest, at - rest).CopyTo(_text.AsSpan(end));
            if (Count == _cells.Length)
                Array.Resize(ref _cells, 2 * Count);
            _cells[Count++] = (start, end - start + at - rest);
        }
        return true;
    }

    public override void Dispose() => _lines.Dispose();

    /// <summary>Moves a quoted text down over its opening quote, and steps past the closing one.</summary>
    /// <returns>Where the text now ends.</returns>
    private int Unquote(ref int at)
    {
        var end = at++;
        while (true)
        {
            if (at == _length && (_lines.Number - Line > MaxLinesInCell || !Append(afterSpace: true)))
            {
                throw new InputException(
                    $"{path}, line {Line}: a quote (\") is opened and never closed. Close it, or remove it."
                );
            }
            if (_text[at] == '"' && (++at == _length || _text[at] != '"'))
                return end;
            _text[end++] = _text[at++];
        }
    }

    private bool Append(bool afterSpace = false)
    {
        if (!_lines.Next(out var line))
            return false;
        if (
            afterSpace
            && line.Count(separator) >= 3
            && line.ToString().Split(separator).Count(cell => NumberText.IsNumber(cell.Trim())) >= 3
            && !line.Contains('"')
        )
        {
            // A stray quote must not swallow the blocks between it and the next one.
            return false;
        }
        if (_length + line.Length + 1 > _text.Length)
            Array.Resize(ref _text, 2 * (_length + line.Length + 1));
        if (afterSpace)
            _text[_length++] = ' ';
        line.CopyTo(_text.AsSpan(_length));
        _length += line.Length;
        return true;
    }
}
