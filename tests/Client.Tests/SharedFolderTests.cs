using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;

namespace StopeGrid.Client.Tests;

/// <summary>Tests of runs that are given the same folder for their results.</summary>
public sealed class SharedFolderTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task A_second_run_is_refused_at_its_start_and_a_killed_run_blocks_nothing()
    {
        var project = MineFiles.Write(_scratch, Deposits.Lens());
        var folder = _scratch.PathOf("out/greedy-boxes");
        string[][] secondRuns =
        [
            ["solve", project, "--out", folder],
            ["sweep", project, "--out", folder, "--vary", "economics.cost=40,50"],
            ["compare", project, "--out", _scratch.PathOf("out"), "--methods", "greedy-boxes"],
        ];

        // The first run would take minutes. It is killed at the end of this block.
        using (var first = Tool.Start(["solve", project, "--out", folder, "--effort=100", "--threads=1"]))
        {
            await first.PrintsAsync("blocks");
            foreach (var arguments in secondRuns)
            {
                var refused = await InProcess.RunAsync(arguments);
                Assert.Equal((2, ""), (refused.Code, refused.Output));
                Assert.Matches("^error: .*greedy-boxes is in use by another run.*\n$", refused.Error);
            }
        }
        Assert.NotEmpty(Directory.GetFileSystemEntries(folder));

        OutputFolder.Claim(folder).Dispose();

        Assert.Empty(Directory.GetFileSystemEntries(folder));
    }

    /// <summary>A server runs many use cases in one process, so the end of the process cannot be relied on.</summary>
    [Theory]
    [InlineData("solve")]
    [InlineData("compare")]
    [InlineData("sweep", "--vary=economics.cost=40,50")]
    public async Task A_failed_run_frees_and_removes_the_folders_that_it_made(params string[] command)
    {
        var project = EvenMine.Write(_scratch);
        File.AppendAllText(_scratch.PathOf("blocks.csv"), "2.5,2.5,ten,1\n");
        var folder = _scratch.PathOf("out");

        var exit = await InProcess.RunAsync([.. command, project, "--out", folder]);

        Assert.Equal(2, exit.Code);
        Assert.Contains("blocks.csv", exit.Error);
        Assert.False(Directory.Exists(folder));
    }
}
