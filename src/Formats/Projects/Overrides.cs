using System.Globalization;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Projects;

/// <summary>Applies a <see cref="KeyOverride"/> to a project's settings, before they are checked.</summary>
internal static class Overrides
{
    /// <summary>
    /// An empty value removes the key. Where a table repeats, the path picks one by its column, its name or its number
    /// from 0, as in <c>economics.metals.cu.price</c>. That part may be left out if there is only one.
    /// </summary>
    public static void Apply(Setting root, KeyOverride change)
    {
        var place = change.Place;
        if (change.Assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
            throw new InputException($"{place}: write it as section.key=VALUE, such as stope.max_radius=20.");
        var path = SplitPath(name);
        var table = DescendToLastPart(root, path, place);
        var key = path.Dequeue();
        if (value.Length > 0)
        {
            table[key] = ParseValue(key, value, place);
            return;
        }
        if (!table.Remove(key))
        {
            throw new InputException(
                $"{place}: the project does not set {Wording.Quote(key)}, so it cannot be removed. Give a value."
            );
        }
    }

    /// <summary>Splits a path at its dots. <c>metals[0]</c> is the same as <c>metals.0</c>.</summary>
    private static Queue<string> SplitPath(string path)
    {
        var dotted = path.Replace('[', '.').Replace("]", "", StringComparison.Ordinal);
        var parts = dotted.Split('.', StringSplitOptions.TrimEntries);
        return new Queue<string>(parts.Select(part => part.Trim('"')));
    }

    /// <summary>Takes all but the last part from a path, and returns the table that they name. It may be new.</summary>
    private static Dictionary<string, Setting> DescendToLastPart(Setting root, Queue<string> path, string place)
    {
        var table = root.Table!;
        while (path.Count > 1)
        {
            var part = path.Dequeue();
            table.TryAdd(part, Setting.NewTable(place));
            var inner = table[part];
            if (inner.List is { } entries && entries.All(entry => entry.Table is not null))
                inner = PickTable(entries, part, path, place);
            table = inner.Table
                ?? throw new InputException(
                    $"{place}: {Wording.Quote(part)} is not a table. Give it a whole new value."
                );
        }
        return table;
    }

    /// <summary>Picks one of a repeated table by the next part of the path, and takes that part from it.</summary>
    private static Setting PickTable(List<Setting> tables, string listName, Queue<string> path, string place)
    {
        if (path.Count == 1 && tables.Count == 1)
            return tables[0];
        var names = tables.Select(NameOf).ToList();
        var wanted = path.Count > 1 ? path.Dequeue() : "";
        var index = names.FindIndex(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (index >= 0)
            return tables[index];
        if (
            int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            && number < tables.Count
        )
        {
            return tables[number];
        }
        throw new InputException(
            $"{place}: say which of the {listName} is meant, as in {listName}.NAME.{path.Last()}. "
                + $"They are: {Wording.List(names)}."
        );
    }

    private static string NameOf(Setting table, int index)
    {
        var name = table.Table!.GetValueOrDefault("name") ?? table.Table!.GetValueOrDefault("column");
        return name?.Value as string ?? index.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Parses a TOML value, or one that a shell has stripped of its quotes.</summary>
    private static Setting ParseValue(string key, string value, string place)
    {
        try
        {
            return ParseToml(key, value, place);
        }
        catch (InputException) when (IsListOfBareWords(value))
        {
            // As in formats=[stl,omf].
            var words = value[1..^1].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            return new Setting(words.Select(word => ParseValue(key, word, place)).ToList(), place);
        }
        catch (InputException) when (value[0] is not ('"' or '\'' or '[' or '{'))
        {
            // As in convexity=none, or rho=.5, which TOML does not accept as a number.
            var isNumber = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
            return new Setting(isNumber ? number : value, place);
        }
    }

    private static Setting ParseToml(string key, string value, string place)
    {
        // The parser keeps the backslashes in the value of a key that names a file, so those keys keep their names.
        var name = key is "file" or "surface" ? key : "value";
        var parsed = TomlText.Parse($"{name} = {value}", _ => place).Table!;
        if (parsed.Count != 1)
            throw new InputException($"{place}: give one value for each --set.");
        return parsed[name];
    }

    private static bool IsListOfBareWords(string value) =>
        value is ['[', .. var words, ']'] && words.IndexOfAny(['"', '\'', '[', '{', '=']) < 0;
}
