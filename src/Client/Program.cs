using System.CommandLine;
using StopeGrid.Client.Commands;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client;

internal static class Program
{
    /// <summary>Declares every command, to print on this process's standard streams.</summary>
    internal static RootCommand CreateRootCommand() => CreateRootCommand(Terminal.OfProcess());

    /// <summary>
    /// Declares every command. A command's <c>Create</c> only declares its options, so that no command pays for loading
    /// another's libraries.
    /// </summary>
    internal static RootCommand CreateRootCommand(Terminal terminal) =>
        new("Lays out stopes for an underground mine from a block model.")
        {
            ExampleCommand.Create(terminal),
            InspectCommand.Create(terminal),
            InitCommand.Create(terminal),
            SolveCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            CompareCommand.Create(terminal),
            RaiseCommand.Create(terminal),
            RaiseCheckCommand.Create(terminal),
            SectionCommand.Create(terminal),
            SweepCommand.Create(terminal),
            JobsCommand.Create(terminal),
            CompletionCommand.Create(terminal),
        };

    private static Task<int> Main(string[] args) => CommandRunner.RunAsync(CreateRootCommand(), args);
}
