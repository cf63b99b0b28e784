using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace StopeGrid.Client.Shell;

/// <summary>Options that take a number.</summary>
internal static class Numbers
{
    /// <summary>An option that is null unless given, and whose error states its range.</summary>
    public static Option<T?> Between<T>(string name, string helpName, T least, T most, string description)
        where T : struct, INumber<T> =>
        new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (
                    T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                    && number >= least
                    && number <= most
                )
                {
                    return number;
                }
                var kind = typeof(T) == typeof(int) ? "whole number" : "number";
                result.AddError($"{name} needs a {kind} from {least} to {most}, not \"{text}\".");
                return null;
            },
        };
}
