namespace StopeGrid.Mining;

/// <summary>
/// An error in what the user gave. The message names the file, the place and the remedy, and is shown as it is.
/// </summary>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>
    /// The dotted paths of the project keys that the error is about or that its remedy asks for, such as
    /// <c>model.block_size</c>. A front end that has no project file can tell from these that it should say how to
    /// give a key.
    /// </summary>
    internal IReadOnlyList<string> Keys { get; private init; } = [];

    /// <summary>A copy of this error with more <see cref="Keys"/>, to be thrown in its place.</summary>
    internal InputException WithKeys(params IEnumerable<string> keys) =>
        new(Message, InnerException) { Keys = [.. Keys.Union(keys)] };

    /// <summary>True if one of the <see cref="Keys"/> is in a table of the project file, such as "model".</summary>
    internal bool HasKeyIn(string table) => Keys.Any(key => key.StartsWith($"{table}.", StringComparison.Ordinal));
}
