using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;

namespace StopeGrid.Client.Tests;

/// <summary>Runs that are given the same folder for their results.</summary>
public sealed class SharedFolderTests
{
    [Fact]
    public async Task A_second_run_is_refused_at_its_start_and_a_killed_run_blocks_nothing()
    {
        using var scratch = new Scratch();
        var project = MineFiles.Write(scratch, Deposits.Lens());
        var folder = scratch.PathOf("out/greedy-boxes");
        using (var first = Tool.Start(["solve", project, "--out", folder, "--effort=100", "--threads=1"]))
        {
            await first.PrintsAsync("blocks");
            string[][] others =
            [
                ["solve", project, "--out", folder],
                ["sweep", project, "--out", folder, "--vary", "economics.cost=40,50"],
                ["compare", project, "--out", scratch.PathOf("out"), "--methods", "greedy-boxes"],
            ];
            foreach (var arguments in others)
            {
                var refused = await Tool.RunAsync(arguments);
                Assert.Equal((2, ""), (refused.Code, refused.Output));
                Assert.Matches("^error: .*greedy-boxes is in use by another run.*\n$", refused.Error);
            }
        }
        Assert.NotEmpty(Directory.GetFileSystemEntries(folder));

        OutputFolder.Claim(folder).Dispose();

        Assert.Empty(Directory.GetFileSystemEntries(folder));
    }
}
