using System.Text.RegularExpressions;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace StopeGrid.Formats.Projects;

/// <summary>Turns TOML into settings that remember their lines.</summary>
internal static partial class TomlText
{
    /// <param name="placeOf">Names a line, counted from 1; line 0 is the whole text.</param>
    public static Setting Parse(string text, Func<int, string> placeOf)
    {
        text = PathInQuotes().Replace(text.ReplaceLineEndings("\n").TrimEnd('\x1A', '\0'), KeepBackslashes) + "\n";
        var document = Syntax(text, placeOf);
        var root = Setting.NewTable(placeOf(0));
        string Place(SyntaxNode node) => placeOf(node.Span.Start.Line + 1);

        void Fill(Setting table, IEnumerable<KeyValueSyntax> pairs)
        {
            foreach (var pair in pairs)
            {
                var path = Path(pair.Key!);
                if (!Descend(table, path[..^1], Place(pair.Key!)).Table!.TryAdd(path[^1], Convert(pair.Value!)))
                {
                    throw new InputException(
                        $"{Place(pair.Key!)}: {Wording.Quote(path[^1])} is given twice. Remove one."
                    );
                }
            }
        }

        Setting Convert(ValueSyntax value)
        {
            if (value is InlineTableSyntax inline)
            {
                var table = Setting.NewTable(Place(value));
                Fill(table, inline.Items.Select(item => item.KeyValue!));
                return table;
            }
            return new Setting(
                value switch
                {
                    StringValueSyntax word => word.Value ?? "",
                    IntegerValueSyntax integer => (double)integer.Value,
                    FloatValueSyntax number => number.Value,
                    BooleanValueSyntax flag => flag.Value,
                    ArraySyntax list => list.Items.Select(item => Convert(item.Value!)).ToList(),
                    _ => throw new InputException(
                        $"{Place(value)}: no key takes a date or a time. Put text in quotes."
                    ),
                },
                Place(value)
            );
        }

        Fill(root, document.KeyValues);
        foreach (var heading in document.Tables)
        {
            var path = Path(heading.Name!);
            var place = Place(heading.Name!);
            if (heading is TableArraySyntax)
            {
                var parent = Descend(root, path[..^1], place).Table!;
                parent.TryAdd(path[^1], new Setting(new List<Setting>(), place));
                (parent[path[^1]].List ?? throw NotATable(path[^1], place)).Add(Setting.NewTable(place));
            }
            Fill(Descend(root, path, place), heading.Items);
        }
        return root;
    }

    private static DocumentSyntax Syntax(string text, Func<int, string> placeOf)
    {
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(text, "", validate: true);
        }
        catch (TomlException exception)
        {
            throw new InputException(
                $"{placeOf(0)}: this is not valid TOML. {Wording.Printable(exception.Message)}",
                exception
            );
        }
        if (
            document
                .Diagnostics.Where(message => message.Kind == DiagnosticMessageKind.Error)
                .MinBy(message => message.Span.Start.Line)
            is not { } error
        )
        {
            return document;
        }
        var line = text.Split('\n').ElementAtOrDefault(error.Span.Start.Line) ?? "";
        throw new InputException(
            $"{placeOf(error.Span.Start.Line + 1)}: {Wording.Quote(line.Trim())} is not valid TOML. {Remedy(line, error.Message)}"
        );
    }

    private static string Remedy(string line, string complaint) =>
        complaint.Contains("already defined", StringComparison.Ordinal) ? "It is given twice: remove one."
        : line.AsSpan().ContainsAny("“”‘’") ? "Use straight quotes (\"), not curly ones."
        : line.Contains('\u00A0', StringComparison.Ordinal) ? "It holds a no-break space: type an ordinary one."
        : CommaInNumber().IsMatch(line) ? "Write a number with a decimal point, and no commas."
        : BareWord().IsMatch(line) ? "Put text in quotes."
        : NumberWithUnit().IsMatch(line) ? "Write the number alone, with no unit."
        : $"Each line is a [table], or key = value. ({Wording.Printable(complaint[..Math.Min(complaint.Length, 160)])})";

    private static Setting Descend(Setting table, string[] path, string place)
    {
        foreach (var name in path)
        {
            table.Table!.TryAdd(name, Setting.NewTable(place));
            table = table.Table[name].Items is [.., { Table: not null } last] ? last : throw NotATable(name, place);
        }
        return table;
    }

    private static InputException NotATable(string name, string place) =>
        new($"{place}: {Wording.Quote(name)} already has a value, so it cannot be a table too. Remove one.");

    private static string[] Path(KeySyntax key) =>
        [
            .. key
                .DotKeys.Select(part => part.Key)
                .Prepend(key.Key)
                .Select(part => (part as BareKeySyntax)?.Key?.Text ?? ((StringValueSyntax)part!).Value!),
        ];

    /// <summary>In "C:\new\blocks.csv" TOML sees a line feed and a backspace. No one means that in a path.</summary>
    private static string KeepBackslashes(Match path) =>
        Escaped().Replace(path.Value, "").Contains('\\', StringComparison.Ordinal)
            ? path.Value.Replace(@"\", @"\\", StringComparison.Ordinal)
            : path.Value;

    [GeneratedRegex("""\b(file|surface)[ \t]*=[ \t]*"[^"\n]+" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex PathInQuotes();

    [GeneratedRegex(@"\\\\|\\u[0-9a-fA-F]{4}")]
    private static partial Regex Escaped();

    [GeneratedRegex(@"=\s*-?\d+,\d")]
    private static partial Regex CommaInNumber();

    [GeneratedRegex(@"=\s*[\p{L}%]")]
    private static partial Regex BareWord();

    [GeneratedRegex(@"=\s*-?[\d.]+\s*[\p{L}%°]")]
    private static partial Regex NumberWithUnit();
}
