using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Projects;

/// <summary>What a key's value must be.</summary>
internal enum KeyKind
{
    Number,
    Integer,
    Flag,
    Text,
    NumberOrColumn,

    /// <summary>A list of numbers.</summary>
    Numbers,

    /// <summary>A list of names; a single one needs no brackets, and a number serves as its own name.</summary>
    Texts,

    /// <summary>A list of [x, y] points.</summary>
    Points,

    /// <summary>A number, or a table of numbers under names of the user's choosing.</summary>
    NamedNumbers,
    Table,

    /// <summary>A table that may repeat.</summary>
    Tables,
}

/// <summary>
/// One entry in the catalogue of a file's keys. A number that goes into a design takes its name, unit and range from
/// the design's own <see cref="NumberKey"/>. Any other states them here: <c>Key.Integer("header_line").From(1)</c>.
/// </summary>
internal sealed record Key(string Name, KeyKind Kind, string Unit = "")
{
    /// <summary>A double, a string or a bool; null where the key has no default.</summary>
    public object? Default { get; private init; }

    /// <summary>The range of the key's number, or of each of its numbers.</summary>
    public NumberRange Range { get; private init; } = NumberRange.Any;

    /// <summary>How many numbers a list must have; 0 for any.</summary>
    public int Length { get; private init; }

    /// <summary>The words allowed; empty for any.</summary>
    public IReadOnlyList<string> Choices { get; private init; } = [];

    /// <summary>The keys of a table.</summary>
    public IReadOnlyList<Key> Keys { get; private init; } = [];

    /// <summary>The key for a number of a design, written in the form that <paramref name="kind"/> says.</summary>
    public static Key Of(NumberKey number, KeyKind kind) =>
        new(number.Name, kind, number.Unit) { Range = number.Range };

    public static Key Number(NumberKey number) => Of(number, KeyKind.Number);

    /// <summary>A list of three coordinates.</summary>
    public static Key Point(NumberKey coordinate) => Of(coordinate, KeyKind.Numbers) with { Length = 3 };

    public static Key Number(string name, string unit = "") => new(name, KeyKind.Number, unit);

    public static Key Integer(string name) =>
        new(name, KeyKind.Integer) { Range = new NumberRange(int.MinValue, int.MaxValue) };

    public static Key Flag(string name) => new(name, KeyKind.Flag) { Default = false };

    public static Key Text(string name) => new(name, KeyKind.Text);

    public static Key Choice(string name, params IEnumerable<string> choices) =>
        new(name, KeyKind.Text) { Choices = [.. choices] };

    /// <summary>A choice among an enum's names in kebab case, with a default.</summary>
    public static Key Choice<T>(string name, T defaultValue)
        where T : struct, Enum => Choice<T>(name).Or(EnumWords.Of(defaultValue));

    public static Key Choice<T>(string name)
        where T : struct, Enum => Choice(name, Enum.GetValues<T>().Select(EnumWords.Of));

    public static Key Numbers(string name, string unit = "", int length = 0) =>
        new(name, KeyKind.Numbers, unit) { Length = length };

    public static Key Texts(string name, params IEnumerable<string> choices) =>
        new(name, KeyKind.Texts) { Choices = [.. choices] };

    public static Key Points(string name, string unit) => new(name, KeyKind.Points, unit);

    public static Key Table(string name, params Key[] keys) => new(name, KeyKind.Table) { Keys = keys };

    public static Key Tables(string name, params Key[] keys) => new(name, KeyKind.Tables) { Keys = keys };

    public Key From(double min) => this with { Range = Range with { Min = min } };

    public Key Above(double min) => this with { Range = Range with { Min = min, ExcludesMin = true } };

    public Key To(double max) => this with { Range = Range.To(max) };

    /// <summary>This key with a default.</summary>
    public Key Or(double defaultValue) => this with { Default = defaultValue };

    /// <summary>This key with a default.</summary>
    public Key Or(string defaultValue) => this with { Default = defaultValue };

    /// <summary>The key of this table that has a name; null if there is none.</summary>
    public Key? FindKey(string name) => Keys.FirstOrDefault(key => key.Name == name);

    /// <summary>The choice that differs from a typed word only in case, hyphens or spaces; null if none does.</summary>
    public string? FindChoice(string typed)
    {
        static string Normalise(string word) =>
            string.Concat(word.Where(character => character is not ('-' or '_' or ' '))).Replace('³', '3');

        return Choices.FirstOrDefault(choice =>
            Normalise(choice).Equals(Normalise(typed), StringComparison.OrdinalIgnoreCase)
        );
    }

    /// <summary>The values that the key takes, in words that follow "Give".</summary>
    public string DescribeValues()
    {
        var range = Range.Describe(Unit);
        return Kind switch
        {
            KeyKind.Number => $"a number{range}",
            KeyKind.Integer => $"a whole number{range}",
            KeyKind.Flag => "true or false",
            KeyKind.Text when Choices.Count > 0 => $"one of \"{string.Join("\", \"", Choices)}\"",
            KeyKind.Text => "text in quotes",
            KeyKind.NumberOrColumn => $"a column's name in quotes, or a number{range}",
            KeyKind.Numbers when Length > 0 => $"a list in brackets of {Length} numbers{range}",
            KeyKind.Numbers => $"a list in brackets of numbers{range}",
            KeyKind.Texts => "a list of names, such as [\"a\", \"b\"]",
            KeyKind.Points => "a list of points, such as [[512000, 7204000]]",
            KeyKind.NamedNumbers => $"a number{range}, or one for each column, such as {{ cu = 0.8 }}",
            KeyKind.Table => "a table, headed in single brackets",
            _ => "a table, headed in double brackets",
        };
    }

    /// <summary>Every key under this table, at any depth, with its dotted path.</summary>
    public IEnumerable<(string Path, Key Key)> Descendants()
    {
        foreach (var key in Keys)
        {
            yield return (key.Name, key);
            foreach (var inner in key.Descendants())
                yield return ($"{key.Name}.{inner.Path}", inner.Key);
        }
    }
}
