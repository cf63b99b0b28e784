using System.CommandLine;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client.Commands;

/// <summary>
/// <c>stopegrid completion</c>: a script that asks the command itself, by its suggest directive, what may come next.
/// </summary>
internal static class CompletionCommand
{
    public static Command Create()
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell to print it for." }.AcceptOnlyFromAmong(
            "bash",
            "zsh",
            "fish",
            "powershell"
        );
        var command = new Command(
            "completion",
            "Print a script for tab completion. Its first line says how to load it."
        )
        {
            shell,
        };
        command.SetAction(parsed =>
        {
            using var script = new StreamReader(
                typeof(CompletionCommand).Assembly.GetManifestResourceStream(parsed.GetRequiredValue(shell))!
            );
            Console.Write(script.ReadToEnd());
            return ExitCode.Done;
        });
        return command;
    }
}
