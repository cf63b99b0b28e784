using StopeGrid.Formats.Text;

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

/// <summary>One entry in the catalogue of the project file: <c>Key.Number("cost", "per t").From(0)</c>.</summary>
internal sealed record Key(string Name, KeyKind Kind, string Unit = "")
{
    /// <summary>No quantity in a mine is larger, and sums of such numbers cannot overflow.</summary>
    private const double Vast = 1e12;

    /// <summary>A double, string, bool or array of strings; null where the key has none.</summary>
    public object? Default { get; private init; }

    public double Min { get; private init; } = -Vast;

    public bool MinExcluded { get; private init; }

    public double Max { get; private init; } = Vast;

    /// <summary>How many numbers a list must have; 0 for any.</summary>
    public int Length { get; private init; }

    /// <summary>The words allowed; empty for any.</summary>
    public IReadOnlyList<string> Choices { get; private init; } = [];

    /// <summary>The keys of a table.</summary>
    public IReadOnlyList<Key> Keys { get; private init; } = [];

    public bool HasMin => Min > -Vast;

    public bool HasMax => Max < Vast;

    public static Key Number(string name, string unit = "") => new(name, KeyKind.Number, unit);

    public static Key Integer(string name) => new(name, KeyKind.Integer) { Min = int.MinValue, Max = int.MaxValue };

    public static Key Flag(string name) => new(name, KeyKind.Flag) { Default = false };

    public static Key Text(string name) => new(name, KeyKind.Text);

    public static Key Choice(string name, params IEnumerable<string> choices) =>
        new(name, KeyKind.Text) { Choices = [.. choices] };

    /// <summary>A choice among an enum's names in kebab case, with a default.</summary>
    public static Key Choice<T>(string name, T usual)
        where T : struct, Enum => Choice<T>(name).Or(EnumWords.Of(usual));

    public static Key Choice<T>(string name)
        where T : struct, Enum => Choice(name, Enum.GetValues<T>().Select(EnumWords.Of));

    public static Key NumberOrColumn(string name, string unit = "") => new(name, KeyKind.NumberOrColumn, unit);

    public static Key Numbers(string name, string unit = "", int length = 0) =>
        new(name, KeyKind.Numbers, unit) { Length = length };

    public static Key Texts(string name, params IEnumerable<string> choices) =>
        new(name, KeyKind.Texts) { Choices = [.. choices] };

    public static Key Points(string name, string unit) => new(name, KeyKind.Points, unit);

    public static Key NamedNumbers(string name, string unit = "") => new(name, KeyKind.NamedNumbers, unit);

    public static Key Table(string name, params Key[] keys) => new(name, KeyKind.Table) { Keys = keys };

    public static Key Tables(string name, params Key[] keys) => new(name, KeyKind.Tables) { Keys = keys };

    public Key From(double min) => this with { Min = min };

    public Key Above(double min) => this with { Min = min, MinExcluded = true };

    public Key To(double max) => this with { Max = max };

    public Key Or(double usual) => this with { Default = usual };

    public Key Or(string usual) => this with { Default = usual };

    /// <summary>Every key under this table, at any depth, with its dotted path.</summary>
    public IEnumerable<(string Path, Key Key)> Descendants() =>
        Keys.SelectMany(key =>
            key.Descendants().Select(inner => ($"{key.Name}.{inner.Path}", inner.Key)).Prepend((key.Name, key))
        );
}
