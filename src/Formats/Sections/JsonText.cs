using System.Text;
using System.Text.Json;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Sections;

/// <summary>
/// Turns a JSON object into settings that remember their lines. Comments and trailing commas pass, and a null is no
/// value.
/// </summary>
internal sealed class JsonText
{
    private readonly byte[] _text;
    private readonly string _path;
    private int _counted;
    private int _line = 1;

    private JsonText(string text, string path)
    {
        _text = Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\n").TrimEnd('\x1A', '\0'));
        _path = path;
    }

    public static Setting Parse(string text, string path)
    {
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException($"{path} is empty. It must hold one JSON object, in braces.");
        var json = new JsonText(text, path);
        var reader = new Utf8JsonReader(
            json._text,
            new JsonReaderOptions() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
        );
        try
        {
            return reader.Read() && json.Value(ref reader) is { Table: not null } root && !reader.Read()
                ? root with
                {
                    Place = path,
                }
                : throw new InputException($"{path} must hold one JSON object, in braces.");
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            var line = (exception as JsonException)?.LineNumber + 1 ?? json._line;
            var rest = json._text.AsSpan();
            for (var passed = 1; passed < line && rest.IndexOf((byte)'\n') is >= 0 and var end; passed++)
                rest = rest[(end + 1)..];
            rest = rest[(int)Math.Min(rest.Length, (exception as JsonException)?.BytePositionInLine ?? 0)..];
            var found = Encoding.UTF8.GetString(rest[..Math.Min(20, rest.Length)]).Split('\n')[0];
            throw new InputException(
                $"{path}, line {line}: this is not valid JSON at {(found.Length > 0 ? Wording.Quote(found) : "the end of the line")}. "
                    + "Check its brackets, quotes, commas and numbers.",
                exception
            );
        }
    }

    private Setting Value(ref Utf8JsonReader reader)
    {
        _line += _text.AsSpan(_counted..(int)reader.TokenStartIndex).Count((byte)'\n');
        _counted = (int)reader.TokenStartIndex;
        var place = $"{_path}, line {_line}";
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                var table = Setting.NewTable(place);
                while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
                {
                    var name = reader.GetString()!;
                    if (
                        reader.Read()
                        && reader.TokenType != JsonTokenType.Null
                        && Value(ref reader) is var value
                        && !table.Table!.TryAdd(name, value)
                    )
                    {
                        throw new InputException($"{value.Place}: {Wording.Quote(name)} is given twice. Remove one.");
                    }
                }
                return table;
            case JsonTokenType.StartArray:
                List<Setting> items = [];
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                    items.Add(Value(ref reader));
                return new Setting(items, place);
            case JsonTokenType.Number:
                return new Setting(reader.GetDouble(), place);
            case JsonTokenType.True or JsonTokenType.False:
                return new Setting(reader.GetBoolean(), place);
            default:
                return new Setting(reader.GetString() ?? "null", place);
        }
    }
}
