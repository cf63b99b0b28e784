using StopeGrid.Mining;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>
/// Holds settings to the catalogue: every key is known, and every value has its key's type and range.
/// </summary>
internal static class KeyCheck
{
    public static void Check(Setting root, Key catalogue) => CheckTable(root, catalogue, "", catalogue);

    /// <summary>The allowed word that differs from the typed one in case or hyphens at most.</summary>
    public static string? Match(Key key, string typed)
    {
        static string Bare(string word) =>
            string.Concat(word.Where(c => c is not ('-' or '_' or ' '))).Replace('³', '3');
        return key.Choices.FirstOrDefault(choice =>
            Bare(choice).Equals(Bare(typed), StringComparison.OrdinalIgnoreCase)
        );
    }

    /// <summary>What a key takes, in words.</summary>
    public static string Expectation(Key key) =>
        key.Kind switch
        {
            KeyKind.Number => $"a number{Range(key)}",
            KeyKind.Integer => $"a whole number{Range(key)}",
            KeyKind.Flag => "true or false",
            KeyKind.Text when key.Choices.Count > 0 =>
                $"one of {string.Join(", ", key.Choices.Select(choice => $"\"{choice}\""))}",
            KeyKind.Text => "text in quotes",
            KeyKind.NumberOrColumn => $"a column's name in quotes, or a number{Range(key)}",
            KeyKind.Numbers => $"a list in brackets of {(key.Length > 0 ? $"{key.Length} " : "")}numbers{Range(key)}",
            KeyKind.Texts => "a list of names, such as [\"a\", \"b\"]",
            KeyKind.Points => "a list of points, such as [[512000, 7204000]]",
            KeyKind.NamedNumbers => $"a number{Range(key)}, or one for each column, such as {{ cu = 0.8 }}",
            KeyKind.Table => "a table, headed in single brackets",
            _ => "a table, headed in double brackets",
        };

    private static void CheckTable(Setting table, Key keys, string prefix, Key catalogue)
    {
        foreach (var (name, setting) in table.Table!)
        {
            var key = keys.Keys.FirstOrDefault(known => known.Name == name)
                ?? throw new InputException(
                    $"{setting.Place}: {Quote(prefix + name)} is not a known key. {Remedy(name, keys, catalogue)}"
                );
            var path = prefix + name;
            if (!Fits(setting, key))
                throw new InputException($"{setting.Place}: {path} is {Describe(setting)}. {Correction(setting, key)}");
            foreach (var inner in key.Kind is KeyKind.Table or KeyKind.Tables ? setting.Items : [])
                CheckTable(inner, key, path + ".", catalogue);
        }
    }

    private static string Remedy(string name, Key table, Key catalogue)
    {
        var siblings = table.Keys.Select(key => key.Name).ToList();
        var homes = catalogue.Descendants().Where(known => known.Key.Name == name).Select(known => known.Path).ToList();
        if (homes.Count > 0 && !siblings.Any(sibling => Plain(sibling) == Plain(name)))
            return $"It belongs in another table: did you mean {string.Join(" or ", homes.Select(home => Quote(home)))}?";
        return Suggest(name, siblings, "The keys here are");
    }

    private static string Correction(Setting setting, Key key)
    {
        var stranger = setting
            .Items.Select(item => item.Value)
            .OfType<string>()
            .FirstOrDefault(word => Match(key, word) is null);
        if (key.Choices.Count > 0 && stranger is not null)
            return Suggest(stranger, key.Choices);
        if (
            key.Kind is KeyKind.Number or KeyKind.Integer
            && setting.Value is string quoted
            && Text.NumberText.IsNumber(quoted)
        )
        {
            return $"Give {Expectation(key)}, with no quotes.";
        }
        return key is { Unit: "fraction", Max: 1 } && setting.Value is double share and > 1 and <= 100
            ? $"Give a fraction from 0 to 1: {Figure(share)}% is {Figure(share / 100)}."
            : $"Give {Expectation(key)}.";
    }

    private static bool Fits(Setting setting, Key key)
    {
        bool IsNumber(Setting item) =>
            item.Value is double number
            && number <= key.Max
            && (key.MinExcluded ? number > key.Min : number >= key.Min);
        bool IsText(Setting item) =>
            item.Value is string { Length: > 0 } word && (key.Choices.Count == 0 || Match(key, word) is not null);
        bool IsPoint(Setting item) => item.List is { Count: 2 or 3 } parts && parts.All(IsNumber);
        return key.Kind switch
        {
            KeyKind.Number => IsNumber(setting),
            KeyKind.Integer => IsNumber(setting) && double.IsInteger((double)setting.Value),
            KeyKind.Flag => setting.Value is bool,
            KeyKind.Text => IsText(setting),
            KeyKind.NumberOrColumn => IsNumber(setting) || IsText(setting),
            KeyKind.Numbers => setting.Items.All(IsNumber) && (key.Length == 0 || setting.Items.Count == key.Length),
            KeyKind.Texts => setting.Items.All(item => IsText(item) || (key.Choices.Count == 0 && IsNumber(item))),
            KeyKind.Points => IsPoint(setting) || setting.Items.All(IsPoint),
            KeyKind.NamedNumbers => IsNumber(setting) || (setting.Table is { } named && named.Values.All(IsNumber)),
            KeyKind.Table => setting.Table is not null,
            _ => setting.Items.All(item => item.Table is not null),
        };
    }

    private static string Range(Key key)
    {
        var low =
            !key.HasMin ? ""
            : key.MinExcluded ? $" above {Figure(key.Min)}"
            : $" from {Figure(key.Min)}";
        var high =
            key.HasMax ? $" up to {Figure(key.Max)}"
            : key.HasMin && !key.MinExcluded ? " up"
            : "";
        return low + high + (key.Unit is "" or "fraction" ? "" : $" ({key.Unit})");
    }

    private static string Describe(Setting setting) =>
        setting.Value switch
        {
            double number => Figure(number),
            string text => Quote(text),
            bool flag => flag ? "true" : "false",
            List<Setting> list =>
                $"[{string.Join(", ", list.Take(6).Select(Describe))}{(list.Count > 6 ? ", ..." : "")}]",
            _ => "a table",
        };
}
