namespace StopeGrid.Mining.Validation;

/// <summary>
/// One reason why a design is invalid. It names the value by its key in a project file, wherever the design came from.
/// </summary>
/// <param name="Key">The dotted path of the key, such as <c>stope.min_height</c>.</param>
/// <param name="Complaint">
/// What is wrong and its remedy, worded to follow the key: "is above max_height. Lower it."
/// </param>
/// <param name="Index">Which table holds the key, counted from 0; null unless the table is one that repeats.</param>
internal sealed record DesignError(string Key, string Complaint, int? Index = null)
{
    /// <summary>The last part of <see cref="Key"/>: the key's name within its table.</summary>
    public string Name => Key[(Key.LastIndexOf('.') + 1)..];

    /// <summary>The path of the table that holds the key.</summary>
    public string Table => Key[..Key.LastIndexOf('.')];

    /// <summary>The whole message, for a design that has no file and line to name.</summary>
    public string Message =>
        Index is null ? $"{Key} {Complaint}" : $"[[{Table}]] number {Index + 1}: {Key} {Complaint}";

    /// <summary>Validates each entry of a table that repeats, and gives its errors its index.</summary>
    public static IEnumerable<DesignError> InEach<T>(
        IEnumerable<T> entries,
        Func<T, IEnumerable<DesignError>> validate
    ) => entries.SelectMany((entry, index) => validate(entry).Select(error => error with { Index = index }));

    /// <summary>An error if the value is a number that was cast to the enum and is none of its members.</summary>
    public static IEnumerable<DesignError> IfUndefined<T>(string key, T value)
        where T : struct, Enum =>
        Enum.IsDefined(value) ? [] : [new DesignError(key, $"is {value}, which is not a known choice. Give its name.")];

    public InputException ToException() => new InputException(Message).WithKeys(Key);
}
