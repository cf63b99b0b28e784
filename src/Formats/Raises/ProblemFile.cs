using System.Buffers;
using System.Text;
using System.Text.Json;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Solver;

namespace StopeGrid.Formats.Raises;

/// <summary>One raise on the paper's grid, where every link steps one ring inward.</summary>
/// <param name="Side">A cell needs this many sectors to each side, in the ring inward of it.</param>
/// <param name="Up">And this many levels above.</param>
/// <param name="Down">And this many below.</param>
internal sealed record ProblemFile(int Rings, int Sectors, int Levels, int Side, int Up, int Down, long[] Values)
{
    private const int MaxBytes = 400_000_000;
    private const string ValuesKey = "values";

    private static readonly string[] Sizes = ["rings", "sectors", "levels", "side", "up", "down"];
    private static readonly int[] OneRing = [1];

    /// <summary>
    /// Leaves out the links that lead off the levels, or round the circle to a sector that is linked already.
    /// </summary>
    public RaiseProblem Problem()
    {
        var links = new List<Link>();
        for (var j = -Math.Min(Side, (Sectors - 1) / 2); j <= Math.Min(Side, Sectors / 2); j++)
            Add(j, 0);
        for (var k = -Math.Min(Down, Levels - 1); k <= Math.Min(Up, Levels - 1); k++)
            Add(0, k);
        return new RaiseProblem(Rings, Sectors, Levels, Values, links);

        void Add(int sectors, int levels)
        {
            if (sectors != 0 || levels != 0)
                links.Add(new Link(sectors, levels, OneRing));
        }
    }

    public void Write(Stream stream)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        foreach (var (key, size) in Sizes.Zip([Rings, Sectors, Levels, Side, Up, Down]))
            json.WriteNumber(key, size);
        json.WriteStartArray(ValuesKey);
        foreach (var value in Values)
            json.WriteNumberValue(value);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <param name="warn">Told of each key that is passed over.</param>
    /// <exception cref="InputException">The file is not a well-formed problem within the solver's limits.</exception>
    public static ProblemFile Read(string path, Action<string> warn) => InputFile.Reading(path, () =>
        {
            var parser = new Parser(path, Utf8(path));
            try
            {
                return parser.Parse(warn);
            }
            catch (JsonException exception)
            {
                throw new InputException(
                    $"{path}, line {exception.LineNumber + 1}, column {exception.BytePositionInLine + 1}: this is not valid JSON, "
                        + "or it is cut short. Write the problem as one JSON object.",
                    exception
                );
            }
        });

