using System.Globalization;
using System.Numerics;
using StopeGrid.Mining;

namespace StopeGrid.Hosting;

/// <summary>Settings from the environment. An empty variable counts as unset.</summary>
internal sealed class Variables(IReadOnlyDictionary<string, string> all)
{
    private readonly HashSet<string> _read = [];

    /// <summary>
    /// StopeGrid's variables that are set and that nothing has asked for: slips of the hand, most likely.
    /// </summary>
    public IEnumerable<string> Unread => Starting("STOPEGRID_").Select(variable => variable.Key).Except(_read).Order();

    public static Variables OfProcess() =>
        new(
            Environment
                .GetEnvironmentVariables()
                .Keys.Cast<string>()
                .ToDictionary(name => name, name => Environment.GetEnvironmentVariable(name) ?? "")
        );

    public IEnumerable<KeyValuePair<string, string>> Starting(string prefix) =>
        all.Where(variable => variable.Key.StartsWith(prefix, StringComparison.Ordinal) && variable.Value.Length > 0);

    public string? Text(string name)
    {
        _read.Add(name);
        return all.GetValueOrDefault(name) is { Length: > 0 } text ? text : null;
    }

    public T Number<T>(string name, T usual, T least, T most)
        where T : INumber<T>
    {
        if (Text(name) is not { } text)
            return usual;
        return
            T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number >= least
            && number <= most
            ? number
            : throw new InputException(
                $"{name} needs a {(typeof(T) == typeof(double) ? "" : "whole ")}number from {least} to {most}, not \"{text}\"."
            );
    }
}
