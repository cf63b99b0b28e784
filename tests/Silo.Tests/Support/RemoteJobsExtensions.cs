using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Remote;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>Waits for jobs. Each wait fails the test, and does not hang, if the job never gets there.</summary>
internal static class RemoteJobsExtensions
{
    /// <summary>Waits for a job to meet a condition, which it must do before it ends.</summary>
    /// <param name="description">Completes "The job ended before".</param>
    public static async Task<JobStatus> WaitUntilAsync(
        this RemoteJobs client,
        string id,
        string description,
        Func<JobStatus, bool> condition
    )
    {
        var status = await Wait.ForAsync(
            description,
            () => client.GetStatusAsync(id, TestCancellation),
            seen => seen.HasEnded || condition(seen)
        );
        Assert.False(status.HasEnded, $"The job ended before {description}: {status}");
        return status;
    }

    public static Task<JobStatus> WaitUntilRunningAsync(this RemoteJobs client, string id) =>
        client.WaitUntilAsync(id, "it had a coordinator", job => job.State == JobState.Running);

    public static Task<JobStatus> WaitUntilDoneAsync(this RemoteJobs client, string id) =>
        client.WaitAsync(id, progress: null, TestCancellation).WaitAsync(Child.Patience, TestCancellation);

    /// <summary>Submits a job, and waits for its layout.</summary>
    /// <param name="accepted">Called once the cluster has stored the job.</param>
    public static Task<MineLayout> SolveAsync(this RemoteJobs client, NewJob job, Action? accepted = null) =>
        client
            .SolveAsync(job, accepted ?? (() => { }), progress: null, TestCancellation)
            .WaitAsync(Child.Patience, TestCancellation);
}
