using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace StopeGrid.Client.Options;

/// <summary>Makes options that take a number. Each is null unless given, and its error states its range.</summary>
internal static class NumberOption
{
    /// <summary>Above the cores of any one machine, so that it refuses only a slip.</summary>
    private const int MaxThreads = 1024;

    public static Option<T?> Create<T>(string name, string helpName, T min, T max, string description)
        where T : struct, INumber<T> =>
        new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                var isNumber = T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
                if (isNumber && number >= min && number <= max)
                    return number;
                var kind = typeof(T) == typeof(int) ? "whole number" : "number";
                result.AddError($"{name} needs a {kind} from {min} to {max}, not \"{text}\".");
                return null;
            },
        };

    public static Option<int?> CreateThreads(string description) =>
        Create("--threads", "N", min: 1, max: MaxThreads, description);
}
