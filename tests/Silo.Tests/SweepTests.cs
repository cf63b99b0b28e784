using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary><c>stopegrid sweep</c> against two silos.</summary>
[Collection<OnTwoHostedSilos>]
[Trait("Tier", "Slow")]
public sealed class SweepTests(TwoHostedSilos shared) : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_killed_study_takes_up_its_jobs_repeats_a_cancelled_one_and_equals_the_embedded_study()
    {
        var cluster = shared.Cluster;
        var project = MineFiles.Write(_scratch, TestMine.Small.Model);
        string[] Sweep(string folder, params string[] where) =>
            ["sweep", project, "--vary", "economics.cost=40,60", "--out", _scratch.PathOf(folder), .. where];
        await using var client = cluster.ConnectOverHttp();
        async Task<JobStatus[]> CasesAsync() =>
            [
                .. (await client.ListAsync(100, TestCancellation)).Where(job =>
                    job.Name.StartsWith("mine cost-", StringComparison.Ordinal)
                ),
            ];

        using (cluster.StartCommand(Sweep("study", cluster.ServerOption)))
            await Wait.ForAsync("both cases' jobs", CasesAsync, jobs => jobs.Length == 2);
        var left = await CasesAsync();
        await client.CancelAsync(left[0].Id, TestCancellation);
        await client.WaitAsync(left[1].Id, null, TestCancellation);

        await cluster.OutputOfAsync(Sweep("study", cluster.ClusterOption));
        var ended = (await CasesAsync()).ToDictionary(job => job.Id);
        Assert.Equal([JobState.Done, JobState.Done], ended.Values.Select(job => job.State));
        Assert.Equal(left[1].Submitted, ended[left[1].Id].Submitted);

        await cluster.OutputOfAsync(Sweep("embedded"));
        foreach (var folder in (string[])["", "cost-40", "cost-60"])
        {
            Assert.Equal(
                MineFiles.Fingerprints(_scratch.PathOf($"embedded/{folder}")),
                MineFiles.Fingerprints(_scratch.PathOf($"study/{folder}"))
            );
        }
    }
}
