using System.CommandLine;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Client.Options;

/// <summary>Makes options that take one of a few words.</summary>
internal static class ChoiceOption
{
    /// <summary>
    /// Makes an option whose value is the index of the word that was typed, or null if the option is not given. Letter
    /// case and hyphens are ignored.
    /// </summary>
    /// <remarks>
    /// The value is an index and not an enum, so that declaring the option does not load the enum's library.
    /// </remarks>
    public static Option<int?> Create(string name, string[] words, string description) =>
        new(name)
        {
            Description = description,
            HelpName = string.Join('|', words),
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                var index = Array.FindIndex(words, word =>
                    Wording.LettersAndDigits(word) == Wording.LettersAndDigits(text)
                );
                if (index < 0)
                    result.AddError($"{name} cannot be \"{text}\". {Wording.Suggest(text, words)}");
                return index;
            },
        };
}
