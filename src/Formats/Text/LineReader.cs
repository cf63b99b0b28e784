using System.Globalization;
using System.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Text;

/// <summary>
/// Reads a text file line by line without allocating, and knows where it is. Lines end in LF, CR LF or CR.
/// </summary>
internal sealed class LineReader(string path, Encoding? encoding = null) : IDisposable
{
    private const int LongestLine = 1 << 20;

    private readonly StreamReader _reader = InputFile.OpenText(path, encoding);
    private char[] _buffer = new char[1 << 16];
    private int _start;
    private int _end;
    private bool _afterReturn;

    /// <summary>The number of the line last read, from 1.</summary>
    public int Number { get; private set; }

    /// <param name="line">Valid until the next call.</param>
    public bool Next(out ReadOnlySpan<char> line)
    {
        while (true)
        {
            if (_afterReturn && _start < _end)
            {
                _start = _buffer[_start] == '\n' ? _start + 1 : _start;
                _afterReturn = false;
            }
            var length = _buffer.AsSpan(_start, _end - _start).IndexOfAny('\n', '\r');
            var ended = length >= 0;
            if (!ended && Refill())
                continue;
            line = _buffer.AsSpan(_start, ended ? length : _end - _start);
            _afterReturn = ended && _buffer[_start + length] == '\r';
            _start += line.Length + (ended ? 1 : 0);
            if (!ended)
                line = line.TrimEnd("\x1A\0");
            if (!ended && line.IsEmpty)
                return false;
            Number++;
            return true;
        }
    }

    /// <summary>
    /// Reads to the end, and counts the lines that are not blank. It stops early once past <paramref name="most"/>.
    /// </summary>
    public int CountRest(int most, CancellationToken cancellation)
    {
        var count = 0;
        while (count <= most && Next(out var line))
        {
            cancellation.ThrowIfCancellationRequested();
            count += line.IsWhiteSpace() ? 0 : 1;
        }
        return count;
    }

    public InputException Error(string complaint) =>
        new(Number == 0 ? $"{path} is empty. Export it again." : $"{path}, line {Number}: {complaint}");

    /// <summary>A coordinate on the current line.</summary>
    public double Coordinate(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) < InputFile.MaxCoordinate
            ? number
            : throw Error($"{Wording.Quote(text)} is not a coordinate. Export the file again, with decimal points.");

    /// <summary>A whole number on the current line.</summary>
    public int Integer(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Error($"{Wording.Quote(text)} is not a whole number. Export the file again.");

    public void Dispose() => _reader.Dispose();

    private bool Refill()
    {
        _buffer.AsSpan(_start, _end - _start).CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        if (_end >= LongestLine)
        {
            throw new InputException(
                $"{path}, line {Number + 1}: the line has over a million characters. Check that this is a text file."
            );
        }
        if (_end == _buffer.Length)
            Array.Resize(ref _buffer, 2 * _buffer.Length);
        var read = _reader.Read(_buffer.AsSpan(_end));
        _end += read;
        return read > 0;
    }
}
