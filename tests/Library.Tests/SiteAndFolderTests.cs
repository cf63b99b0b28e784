using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Mining;

namespace StopeGrid.Library.Tests;

[Trait("Tier", "Slow")]
public class SiteAndFolderTests
{
    [Fact]
    public async Task A_misplaced_zone_is_warned_of_and_a_folder_in_use_is_refused_until_it_is_free()
    {
        var cancellation = TestContext.Current.CancellationToken;
        using var scratch = new Scratch();
        scratch.Write("old.obj", "v 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 9\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        var project = MineFiles.Write(scratch, Deposits.Pod());
        var folder = scratch.PathOf("out");

        // Nothing pays at this cost, so the solve is quick.
        var mine = Mine.Open(project, ["zones=[{ file = 'old.obj' }]", "economics.cost=5000"], cancellation);
        var layout = await mine.SolveAsync(threads: 1, cancellation);
        using (OutputFolder.Claim(folder))
        {
            var exception = Assert.Throws<InputException>(() => layout.Write(folder, cancellation));
            Assert.Contains("in use", exception.Message);
        }
        var names = layout.Write(folder, cancellation);

        Assert.Single(mine.Warnings, warning => warning.Contains("local mine grid", StringComparison.Ordinal));
        Assert.Contains("local mine grid", File.ReadAllText(Path.Combine(folder, "layout.json")));
        Assert.Equal(names.Order(), Directory.GetFileSystemEntries(folder).Select(Path.GetFileName).Order());
    }
}
