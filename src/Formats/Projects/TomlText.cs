using System.Text.RegularExpressions;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;
using Tomlyn.Syntax;

namespace StopeGrid.Formats.Projects;

/// <summary>Turns TOML into settings, each of which records the line that gave it.</summary>
internal sealed partial class TomlText
{
    private readonly Func<int, string> _placeOf;

    private TomlText(Func<int, string> placeOf) => _placeOf = placeOf;

    /// <param name="placeOf">Names a line, counted from 1; line 0 is the whole text.</param>
    /// <exception cref="InputException">The text is not valid TOML.</exception>
    public static Setting Parse(string text, Func<int, string> placeOf)
    {
        // Some old Windows editors end a file with Ctrl-Z or with zero bytes.
        var trimmed = text.ReplaceLineEndings("\n").TrimEnd('\x1A', '\0');
        var escaped = PathInQuotes().Replace(trimmed, EscapeBackslashes);
        var document = TomlSyntax.Parse(escaped + "\n", placeOf);
        return new TomlText(placeOf).ConvertDocument(document);
    }

    private Setting ConvertDocument(DocumentSyntax document)
    {
        var root = Setting.NewTable(_placeOf(0));
        AddPairs(root, document.KeyValues);
        foreach (var table in document.Tables)
        {
            var path = PathOf(table.Name!);
            var place = PlaceOf(table.Name!);
            if (table is TableArraySyntax)
                AppendTable(root, path, place);
            AddPairs(Descend(root, path, place), table.Items);
        }
        return root;
    }

    private void AddPairs(Setting table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            var path = PathOf(pair.Key!);
            var place = PlaceOf(pair.Key!);
            var parent = Descend(table, path[..^1], place).Table!;
            if (!parent.TryAdd(path[^1], ConvertValue(pair.Value!)))
                throw new InputException($"{place}: {Wording.Quote(path[^1])} is given twice. Remove one.");
        }
    }

    private Setting ConvertValue(ValueSyntax syntax)
    {
        var place = PlaceOf(syntax);
        if (syntax is InlineTableSyntax inline)
        {
            var table = Setting.NewTable(place);
            AddPairs(table, inline.Items.Select(item => item.KeyValue!));
            return table;
        }
        object value = syntax switch
        {
            StringValueSyntax text => text.Value ?? "",
            IntegerValueSyntax integer => (double)integer.Value,
            FloatValueSyntax number => number.Value,
            BooleanValueSyntax flag => flag.Value,
            ArraySyntax list => list.Items.Select(item => ConvertValue(item.Value!)).ToList(),
            _ => throw new InputException($"{place}: no key takes a date or a time. Put text in quotes."),
        };
        return new Setting(value, place);
    }

    private string PlaceOf(SyntaxNode node) => _placeOf(node.Span.Start.Line + 1);

    /// <summary>Adds an empty table to the list at a path, as a heading in double brackets does.</summary>
    private static void AppendTable(Setting root, string[] path, string place)
    {
        var name = path[^1];
        var parent = Descend(root, path[..^1], place).Table!;
        parent.TryAdd(name, new Setting(new List<Setting>(), place));
        var tables = parent[name].List ?? throw NotATableError(name, place);
        tables.Add(Setting.NewTable(place));
    }

    /// <summary>The table at a path, which is created if needed. Where a table repeats, the last is taken.</summary>
    private static Setting Descend(Setting table, string[] path, string place)
    {
        foreach (var name in path)
        {
            table.Table!.TryAdd(name, Setting.NewTable(place));
            if (table.Table[name].Items is not [.., { Table: not null } last])
                throw NotATableError(name, place);
            table = last;
        }
        return table;
    }

    private static InputException NotATableError(string name, string place) =>
        new($"{place}: {Wording.Quote(name)} already has a value, so it cannot be a table too. Remove one.");

    /// <summary>The parts of a dotted key.</summary>
    private static string[] PathOf(KeySyntax key)
    {
        var parts = key.DotKeys.Select(part => part.Key).Prepend(key.Key);
        return [.. parts.Select(part => (part as BareKeySyntax)?.Key?.Text ?? ((StringValueSyntax)part!).Value!)];
    }

    /// <summary>
    /// Doubles the backslashes of a Windows path, unless all are escapes already. TOML would otherwise read a line feed
    /// and a backspace in "C:\new\blocks.csv".
    /// </summary>
    private static string EscapeBackslashes(Match path)
    {
        var hasLoneBackslash = IntendedEscape().Replace(path.Value, "").Contains('\\', StringComparison.Ordinal);
        return hasLoneBackslash ? path.Value.Replace(@"\", @"\\", StringComparison.Ordinal) : path.Value;
    }

    [GeneratedRegex("""\b(file|surface)[ \t]*=[ \t]*"[^"\n]+" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex PathInQuotes();

    [GeneratedRegex(@"\\\\|\\u[0-9a-fA-F]{4}")]
    private static partial Regex IntendedEscape();
}
