using System.CommandLine;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client.Commands;

/// <summary>
/// <c>stopegrid completion</c>: a shell script for tab completion. The script asks the command itself what may come
/// next, through the suggest directive of System.CommandLine.
/// </summary>
internal static class CompletionCommand
{
    public static Command Create(Terminal terminal)
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell to print it for." };
        shell.AcceptOnlyFromAmong("bash", "zsh", "fish", "powershell");
        var command = new Command(
            "completion",
            "Print a script for tab completion. Its first line says how to load it."
        );
        command.Add(shell);
        command.SetAction(parsed => PrintScript(parsed.GetRequiredValue(shell), terminal));
        return command;
    }

    /// <param name="shell">The name of a file in Completions/, which is embedded without its extension.</param>
    private static int PrintScript(string shell, Terminal terminal)
    {
        using var script = new StreamReader(typeof(CompletionCommand).Assembly.GetManifestResourceStream(shell)!);
        terminal.Output.Write(script.ReadToEnd());
        return ExitCode.Done;
    }
}
