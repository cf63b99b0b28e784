using System.Text;
using System.Text.Json;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;
using StopeGrid.Solver;

namespace StopeGrid.Formats.Raises;

internal sealed partial record ProblemFile
{
    /// <summary>Reads the JSON token by token, so that each error can name its line.</summary>
    private ref struct Parser(string path, ReadOnlySpan<byte> text)
    {
        private static readonly string[] GridKeys = [RingsKey, SectorsKey, LevelsKey];
        private static readonly string[] SizeKeys = [.. GridKeys, SideKey, UpKey, DownKey];
        private static readonly string[] AllKeys = [.. SizeKeys, ValuesKey];

        private readonly ReadOnlySpan<byte> _text = text;
        private Utf8JsonReader _json = new(text);

        public ProblemFile Parse(Action<string> warn)
        {
            if (!_json.Read() || _json.TokenType != JsonTokenType.StartObject)
                throw ErrorAtToken("a problem is a JSON object. Start it with {.");

            var sizes = new Dictionary<string, int>();
            var seenKeys = new HashSet<string>();
            long[] values = [];
            while (_json.Read() && _json.TokenType == JsonTokenType.PropertyName)
            {
                var key = Encoding.UTF8.GetString(_json.ValueSpan);
                if (!seenKeys.Add(key))
                    throw ErrorAtToken($"{Wording.Quote(key)} is given twice. Remove one.");

                _json.Read();
                if (key == ValuesKey)
                    values = ReadValues();
                else if (SizeKeys.Contains(key))
                    sizes[key] = ReadSize(key, min: GridKeys.Contains(key) ? 1 : 0);
                else
                    SkipUnknownKey(key, warn);
            }

            // This throws if anything follows the object.
            _json.Read();

            if (Array.Find(AllKeys, key => !seenKeys.Contains(key)) is { } missingKey)
            {
                throw new InputException(
                    $"{path} has no \"{missingKey}\". A problem needs {Wording.List(SizeKeys)} and {ValuesKey}."
                );
            }

            return new ProblemFile(
                sizes[RingsKey],
                sizes[SectorsKey],
                sizes[LevelsKey],
                sizes[SideKey],
                sizes[UpKey],
                sizes[DownKey],
                values
            );
        }

        // A key that looks like an option or a misspelling is an error, because ignoring it would change the problem.
        private void SkipUnknownKey(string key, Action<string> warn)
        {
            if (key is "convexity" or "rho")
                throw ErrorAtToken($"\"{key}\" is not part of a problem. Give it as --{key}.");
            if (Wording.FindNearest(key, AllKeys) is { } nearest)
                throw ErrorAtToken($"{Wording.Quote(key)} is not a key of a problem. Did you mean \"{nearest}\"?");
            warn($"{path}: {Wording.Quote(key)} is not a key of a problem, and is ignored.");
            _json.Skip();
        }

        private int ReadSize(string key, int min)
        {
            if (ReadInteger() is not { } size || size < min || size > int.MaxValue)
                throw ErrorAtToken($"\"{key}\" must be a whole number from {min} to {int.MaxValue:N0}.");
            return (int)size;
        }

        private long[] ReadValues()
        {
            if (_json.TokenType != JsonTokenType.StartArray)
                throw ErrorAtToken($"\"{ValuesKey}\" must be one flat list of whole numbers.");

            var values = new List<long>(Math.Min(EstimateArrayLength(), RaiseLimits.MaxCells));
            while (_json.Read() && _json.TokenType != JsonTokenType.EndArray)
            {
                if (values.Count == RaiseLimits.MaxCells)
                {
                    throw ErrorAtToken(
                        $"there are more than {RaiseLimits.MaxCells:N0} values, which is the limit. Use larger cells."
                    );
                }

                if (ReadInteger() is not { } value)
                {
                    throw ErrorAtToken(
                        $"{ValuesKey}[{values.Count}] is not a whole number within 64 bits. "
                            + "List the values flat, rounded to a unit such as cents."
                    );
                }

                values.Add(value);
            }

            return [.. values];
        }

        // Counts the commas up to the next closing bracket.
        private readonly int EstimateArrayLength()
        {
            var rest = _text[(int)_json.BytesConsumed..];
            var end = Math.Max(0, rest.IndexOf((byte)']'));
            return rest[..end].Count((byte)',') + 1;
        }

        // Returns the current token, or null if it is not an integer within 64 bits.
        private long? ReadInteger()
        {
            if (_json.TokenType != JsonTokenType.Number)
                return null;
            if (_json.TryGetInt64(out var integer))
                return integer;

            // Some writers spell an integer as 12.0 or 1e3.
            if (!_json.TryGetDecimal(out var number) || !decimal.IsInteger(number) || Math.Abs(number) > long.MaxValue)
                return null;

            // A decimal rounds a number such as 1e-40 to zero.
            var hasUnderflowed = number == 0 && _json.GetDouble() != 0;
            return hasUnderflowed ? null : (long)number;
        }

        private readonly InputException ErrorAtToken(string message)
        {
            var line = _text[..(int)_json.TokenStartIndex].Count((byte)'\n') + 1;
            return new InputException($"{path}, line {line}: {message}");
        }
    }
}
