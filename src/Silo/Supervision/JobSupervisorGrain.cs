using StopeGrid.Grains.Jobs;
using StopeGrid.Hosting.Redis;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Supervision;

[Alias("stopegrid.keeper-grain")]
internal interface IJobSupervisorGrain : IGrainWithIntegerKey
{
    /// <summary>Checks the jobs now, and makes sure that the reminder for later checks is in Redis.</summary>
    [Alias("start"), ResponseTimeout("00:00:10")]
    Task StartAsync();
}

/// <summary>
/// The cluster's one job supervisor. On each tick of its reminder, it wakes the coordinator of every unfinished job,
/// and deletes the jobs that have expired.
/// </summary>
[GrainType("stopegrid.keeper")]
internal sealed class JobSupervisorGrain(JobTable jobs, RedisHealth health) : Grain, IJobSupervisorGrain, IRemindable
{
    /// <summary>The longest that a job waits after the call to wake its coordinator is lost.</summary>
    public static readonly TimeSpan Period = TimeSpan.FromSeconds(5);

    /// <summary>It is stored in Redis, so it must not change.</summary>
    private const string ReminderName = "round";

    public async Task StartAsync()
    {
        await CheckJobsAsync();
        await this.RegisterOrUpdateReminder(ReminderName, Period, Period);
    }

    public async Task ReceiveReminder(string reminderName, TickStatus status)
    {
        try
        {
            await CheckJobsAsync();
        }
        catch (Exception exception) when (RedisConnection.IsRedisError(exception))
        {
            // The next tick tries again.
            health.Report(exception);
        }
    }

    private async Task CheckJobsAsync()
    {
        foreach (var job in await jobs.ListOpenAsync())
            GrainFactory.GetGrain<ICoordinatorGrain>(job).WakeAsync().Ignore();
        await jobs.ExpireAsync();
    }
}
