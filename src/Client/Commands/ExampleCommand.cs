using System.CommandLine;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Starters;
using StopeGrid.Mining;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid example</c>: a mine to try the tool on.</summary>
internal static class ExampleCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "The folder to write blocks.csv and project.toml in.",
        };
        var solve = new Option<bool>("--solve") { Description = "Also lay out the mine, into DIR/out." };
        var force = new Option<bool>("--force") { Description = "Replace those files where they have been changed." };
        var command = new Command("example", "Write a made-up copper-gold deposit and a commented project file.")
        {
            folder,
            solve,
            force,
        };
        command.SetAction(
            (parsed, cancellation) =>
                RunAsync(parsed.GetRequiredValue(folder), parsed.GetValue(solve), parsed.GetValue(force), cancellation)
        );
        return command;
    }

    private static async Task<int> RunAsync(string folder, bool solve, bool force, CancellationToken cancellation)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
            throw new InputException($"\"{folder}\" is not a folder. Name a new one, such as demo.");
        StarterFiles.Write(folder, ExampleMine.Files(), [], force, cancellation);
        var project = Path.Combine(folder, ExampleMine.ProjectName);
        var results = Path.Combine(folder, "out");
        Terminal.Note($"Wrote {project} and its block model.");
        if (!solve)
        {
            Terminal.Note($"Next: stopegrid solve {Terminal.Argument(project)} --out {Terminal.Argument(results)}");
            return ExitCode.Done;
        }
        return await SolveCommand
            .Create()
            .Parse([$"--out={results}", "--", project], new ParserConfiguration() { ResponseFileTokenReplacer = null })
            .InvokeAsync(
                new InvocationConfiguration()
                {
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                },
                cancellation
            );
    }
}
