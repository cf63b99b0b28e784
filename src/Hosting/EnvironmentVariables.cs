using System.Collections;
using System.Globalization;
using System.Numerics;
using StopeGrid.Mining;

namespace StopeGrid.Hosting;

/// <summary>A set of environment variables. An empty variable counts as unset.</summary>
internal sealed class EnvironmentVariables(IReadOnlyDictionary<string, string> values)
{
    private readonly HashSet<string> _readNames = [];

    /// <summary>The STOPEGRID_ variables that are set and have not been read. They are probably misspelt.</summary>
    public IEnumerable<string> UnreadNames =>
        WithPrefix("STOPEGRID_").Select(variable => variable.Key).Except(_readNames).Order();

    public static EnvironmentVariables OfProcess()
    {
        Dictionary<string, string> values = [];
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
            values[(string)variable.Key] = (string?)variable.Value ?? "";
        return new EnvironmentVariables(values);
    }

    public IEnumerable<KeyValuePair<string, string>> WithPrefix(string prefix) =>
        values.Where(variable =>
            variable.Key.StartsWith(prefix, StringComparison.Ordinal) && variable.Value.Length > 0
        );

    /// <summary>Null where the variable is unset.</summary>
    public string? ReadText(string name)
    {
        _readNames.Add(name);
        return values.GetValueOrDefault(name) is { Length: > 0 } text ? text : null;
    }

    /// <exception cref="InputException">The variable is set, and is not a number in the range.</exception>
    public T ReadNumber<T>(string name, T defaultValue, T min, T max)
        where T : INumber<T>
    {
        if (ReadText(name) is not { } text)
            return defaultValue;
        if (
            T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number >= min
            && number <= max
        )
        {
            return number;
        }
        var kind = typeof(T) == typeof(double) ? "number" : "whole number";
        throw new InputException($"{name} needs a {kind} from {min} to {max}, not \"{text}\".");
    }
}