    private static ReadOnlySpan<byte> Utf8(string path)
    {
        using var content = InputFile.Open(path);
        var bytes = new ArrayBufferWriter<byte>(
            content.CanSeek ? (int)Math.Min(content.Length + 1, MaxBytes) : 1 << 16
        );
        for (int read; (read = content.Read(bytes.GetSpan())) > 0; )
        {
            bytes.Advance(read);
            if (bytes.WrittenCount >= MaxBytes)
            {
                throw new InputException(
                    $"{path} holds more than {MaxBytes / 1_000_000} MB. Check that it is the right file, or use larger cells."
                );
            }
        }

        var text = bytes.WrittenSpan is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, ..] or [_, 0, ..]
            ? Encoding.UTF8.GetBytes(InputFile.GuessEncoding(path).GetString(bytes.WrittenSpan))
            : bytes.WrittenSpan;
        return text is [0xEF, 0xBB, 0xBF, .. var rest] ? rest : text;
    }

    private ref struct Parser(string path, ReadOnlySpan<byte> text)
    {
        private readonly ReadOnlySpan<byte> _text = text;
        private Utf8JsonReader _json = new(text);

        public ProblemFile Parse(Action<string> warn)
        {
            if (!_json.Read() || _json.TokenType != JsonTokenType.StartObject)
                throw Fault("a problem is a JSON object. Start it with {.");
            var sizes = new int[Sizes.Length];
            var seen = new HashSet<string>();
            var values = Array.Empty<long>();
            while (_json.Read() && _json.TokenType == JsonTokenType.PropertyName)
            {
                var key = Encoding.UTF8.GetString(_json.ValueSpan);
                if (!seen.Add(key))
                    throw Fault($"{Wording.Quote(key)} is given twice. Remove one.");
                _json.Read();
                if (key == ValuesKey)
                    values = ReadValues();
                else if (Array.IndexOf(Sizes, key) is >= 0 and var index)
                    sizes[index] = ReadSize(key, least: index < 3 ? 1 : 0);
                else
                    Pass(key, warn);
            }

            _json.Read();
            foreach (var key in (string[])[.. Sizes, ValuesKey])
            {
                if (!seen.Contains(key))
                {
                    throw new InputException(
                        $"{path} has no \"{key}\". A problem needs {Wording.List(Sizes)} and {ValuesKey}."
                    );
                }
            }

            var file = new ProblemFile(sizes[0], sizes[1], sizes[2], sizes[3], sizes[4], sizes[5], values);
            var links =
                Math.Min(2L * file.Side, file.Sectors - 1)
                + Math.Min(file.Up, file.Levels - 1)
                + Math.Min(file.Down, file.Levels - 1);
            return
                (
                    RaiseLimits.SizeFault(file.Rings, file.Sectors, file.Levels, links)
                    ?? RaiseLimits.Fault(file.Problem())
                )
                    is { } fault
                ? throw new InputException($"{path}: {fault}")
                : file;
        }

        private void Pass(string key, Action<string> warn)
        {
            if (key is "convexity" or "rho")
                throw Fault($"\"{key}\" is not part of a problem. Give it as --{key}.");
            if (Wording.Nearest(key, [.. Sizes, ValuesKey]) is { } near)
                throw Fault($"{Wording.Quote(key)} is not a key of a problem. Did you mean \"{near}\"?");
            warn($"{path}: {Wording.Quote(key)} is not a key of a problem, and is ignored.");
            _json.Skip();
        }

        private int ReadSize(string key, int least) =>
            Whole() is { } size && size >= least && size <= int.MaxValue
                ? (int)size
                : throw Fault($"\"{key}\" must be a whole number from {least} to {int.MaxValue:N0}.");

        private long[] ReadValues()
        {
            if (_json.TokenType != JsonTokenType.StartArray)
                throw Fault($"\"{ValuesKey}\" must be one flat list of whole numbers.");
            var rest = _text[(int)_json.BytesConsumed..];
            var listed = rest[..Math.Max(0, rest.IndexOf((byte)']'))].Count((byte)',') + 1;
            var values = new List<long>(Math.Min(listed, RaiseLimits.MaxCells));
            while (_json.Read() && _json.TokenType != JsonTokenType.EndArray)
            {
                if (values.Count == RaiseLimits.MaxCells)
                {
                    throw Fault(
                        $"there are more than {RaiseLimits.MaxCells:N0} values, which is the limit. Use larger cells."
                    );
                }
                values.Add(
                    Whole()
                        ?? throw Fault(
                            $"{ValuesKey}[{values.Count}] is not a whole number within 64 bits. "
                                + "List the values flat, rounded to a unit such as cents."
                        )
                );
            }

            return [.. values];
        }

        // Some writers spell a whole number as 12.0 or 1e3. A decimal would take 1e-40 for zero.
        private long? Whole() =>
            _json.TokenType != JsonTokenType.Number ? null
            : _json.TryGetInt64(out var plain) ? plain
            : _json.TryGetDecimal(out var number)
            && decimal.IsInteger(number)
            && Math.Abs(number) <= long.MaxValue
            && (number != 0 || _json.GetDouble() == 0)
                ? (long)number
            : null;

        private readonly InputException Fault(string message) =>
            new($"{path}, line {_text[..(int)_json.TokenStartIndex].Count((byte)'\n') + 1}: {message}");
    }
}
