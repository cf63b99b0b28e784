using System.Globalization;
using System.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Text;

/// <summary>
/// Reads a text file line by line without allocating, and counts the lines. Lines end in LF, CR LF or CR.
/// </summary>
internal sealed class LineReader(string path, Encoding? encoding = null) : IDisposable
{
    /// <summary>Stops a binary file with no line ends from being read into memory whole.</summary>
    private const int MaxLineLength = 1 << 20;

    /// <summary>What may follow the last line: DOS's end-of-file mark, and padding with zeros.</summary>
    private const string EndOfFilePadding = "\x1A\0";

    private readonly StreamReader _reader = InputFile.OpenText(path, encoding);
    private char[] _buffer = new char[1 << 16];
    private int _unreadStart;
    private int _unreadEnd;

    /// <summary>True where the last line ended in CR, so that an LF after it belongs to the same line end.</summary>
    private bool _afterCarriageReturn;

    /// <summary>The number of the line last read, from 1.</summary>
    public int Number { get; private set; }

    private Span<char> Unread => _buffer.AsSpan(_unreadStart, _unreadEnd - _unreadStart);

    /// <summary>Reads the next line, and returns false at the end of the file.</summary>
    /// <param name="line">The line without its line end. It is valid until the next call.</param>
    public bool Next(out ReadOnlySpan<char> line)
    {
        do
        {
            SkipLineFeed();
            var unread = Unread;
            var length = unread.IndexOfAny('\n', '\r');
            if (length >= 0)
            {
                line = unread[..length];
                _afterCarriageReturn = unread[length] == '\r';
                _unreadStart += length + 1;
                Number++;
                return true;
            }
        } while (Refill());

        // What remains is a last line with no line end, or nothing.
        line = Unread.TrimEnd(EndOfFilePadding);
        _unreadStart = _unreadEnd;
        _afterCarriageReturn = false;
        if (line.IsEmpty)
            return false;
        Number++;
        return true;
    }

    /// <summary>
    /// Reads to the end, and counts the lines that are not blank. It stops once past <paramref name="maxCount"/>.
    /// </summary>
    public int CountRemainingLines(int maxCount, CancellationToken cancellation)
    {
        var count = 0;
        while (count <= maxCount && Next(out var line))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!line.IsWhiteSpace())
                count++;
        }
        return count;
    }

    /// <summary>An error on the current line, or about an empty file if there has been no line.</summary>
    public InputException Error(string message) =>
        new(Number == 0 ? $"{path} is empty. Export it again." : $"{path}, line {Number}: {message}");

    /// <summary>Parses a coordinate. An error names the current line.</summary>
    public double ParseCoordinate(ReadOnlySpan<char> text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (isNumber && Math.Abs(number) < InputFile.MaxCoordinate)
            return number;
        throw Error($"{Wording.Quote(text)} is not a coordinate. Export the file again, with decimal points.");
    }

    /// <summary>Parses a whole number. An error names the current line.</summary>
    public int ParseInteger(ReadOnlySpan<char> text)
    {
        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number))
            return number;
        throw Error($"{Wording.Quote(text)} is not a whole number. Export the file again.");
    }

    public void Dispose() => _reader.Dispose();

    /// <summary>Steps over the LF of a CR LF, once the character after the CR is in the buffer.</summary>
    private void SkipLineFeed()
    {
        if (!_afterCarriageReturn || _unreadStart == _unreadEnd)
            return;
        if (_buffer[_unreadStart] == '\n')
            _unreadStart++;
        _afterCarriageReturn = false;
    }

    /// <summary>Moves the unread text to the front of the buffer, and reads more after it.</summary>
    /// <returns>False at the end of the file.</returns>
    private bool Refill()
    {
        Unread.CopyTo(_buffer);
        _unreadEnd -= _unreadStart;
        _unreadStart = 0;
        if (_unreadEnd >= MaxLineLength)
        {
            throw new InputException(
                $"{path}, line {Number + 1}: the line has over a million characters. Check that this is a text file."
            );
        }
        if (_unreadEnd == _buffer.Length)
            Array.Resize(ref _buffer, 2 * _buffer.Length);
        var charactersRead = _reader.Read(_buffer.AsSpan(_unreadEnd));
        _unreadEnd += charactersRead;
        return charactersRead > 0;
    }
}
