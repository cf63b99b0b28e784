using System.Globalization;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Projects;

/// <summary>Applies <c>--set section.key=VALUE</c> to a project's settings.</summary>
internal static class Overrides
{
    /// <summary>
    /// An empty value removes the key. One of several tables is picked by its column, its name or its number from 0, as
    /// in <c>economics.metals.cu.price</c>; the only one needs no picking.
    /// </summary>
    public static void Apply(Setting root, KeyOverride change)
    {
        var place = change.Place;
        if (change.Assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
            throw new InputException($"{place}: write it as section.key=VALUE, such as stope.max_radius=20.");
        var path = new Queue<string>(
            name.Replace('[', '.')
                .Replace("]", "", StringComparison.Ordinal)
                .Split('.', StringSplitOptions.TrimEntries)
                .Select(part => part.Trim('"'))
        );
        var table = root;
        while (path.Count > 1)
        {
            var part = path.Dequeue();
            table.Table!.TryAdd(part, Setting.NewTable(place));
            table = table.Table[part];
            if (table.List is { } entries && entries.All(entry => entry.Table is not null))
                table = Pick(entries, part, path, place);
            if (table.Table is null)
                throw new InputException($"{place}: {Wording.Quote(part)} is not a table. Give it a whole new value.");
        }
        var key = path.Dequeue();
        if (value.Length > 0)
        {
            table.Table![key] = Parse(key, value, place);
        }
        else if (!table.Table!.Remove(key))
        {
            throw new InputException(
                $"{place}: the project does not set {Wording.Quote(key)}, so it cannot be removed. Give a value."
            );
        }
    }

    private static Setting Pick(List<Setting> entries, string list, Queue<string> path, string place)
    {
        var names = entries
            .Select(
                (entry, n) =>
                    (entry.Table!.GetValueOrDefault("name") ?? entry.Table!.GetValueOrDefault("column"))?.Value
                        as string
                    ?? n.ToString(CultureInfo.InvariantCulture)
            )
            .ToList();
        if (path.Count == 1 && entries.Count == 1)
            return entries[0];
        var wanted = path.Count > 1 ? path.Dequeue() : "";
        var index = names.FindIndex(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (
            index >= 0
            || (
                int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out index)
                && index < entries.Count
            )
        )
        {
            return entries[index];
        }
        throw new InputException(
            $"{place}: say which of the {list} is meant, as in {list}.NAME.{path.Last()}. They are: {Wording.List(names)}."
        );
    }

    private static Setting Parse(string key, string value, string place)
    {
        var name = key is "file" or "surface" ? key : "value";
        try
        {
            return TomlText.Parse($"{name} = {value}", _ => place).Table is { Count: 1 } parsed
                ? parsed[name]
                : throw new InputException($"{place}: give one value for each --set.");
        }
        catch (InputException)
            when (value is ['[', .. var words, ']'] && words.IndexOfAny(['"', '\'', '[', '{', '=']) < 0)
        {
            // A shell strips the quotes from formats=["stl","omf"].
            return new Setting(
                words
                    .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Select(word => Parse(key, word, place))
                    .ToList(),
                place
            );
        }
        catch (InputException) when (!"\"'[{".Contains(value[0], StringComparison.Ordinal))
        {
            // A shell strips the quotes from convexity="none", and .5 is a number to everyone but TOML.
            return new Setting(
                double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                    ? number
                    : value,
                place
            );
        }
    }
}
