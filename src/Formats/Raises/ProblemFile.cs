using System.Buffers;
using System.Text;
using System.Text.Json;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Solver;

namespace StopeGrid.Formats.Raises;

/// <summary>
/// The file that <c>stopegrid raise</c> reads: one raise on the grid of Nelis et al. (2016), where every link leads one
/// ring inward.
/// </summary>
/// <param name="Side">A cell needs this many sectors to each side, in the ring inward of it.</param>
/// <param name="Up">A cell needs this many levels above it, in the ring inward of it.</param>
/// <param name="Down">A cell needs this many levels below it, in the ring inward of it.</param>
internal sealed partial record ProblemFile(
    int Rings,
    int Sectors,
    int Levels,
    int Side,
    int Up,
    int Down,
    long[] Values
)
{
    // The file is read whole. This allows 25 bytes for each value of the largest grid.
    private const int MaxBytes = 400_000_000;

    // The first size of the buffer, for a stream whose length is not known.
    private const int DefaultBufferBytes = 1 << 16;

    private const string RingsKey = "rings";
    private const string SectorsKey = "sectors";
    private const string LevelsKey = "levels";
    private const string SideKey = "side";
    private const string UpKey = "up";
    private const string DownKey = "down";
    private const string ValuesKey = "values";

    private static readonly int[] OneRingInward = [1];

    /// <summary>
    /// Returns the solver's problem. It leaves out the links that would lead outside the levels, or round the circle to
    /// a sector that is linked already.
    /// </summary>
    public RaiseProblem ToRaiseProblem()
    {
        var links = new List<Link>();
        for (var offset = -Math.Min(Side, (Sectors - 1) / 2); offset <= Math.Min(Side, Sectors / 2); offset++)
        {
            if (offset != 0)
                links.Add(new Link(Sectors: offset, Levels: 0, OneRingInward));
        }

        for (var offset = -Math.Min(Down, Levels - 1); offset <= Math.Min(Up, Levels - 1); offset++)
        {
            if (offset != 0)
                links.Add(new Link(Sectors: 0, Levels: offset, OneRingInward));
        }

        return new RaiseProblem(Rings, Sectors, Levels, Values, links);
    }

    public void Write(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber(RingsKey, Rings);
        json.WriteNumber(SectorsKey, Sectors);
        json.WriteNumber(LevelsKey, Levels);
        json.WriteNumber(SideKey, Side);
        json.WriteNumber(UpKey, Up);
        json.WriteNumber(DownKey, Down);
        json.WriteStartArray(ValuesKey);
        foreach (var value in Values)
            json.WriteNumberValue(value);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <param name="warn">Called with a message for each key that is ignored.</param>
    /// <exception cref="InputException">The file is not a well-formed problem within the solver's limits.</exception>
    public static ProblemFile Read(string path, Action<string> warn)
    {
        var file = InputFile.Read(path, () => Parse(path, warn));
        if (file.FindError() is { } error)
            throw new InputException($"{path}: {error}");
        return file;
    }

    private static ProblemFile Parse(string path, Action<string> warn)
    {
        var parser = new Parser(path, ReadAsUtf8(path));
        try
        {
            return parser.Parse(warn);
        }
        catch (JsonException exception)
        {
            throw new InputException(
                $"{path}, line {exception.LineNumber + 1}, column {exception.BytePositionInLine + 1}: "
                    + "this is not valid JSON, or it is cut short. Write the problem as one JSON object.",
                exception
            );
        }
    }

    private static ReadOnlySpan<byte> ReadAsUtf8(string path)
    {
        var text = ReadBytes(path);

        // UTF-16 and UTF-32 start with a byte order mark, or have a zero byte in their first character.
        if (text is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, ..] or [_, 0, ..])
            text = Encoding.UTF8.GetBytes(InputFile.GuessEncoding(path).GetString(text));

        var byteOrderMark = Encoding.UTF8.Preamble;
        return text.StartsWith(byteOrderMark) ? text[byteOrderMark.Length..] : text;
    }

    private static ReadOnlySpan<byte> ReadBytes(string path)
    {
        using var stream = InputFile.Open(path);

        // With one byte to spare, the read that finds the end of the file does not grow the buffer.
        var capacity = stream.CanSeek ? (int)Math.Min(stream.Length + 1, MaxBytes) : DefaultBufferBytes;
        var bytes = new ArrayBufferWriter<byte>(capacity);
        while (bytes.WrittenCount < MaxBytes)
        {
            var count = stream.Read(bytes.GetSpan());
            if (count == 0)
                return bytes.WrittenSpan;
            bytes.Advance(count);
        }

        throw new InputException(
            $"{path} holds more than {MaxBytes / 1_000_000} MB. Check that it is the right file, or use larger cells."
        );
    }

    // The size is checked first, because a huge grid could have too many links to list.
    private string? FindError()
    {
        var links = Math.Min(2L * Side, Sectors - 1) + Math.Min(Up, Levels - 1) + Math.Min(Down, Levels - 1);
        return RaiseLimits.FindSizeError(Rings, Sectors, Levels, links) ?? RaiseLimits.FindError(ToRaiseProblem());
    }
}
