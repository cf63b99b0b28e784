using StopeGrid.Grains.Jobs;
using StopeGrid.Hosting.Redis;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Clustered;

[Alias("stopegrid.keeper-grain")]
internal interface IJobSupervisorGrain : IGrainWithIntegerKey
{
    /// <summary>Makes a round now, and sees that the reminder for later ones is in the store.</summary>
    [Alias("start"), ResponseTimeout("00:00:10")]
    Task StartAsync();
}

/// <summary>
/// One in the cluster. On a reminder, it wakes every unfinished job's coordinator and deletes the jobs that have
/// expired.
/// </summary>
[GrainType("stopegrid.keeper")]
internal sealed class JobSupervisorGrain(JobTable jobs, RedisHealth health) : Grain, IJobSupervisorGrain, IRemindable
{
    public static readonly TimeSpan Period = TimeSpan.FromSeconds(5);

    public async Task StartAsync()
    {
        await MakeRoundAsync();
        await this.RegisterOrUpdateReminder("round", Period, Period);
    }

    public async Task ReceiveReminder(string reminderName, TickStatus status)
    {
        try
        {
            await MakeRoundAsync();
        }
        catch (Exception exception) when (RedisLink.IsFault(exception))
        {
            // The next round will do.
            health.Report(exception);
        }
    }

    private async Task MakeRoundAsync()
    {
        foreach (var job in await jobs.OpenAsync())
            GrainFactory.GetGrain<ICoordinatorGrain>(job).WakeAsync().Ignore();
        await jobs.ExpireAsync();
    }
}

/// <summary>
/// Starts the keeper whenever a silo comes or goes, so that orphaned jobs need not wait for its reminder.
/// </summary>
internal sealed partial class JobSupervisorStarter(
    IClusterMembershipService membership,
    ILocalSiloDetails local,
    IGrainFactory grains,
    ILogger<JobSupervisorStarter> log
) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var _ in membership.MembershipUpdates.WithCancellation(stoppingToken))
        {
            while (IsEldest() && !await TryAsync(stoppingToken))
                await Task.Delay(TimeSpan.FromMilliseconds(500), stoppingToken);
        }
    }

    /// <summary>One silo is enough to do it.</summary>
    private bool IsEldest() =>
        local.SiloAddress.Equals(
            membership
                .CurrentSnapshot.Members.Values.Where(member => member.Status == SiloStatus.Active)
                .Min(member => member.SiloAddress)
        );

    private async Task<bool> TryAsync(CancellationToken stop)
    {
        try
        {
            await grains.GetGrain<IJobSupervisorGrain>(0).StartAsync().WaitAsync(stop);
            return true;
        }
        catch (Exception exception) when (!stop.IsCancellationRequested)
        {
            LogUnreached(exception.Message);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Information, "The keeper is not reached yet: {Reason}")]
    private partial void LogUnreached(string reason);
}
