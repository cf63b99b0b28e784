using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary>
/// Tests of how <c>solve</c> refuses bad input. <see cref="SolveProcessTests"/> has those of whole runs.
/// </summary>
public sealed class SolveCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly string _project;

    public SolveCommandTests() => _project = EvenMine.Write(_scratch);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_failed_run_leaves_earlier_results_untouched()
    {
        var folder = _scratch.PathOf("out");
        var before = EarlierResults.Write(folder);
        File.AppendAllText(_scratch.PathOf("blocks.csv"), "2.5,2.5,ten,1\n");

        var exit = await InProcess.RunAsync("solve", _project, "--out", folder);

        Assert.Equal((2, ""), (exit.Code, exit.Output));
        Assert.Matches(@"^error: .*blocks\.csv.*\n$", exit.Error);
        Assert.Equal(before, MineFiles.Fingerprints(folder));
    }

    [Theory]
    [InlineData("", "'--out' is required")]
    [InlineData("--out=x --threads=0", "--threads needs a whole number from 1 to 1024")]
    [InlineData("--detach", "Name one with --cluster or --server")]
    [InlineData("--out=x --id=a", "Add --detach")]
    [InlineData("--out=x --server=a --cluster=b", "not both")]
    [InlineData("--out=x --server=silo", "--server needs the address")]
    [InlineData("--out=x --cluster=redis://a", "--cluster needs HOST:PORT")]
    [InlineData("--detach --server=silo --id=../a", "A job's id is")]
    public async Task Options_that_do_not_go_together_get_one_line(string options, string message)
    {
        var words = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        var exit = await InProcess.RunAsync(["solve", _project, .. words]);

        Assert.Equal((2, ""), (exit.Code, exit.Output));
        Assert.Contains(message, Assert.Single(exit.Error.TrimEnd().Split('\n')));
    }
}
