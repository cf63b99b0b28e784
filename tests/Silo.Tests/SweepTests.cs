using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Silo.Tests.Rig;
using static StopeGrid.Silo.Tests.Rig.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary><c>stopegrid sweep</c> against two silos.</summary>
[Collection<TwoSilos>]
public sealed class SweepTests(TwoSilos.Running running) : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_killed_study_takes_up_its_jobs_repeats_a_cancelled_one_and_equals_the_embedded_study()
    {
        var cluster = running.Cluster;
        var project = MineFiles.Write(_scratch, Mine.Small.Model);
        string[] Sweep(string folder, params string[] where) =>
            ["sweep", project, "--vary", "economics.cost=40,60", "--out", _scratch.PathOf(folder), .. where];
        await using var client = cluster.Client();
        async Task<JobStatus[]> CasesAsync() =>
            [
                .. (await client.ListAsync(100, Test)).Where(job =>
                    job.Name.StartsWith("mine cost-", StringComparison.Ordinal)
                ),
            ];

        using (cluster.Start(Sweep("study", cluster.Option("--server"))))
            await Wait.ForAsync("both cases' jobs", CasesAsync, jobs => jobs.Length == 2);
        var left = await CasesAsync();
        await client.CancelAsync(left[0].Id, Test);
        await client.WaitAsync(left[1].Id, null, Test);

        await cluster.OutputOfAsync(Sweep("study", cluster.Option("--cluster")));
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
