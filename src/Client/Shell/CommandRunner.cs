using System.CommandLine;
using System.CommandLine.Invocation;
using System.Globalization;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Client.Shell;

/// <summary>
/// Parses a command line and runs its command. Any exception becomes one message and an exit code, so commands simply
/// throw.
/// </summary>
internal static class CommandRunner
{
    /// <summary>The environment variable that, when set, prints exceptions whole with their stack traces.</summary>
    private const string DebugVariable = "STOPEGRID_DEBUG";

    /// <summary>Runs a command as the whole work of this process, which Ctrl+C and SIGTERM then interrupt.</summary>
    public static async Task<int> RunAsync(RootCommand root, string[] args)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        var terminal = Terminal.OfProcess();
        using var interruption = new Interruption(terminal);
        var exitCode = await RunAsync(root, args, terminal, interruption.Token);
        if (exitCode == ExitCode.Interrupted)
            interruption.Announce();
        return exitCode;
    }

    /// <summary>Runs a command without changing anything global, so that several may run in one process.</summary>
    /// <param name="terminal">
    /// Gets help and errors. The commands of <paramref name="root"/> should print there too.
    /// </param>
    public static async Task<int> RunAsync(
        RootCommand root,
        string[] args,
        Terminal terminal,
        CancellationToken cancellation
    )
    {
        // This holds for the command's own asynchronous flow, and is undone when this method returns.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        var parsed = Parse(root, args);
        if (parsed.Action is ParseErrorAction)
        {
            terminal.ReportError(UsageError.Describe(parsed));
            return ExitCode.BadInput;
        }

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        try
        {
            var exitCode = await parsed.InvokeAsync(configuration, cancellation);
            return args.Length == 0 ? ExitCode.BadInput : exitCode;
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception exception)
        {
            return ReportFailure(exception, terminal);
        }
    }

    /// <summary>
    /// Prints an error, and returns its exit code. This is a method of its own so that a command that succeeds does not
    /// load the libraries that it names.
    /// </summary>
    private static int ReportFailure(Exception exception, Terminal terminal)
    {
        var cause = exception.Unwrapped();
        terminal.ReportError(Describe(cause));
        return IsBadInput(cause) ? ExitCode.BadInput : ExitCode.Failed;
    }

    private static ParseResult Parse(RootCommand root, string[] args)
    {
        string[] words = args switch
        {
            [] => ["--help"],
            ["help", .. var subject] => [.. subject, "--help"],
            _ => args,
        };

        // Without response files, an argument that starts with @ is just an argument.
        return root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
    }

    private static string Describe(Exception exception)
    {
        if (!string.IsNullOrEmpty(Environment.GetEnvironmentVariable(DebugVariable)))
            return exception.ToString();
        if (HasMessageForUsers(exception))
            return exception.Message;
        if (exception is OutOfMemoryException)
            return "There is not enough memory for this run.";
        return $"{exception.Message} ({exception.GetType().Name}; "
            + $"set {DebugVariable}=1 for the detail to put in a bug report.)";
    }

    private static bool HasMessageForUsers(Exception exception) =>
        exception
            is InputException
                or RunException
                or InsufficientMemoryException
                or IOException
                or UnauthorizedAccessException;

    private static bool IsBadInput(Exception exception) =>
        exception
            is InputException
                or InsufficientMemoryException
                or FileNotFoundException
                or DirectoryNotFoundException;
}
