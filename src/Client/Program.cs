using System.CommandLine;
using StopeGrid.Client.Commands;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client;

internal static class Program
{
    /// <summary>
    /// A command's <c>Create</c> only declares its options, so that no command pays for loading another's libraries.
    /// </summary>
    internal static RootCommand Root() =>
        new("Lays out stopes for an underground mine from a block model.")
        {
            ExampleCommand.Create(),
            InspectCommand.Create(),
            InitCommand.Create(),
            SolveCommand.Create(),
            VerifyCommand.Create(),
            CompareCommand.Create(),
            RaiseCommand.Create(),
            RaiseCheckCommand.Create(),
            SectionCommand.Create(),
            SweepCommand.Create(),
            JobsCommand.Create(),
            CompletionCommand.Create(),
        };

    private static Task<int> Main(string[] args) => CommandRunner.RunAsync(Root(), args);
}
