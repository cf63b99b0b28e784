using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Projects;

/// <summary>
/// One table of a project file, already checked against the catalogue for unknown keys, types and ranges. A getter
/// returns the given value or else the catalogue's default; with neither, a <c>Find</c> getter returns null and any
/// other says what is missing.
/// </summary>
internal sealed class Section
{
    private readonly Setting _table;
    private readonly Key _keys;

    /// <summary>The table's dotted path with a final dot; empty for the root.</summary>
    private readonly string _prefix;

    private Section(Setting table, Key keys, string prefix, List<string> warnings)
    {
        _table = table;
        _keys = keys;
        _prefix = prefix;
        Warnings = warnings;
    }

    /// <summary>The warnings so far. All sections of one file share the list.</summary>
    public List<string> Warnings { get; }

    /// <summary>True where the user gave this table any key.</summary>
    public bool IsGiven => _table.Table!.Count > 0;

    /// <exception cref="InputException">The settings do not fit the catalogue.</exception>
    public static Section Of(Setting root, Key catalogue)
    {
        KeyCheck.Check(root, catalogue);
        return new Section(root, catalogue, "", []);
    }

    /// <summary>True where the user gave the key.</summary>
    public bool Has(string name) => Given(name) is not null;

    /// <summary>An inner table; an empty one where it is not given.</summary>
    public Section Table(string name) => Inner(name, Given(name) ?? Setting.NewTable(_table.Place));

    public IReadOnlyList<Section> Tables(string name) => [.. Items(name).Select(table => Inner(name, table))];

    public double Number(string name) => FindNumber(name) ?? throw Missing(name);

    public double? FindNumber(string name) => Value(name) as double?;

    public int Integer(string name) => (int)Number(name);

    public int? FindInteger(string name) => (int?)FindNumber(name);

    public bool Flag(string name) => Value(name) is true;

    public string Text(string name) => FindText(name) ?? throw Missing(name);

    /// <summary>A choice comes back in the catalogue's spelling.</summary>
    public string? FindText(string name) => Value(name) is string text ? InCatalogueSpelling(name, text) : null;

    public T Choice<T>(string name)
        where T : struct, Enum => Enum.GetValues<T>().First(value => EnumWords.Of(value) == Text(name));

    public T? FindChoice<T>(string name)
        where T : struct, Enum => Has(name) ? Choice<T>(name) : null;

    public NumberOrColumn NumberOrColumn(string name) => FindNumberOrColumn(name) ?? throw Missing(name);

    public NumberOrColumn? FindNumberOrColumn(string name) =>
        Value(name) switch
        {
            string column => new NumberOrColumn(0, column),
            double number => new NumberOrColumn(number),
            _ => null,
        };

    /// <summary>Empty where not given.</summary>
    public double[] Numbers(string name) => [.. Items(name).Select(item => (double)item.Value)];

    /// <summary>Empty where not given. A number is returned as the label that it would be in a model.</summary>
    public string[] Texts(string name)
    {
        string TextOf(Setting item) =>
            item.Value is string text ? InCatalogueSpelling(name, text) : CategoryColumn.LabelOf((double)item.Value);

        return [.. Items(name).Select(TextOf)];
    }

    public Point3 Point(string name) => FindPoint(name) ?? throw Missing(name);

    public Point3? FindPoint(string name) => Numbers(name) is [var x, var y, var z] ? new Point3(x, y, z) : null;

    /// <summary>Points in plan; an elevation is dropped. Empty where not given.</summary>
    public Point2[] Points(string name)
    {
        var items = Items(name);
        var isSinglePoint = items is [{ List: null }, ..];
        var points = isSinglePoint ? [Given(name)!] : items;
        return [.. points.Select(point => new Point2((double)point.Items[0].Value, (double)point.Items[1].Value))];
    }

    /// <summary>Empty where not given, or given as one number.</summary>
    public Dictionary<string, double> NamedNumbers(string name) =>
        Given(name)?.Table?.ToDictionary(entry => entry.Key, entry => (double)entry.Value.Value) ?? [];

    /// <summary>The place and the dotted path of a key, to begin a message with.</summary>
    public string Where(string name) => $"{(Given(name) ?? _table).Place}: {_prefix}{name}";

    /// <summary>
    /// An error about a key. <paramref name="complaint"/> follows the key's name: "is above max_height. Lower it."
    /// </summary>
    public InputException Error(string name, string complaint) =>
        new InputException($"{Where(name)} {complaint}").WithKeys(_prefix + name);

    public void Warn(string name, string complaint) => Warnings.Add($"{Where(name)} {complaint}");

    /// <summary>The error for a required key that is not given.</summary>
    public InputException Missing(string name) =>
        Error(name, $"is missing. Add it under [{_prefix.TrimEnd('.')}] as {KeyOf(name).DescribeValues()}.");

    /// <summary>
    /// Throws the first of a design's errors, with the file and line of its key. Call it on the root.
    /// </summary>
    public void ThrowIfAny(IReadOnlyList<DesignError> errors)
    {
        if (errors is not [var error, ..])
            return;
        var table = this;
        foreach (var name in error.Table.Split('.'))
        {
            var repeats = table.KeyOf(name).Kind == KeyKind.Tables;
            table = repeats ? table.Tables(name)[error.Index!.Value] : table.Table(name);
        }
        throw table.Error(error.Name, error.Complaint);
    }

    private string InCatalogueSpelling(string name, string text) => KeyOf(name).FindChoice(text) ?? text;

    private Section Inner(string name, Setting table) => new(table, KeyOf(name), $"{_prefix}{name}.", Warnings);

    private IReadOnlyList<Setting> Items(string name) => Given(name)?.Items ?? [];

    private object? Value(string name) => Given(name)?.Value ?? KeyOf(name).Default;

    private Setting? Given(string name) => _table.Table!.GetValueOrDefault(KeyOf(name).Name);

    private Key KeyOf(string name) =>
        _keys.FindKey(name) ?? throw new ArgumentException($"{_prefix}{name} is not in the catalogue.", nameof(name));
}
