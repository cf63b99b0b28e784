using System.CommandLine;
using System.CommandLine.Parsing;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Client.Shell;

/// <summary>Explains, in one line, a command line that could not be parsed.</summary>
internal static class UsageError
{
    /// <summary>
    /// The most words that are joined in looking for an unquoted path. It bounds the looks at the disk.
    /// </summary>
    private const int MaxWordsInPath = 11;

    public static string Describe(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var subcommandNames = command.Subcommands.Select(subcommand => subcommand.Name);
        var seeHelp = $"See \"{FullNameOf(parsed.CommandResult)} --help\".";

        var unknownWord = FindUnknownWord(parsed);
        if (unknownWord is null)
        {
            var needsSubcommand = command.Subcommands.Count > 0 && command.Action is null;
            return needsSubcommand
                ? $"Name a command: {string.Join(", ", subcommandNames)}. {seeHelp}"
                : $"{parsed.Errors[0].Message} {seeHelp}";
        }

        var unquotedPath = FindUnquotedPath([.. parsed.Tokens.Select(token => token.Value)]);
        if (unquotedPath is not null)
            return $"A name with spaces needs quotes round it: \"{unquotedPath}\".";

        var knownWords = subcommandNames.Concat(command.Options.Select(option => option.Name));
        var nearest = Wording.FindNearest(unknownWord, knownWords);
        var suggestion = nearest is null ? "" : $"Did you mean \"{nearest}\"? ";
        return $"\"{unknownWord}\" is not understood here. {suggestion}{seeHelp}";
    }

    /// <summary>Gives a command as it is typed, such as "stopegrid jobs fetch".</summary>
    private static string FullNameOf(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{FullNameOf(parent)} {result.Command.Name}" : "stopegrid";

    private static string? FindUnknownWord(ParseResult parsed)
    {
        // The parser can take a mistyped option for a positional argument, which leaves the real argument unmatched.
        var mistypedOption = parsed.Tokens.FirstOrDefault(token =>
            token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal)
        );
        if (mistypedOption is not null)
            return mistypedOption.Value;
        return parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : null;
    }

    /// <summary>Finds an existing file or folder whose name the shell has split at its spaces.</summary>
    private static string? FindUnquotedPath(string[] words)
    {
        for (var first = 0; first < words.Length; first++)
        {
            var maxCount = Math.Min(MaxWordsInPath, words.Length - first);
            for (var count = 2; count <= maxCount; count++)
            {
                var path = string.Join(' ', words, first, count);
                if (Path.Exists(path))
                    return path;
            }
        }
        return null;
    }
}
