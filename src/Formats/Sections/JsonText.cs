using System.Text;
using System.Text.Json;
using StopeGrid.Formats.Projects;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Sections;

/// <summary>
/// Parses a JSON object into settings, each with the line that it came from. Comments and trailing commas are allowed,
/// and a property whose value is null counts as absent.
/// </summary>
internal sealed class JsonText
{
    /// <summary>The most bytes of the text that the message for a syntax error quotes.</summary>
    private const int MaxExcerptBytes = 20;

    private const byte LineFeed = (byte)'\n';

    private static readonly JsonReaderOptions ReaderOptions = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly byte[] _utf8;
    private readonly string _path;

    /// <summary>The offset in bytes of the last value that was reached.</summary>
    private int _offset;

    /// <summary>The line of that value, counting from 1.</summary>
    private int _line = 1;

    private JsonText(string text, string path)
    {
        // Some programs end a file with Ctrl+Z or pad it with nulls.
        _utf8 = Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\n").TrimEnd('\x1A', '\0'));
        _path = path;
    }

    /// <param name="path">The file's path, for messages.</param>
    /// <exception cref="InputException">The text is not one valid JSON object, or it repeats a property.</exception>
    public static Setting Parse(string text, string path)
    {
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException($"{path} is empty. It must hold one JSON object, in braces.");

        var json = new JsonText(text, path);
        try
        {
            return json.ReadRoot();
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw json.SyntaxError(exception);
        }
    }

    private Setting ReadRoot()
    {
        var reader = new Utf8JsonReader(_utf8, ReaderOptions);
        var root = reader.Read() ? ReadValue(ref reader) : null;
        if (root?.Table is null || reader.Read())
            throw new InputException($"{_path} must hold one JSON object, in braces.");
        return root with { Place = _path };
    }

    /// <summary>Reads the value that starts at the reader's current token.</summary>
    private Setting ReadValue(ref Utf8JsonReader reader)
    {
        var start = (int)reader.TokenStartIndex;
        _line += _utf8.AsSpan(_offset..start).Count(LineFeed);
        _offset = start;

        var place = $"{_path}, line {_line}";
        return reader.TokenType switch
        {
            JsonTokenType.StartObject => ReadObject(ref reader, place),
            JsonTokenType.StartArray => ReadArray(ref reader, place),
            JsonTokenType.Number => new Setting(reader.GetDouble(), place),
            JsonTokenType.True or JsonTokenType.False => new Setting(reader.GetBoolean(), place),
            _ => new Setting(reader.GetString() ?? "null", place),
        };
    }

    private Setting ReadObject(ref Utf8JsonReader reader, string place)
    {
        var table = Setting.NewTable(place);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = reader.GetString()!;
            if (!reader.Read() || reader.TokenType == JsonTokenType.Null)
                continue;

            var value = ReadValue(ref reader);
            if (!table.Table!.TryAdd(name, value))
                throw new InputException($"{value.Place}: {Wording.Quote(name)} is given twice. Remove one.");
        }
        return table;
    }

    private Setting ReadArray(ref Utf8JsonReader reader, string place)
    {
        List<Setting> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            items.Add(ReadValue(ref reader));
        return new Setting(items, place);
    }

    private InputException SyntaxError(Exception cause)
    {
        // A string that cannot be decoded throws an exception with no position, so the last value's line is used.
        var jsonException = cause as JsonException;
        var line = (jsonException?.LineNumber + 1) ?? _line;
        var excerpt = ExcerptAt(line, jsonException?.BytePositionInLine ?? 0);
        var where = excerpt.Length > 0 ? Wording.Quote(excerpt) : "the end of the line";
        return new InputException(
            $"{_path}, line {line}: this is not valid JSON at {where}. Check its brackets, quotes, commas and numbers.",
            cause
        );
    }

    /// <summary>A few characters from a position, up to the end of its line.</summary>
    private string ExcerptAt(long line, long byteInLine)
    {
        var rest = _utf8.AsSpan();
        for (var skipped = 1; skipped < line && rest.Contains(LineFeed); skipped++)
            rest = rest[(rest.IndexOf(LineFeed) + 1)..];
        rest = rest[(int)Math.Min(rest.Length, byteInLine)..];
        var excerpt = Encoding.UTF8.GetString(rest[..Math.Min(MaxExcerptBytes, rest.Length)]);
        return excerpt.Split('\n')[0];
    }
}
