using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>Checks settings against a catalogue: every key is known, and every value has its type and range.</summary>
internal static class KeyCheck
{
    /// <summary>A message quotes this many entries of a list, to stay short.</summary>
    private const int MaxEntriesQuoted = 6;

    /// <exception cref="InputException">A key is unknown, or its value is not allowed.</exception>
    public static void Check(Setting root, Key catalogue) => CheckTable(root, catalogue, "", catalogue);

    /// <param name="prefix">The table's path with a final dot; empty for the root.</param>
    private static void CheckTable(Setting table, Key tableKey, string prefix, Key catalogue)
    {
        foreach (var (name, setting) in table.Table!)
        {
            var path = prefix + name;
            var key = tableKey.FindKey(name);
            if (key is null)
            {
                var remedy = UnknownKeyRemedy(name, tableKey, catalogue);
                throw new InputException($"{setting.Place}: {Quote(path)} is not a known key. {remedy}");
            }
            if (!IsAllowed(setting, key))
            {
                var message = $"{setting.Place}: {path} is {Describe(setting)}. {ValueRemedy(setting, key)}";
                throw new InputException(message).WithKeys(path);
            }
            if (key.Kind is not (KeyKind.Table or KeyKind.Tables))
                continue;
            foreach (var inner in setting.Items)
                CheckTable(inner, key, path + ".", catalogue);
        }
    }

    private static string UnknownKeyRemedy(string name, Key table, Key catalogue)
    {
        var siblings = table.Keys.Select(key => key.Name).ToList();
        var isMisspeltSibling = siblings.Any(sibling => LettersAndDigits(sibling) == LettersAndDigits(name));
        var sameNamed = catalogue.Descendants().Where(entry => entry.Key.Name == name);
        var otherPaths = sameNamed.Select(entry => Quote(entry.Path)).ToList();
        if (otherPaths.Count > 0 && !isMisspeltSibling)
            return $"It belongs in another table: did you mean {string.Join(" or ", otherPaths)}?";
        return Suggest(name, siblings, "The keys here are");
    }

    private static string ValueRemedy(Setting setting, Key key)
    {
        var words = setting.Items.Select(item => item.Value).OfType<string>();
        if (key.Choices.Count > 0 && words.FirstOrDefault(word => key.FindChoice(word) is null) is { } unknownWord)
            return Suggest(unknownWord, key.Choices);
        var isQuotedNumber = setting.Value is string text && NumberText.IsNumber(text);
        if (isQuotedNumber && key.Kind is KeyKind.Number or KeyKind.Integer)
            return $"Give {key.DescribeValues()}, with no quotes.";
        if (setting.Value is double number && key.Range.PercentageRemedy(number, key.Unit) is { } remedy)
            return remedy;
        return $"Give {key.DescribeValues()}.";
    }

    private static bool IsAllowed(Setting setting, Key key)
    {
        var hasChoices = key.Choices.Count > 0;
        bool IsNumber(Setting item) => item.Value is double number && key.Range.Contains(number);
        bool IsText(Setting item) =>
            item.Value is string { Length: > 0 } word && (!hasChoices || key.FindChoice(word) is not null);
        bool IsPoint(Setting item) => item.List is { Count: 2 or 3 } coordinates && coordinates.All(IsNumber);

        return key.Kind switch
        {
            KeyKind.Number => IsNumber(setting),
            KeyKind.Integer => IsNumber(setting) && double.IsInteger((double)setting.Value),
            KeyKind.Flag => setting.Value is bool,
            KeyKind.Text => IsText(setting),
            KeyKind.NumberOrColumn => IsNumber(setting) || IsText(setting),
            KeyKind.Numbers => setting.Items.All(IsNumber) && (key.Length == 0 || setting.Items.Count == key.Length),
            KeyKind.Texts => setting.Items.All(item => IsText(item) || (!hasChoices && IsNumber(item))),
            KeyKind.Points => IsPoint(setting) || setting.Items.All(IsPoint),
            KeyKind.NamedNumbers => IsNumber(setting) || (setting.Table is { } named && named.Values.All(IsNumber)),
            KeyKind.Table => setting.Table is not null,
            _ => setting.Items.All(item => item.Table is not null),
        };
    }

    private static string Describe(Setting setting) =>
        setting.Value switch
        {
            double number => Figure(number),
            string text => Quote(text),
            bool flag => flag ? "true" : "false",
            List<Setting> list => DescribeList(list),
            _ => "a table",
        };

    private static string DescribeList(List<Setting> list)
    {
        var entries = string.Join(", ", list.Take(MaxEntriesQuoted).Select(Describe));
        return list.Count > MaxEntriesQuoted ? $"[{entries}, ...]" : $"[{entries}]";
    }
}
