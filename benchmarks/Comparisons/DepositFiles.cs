using System.CommandLine;
using StopeGrid.Fixtures;

namespace StopeGrid.Benchmarks.Comparisons;

/// <summary>
/// Writes the synthetic deposits as a user's files, so that any build of the command can be run on them.
/// </summary>
internal static class DepositFiles
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to write in." };
        var seed = new Option<int>("--seed") { Description = "Picks the deposits.", DefaultValueFactory = _ => 1 };
        var command = new Command("deposits", "Write a block model and a project file for each synthetic deposit.")
        {
            folder,
            seed,
        };
        command.SetAction(parsed => Write(parsed.GetRequiredValue(folder), parsed.GetValue(seed)));
        return command;
    }

    private static void Write(string folder, int seed)
    {
        Directory.CreateDirectory(folder);
        foreach (var deposit in BenchmarkDeposits.All)
            Console.WriteLine(MineFiles.Write(folder, deposit, seed));
    }
}
