using System.CommandLine;
using StopeGrid.Formats.Text;

namespace StopeGrid.Client.Shell;

/// <summary>Options that take one of a few words.</summary>
internal static class Choices
{
    /// <summary>
    /// An option that is null unless given. The words are those of the values 0, 1, 2 and so on; a hyphen in one may be
    /// left out.
    /// </summary>
    public static Option<int?> Of(string name, string[] words, string description) =>
        new(name)
        {
            Description = description,
            HelpName = string.Join('|', words),
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                var index = Array.FindIndex(words, word => Wording.Plain(word) == Wording.Plain(text));
                if (index < 0)
                    result.AddError($"{name} cannot be \"{text}\". {Wording.Suggest(text, words)}");
                return index;
            },
        };
}
