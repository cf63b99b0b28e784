using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Globalization;
using StopeGrid.Formats.Text;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Client.Shell;

/// <summary>Runs a command, and turns however it ends into one message and an exit code. Commands just throw.</summary>
internal static class CommandRunner
{
    private const string DebugVariable = "STOPEGRID_DEBUG";
    private const int MaxSpaces = 10;

    public static async Task<int> RunAsync(RootCommand root, string[] args)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        if (args is ["help", .. var subject])
            args = [.. subject, "--help"];
        // Without response files, an argument that starts with @ is just an argument.
        var parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration() { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is ParseErrorAction)
        {
            Terminal.Error(UsageMessage(parsed));
            return ExitCode.BadInput;
        }
        using var interruption = new Interruption();
        try
        {
            var code = await parsed.InvokeAsync(
                new InvocationConfiguration()
                {
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                },
                interruption.Token
            );
            return args.Length == 0 ? ExitCode.BadInput : code;
        }
        catch (Exception) when (interruption.Token.IsCancellationRequested)
        {
            return interruption.Announce();
        }
        catch (Exception exception)
        {
            return Explain(exception);
        }
    }

    private static int Explain(Exception exception)
    {
        exception = exception.Unwrapped();
        Terminal.Error(
            Environment.GetEnvironmentVariable(DebugVariable) is { Length: > 0 }
                ? exception.ToString()
                : exception switch
                {
                    InputException
                    or RunException
                    or InsufficientMemoryException
                    or IOException
                    or UnauthorizedAccessException => exception.Message,
                    OutOfMemoryException => "There is not enough memory for this run.",
                    _ =>
                        $"{exception.Message} ({exception.GetType().Name}; set {DebugVariable}=1 for the detail to put in a bug report.)",
                }
        );
        return
            exception
                is InputException
                    or InsufficientMemoryException
                    or FileNotFoundException
                    or DirectoryNotFoundException
            ? ExitCode.BadInput
            : ExitCode.Failed;
    }

    private static string UsageMessage(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var path = "";
        for (
            SymbolResult? step = parsed.CommandResult;
            step is CommandResult { Parent: not null } result;
            step = step.Parent
        )
        {
            path = $" {result.Command.Name}{path}";
        }
        var help = $"See \"stopegrid{path} --help\".";
        // A mistyped option can be taken for a positional argument, which leaves the real argument unmatched.
        var stray = parsed
            .Tokens.Where(token =>
                token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal)
            )
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault();
        if (stray is null)
        {
            return command.Subcommands.Count > 0 && command.Action is null
                ? $"Name a command: {string.Join(", ", command.Subcommands.Select(child => child.Name))}. {help}"
                : $"{parsed.Errors[0].Message} {help}";
        }
        if (UnquotedPath([.. parsed.Tokens.Select(token => token.Value)]) is { } spaced)
            return $"A name with spaces needs quotes round it: \"{spaced}\".";
        var known = command
            .Subcommands.Select(child => child.Name)
            .Concat(command.Options.Select(option => option.Name));
        var nearest = Wording.Nearest(stray, known);
        return $"\"{stray}\" is not understood here. {(nearest is null ? "" : $"Did you mean \"{nearest}\"? ")}{help}";
    }

    /// <summary>An existing file or folder whose name the shell has split at its spaces; else null.</summary>
    private static string? UnquotedPath(string[] words) =>
        Enumerable
            .Range(0, words.Length)
            .SelectMany(first =>
                Enumerable
                    .Range(2, Math.Min(MaxSpaces, words.Length - first - 1))
                    .Select(count => string.Join(' ', words, first, count))
            )
            .FirstOrDefault(Path.Exists);
}
