using StopeGrid.Fixtures;
using StopeGrid.Hosting.Security;
using StopeGrid.Silo.Tests.Support;

namespace StopeGrid.Silo.Tests;

/// <summary>The <c>stopegrid</c> command's life cycle of a job, and its token, over both transports.</summary>
[Collection<OnTwoHostedSilos>]
[Trait("Tier", "Slow")]
public sealed class JobsCommandTests(TwoHostedSilos shared) : IDisposable
{
    private readonly Scratch _scratch = new();

    private TestCluster Cluster => shared.Cluster;

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("--cluster")]
    [InlineData("--server")]
    public async Task A_detached_job_is_listed_watched_fetched_and_deleted(string transport)
    {
        var project = MineFiles.Write(_scratch, TestMine.Tiny.Model);
        var option = Cluster.OptionFor(transport);
        var id = (await Cluster.OutputOfAsync("solve", project, "--detach", option)).TrimEnd();

        var watched = await Cluster.OutputOfAsync("jobs", "watch", id, option);
        Assert.Matches($"^Job +{id}\nName +mine\nState +done\n", watched);
        var listed = await Cluster.OutputOfAsync("jobs", "list", option);
        Assert.Matches($"^ID +STATE.*\n{id} +done .* mine +took", listed);
        var fetched = await Cluster.OutputOfAsync("jobs", "fetch", id, "--out", _scratch.PathOf("out"), option);
        Assert.Matches("^Stopes +[1-9]", fetched);
        await Cluster.OutputOfAsync("jobs", "delete", id, option);

        var gone = await Cluster.RunCommandAsync("jobs", "status", id, option);
        Assert.Equal((2, ""), (gone.Code, gone.Output));
        Assert.StartsWith($"error: The cluster has no job {id}.", gone.Error);
    }

    [Theory]
    [InlineData("--cluster", "another token")]
    [InlineData("--cluster", "")]
    [InlineData("--server", "another token")]
    [InlineData("--server", "")]
    public async Task A_wrong_or_missing_token_is_refused(string transport, string token)
    {
        var environment = new Dictionary<string, string> { ["STOPEGRID_TOKEN"] = token };
        using var list = Tool.Start(["jobs", "list", Cluster.OptionFor(transport)], environment);

        Assert.Equal(new Exit(2, "", $"error: {ClusterToken.RefusalMessage}\n"), await list.ExitAsync());
    }
}
