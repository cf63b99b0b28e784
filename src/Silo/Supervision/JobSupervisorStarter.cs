using StopeGrid.Hosting;

namespace StopeGrid.Silo.Supervision;

/// <summary>
/// Starts the job supervisor whenever a silo joins or leaves, so that a job which has lost its coordinator need not
/// wait for the supervisor's reminder.
/// </summary>
internal sealed partial class JobSupervisorStarter(
    IClusterMembershipService membership,
    ILocalSiloDetails localSilo,
    IGrainFactory grains,
    TimeProvider time,
    ILogger<JobSupervisorStarter> log
) : BackgroundService
{
    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(500);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var retry = new RetryPolicy(RetryDelay, time);
        await foreach (var _ in membership.MembershipUpdates.WithCancellation(stoppingToken))
            await retry.RunAsync(StartSupervisorAsync, ShouldRetry, stoppingToken);

        async Task StartSupervisorAsync()
        {
            // One silo is enough to do it.
            if (IsOldestSilo())
                await grains.GetGrain<IJobSupervisorGrain>(0).StartAsync().WaitAsync(stoppingToken);
        }

        bool ShouldRetry(Exception exception)
        {
            if (stoppingToken.IsCancellationRequested)
                return false;
            LogUnreached(exception.Message);
            return true;
        }
    }

    private bool IsOldestSilo()
    {
        var active = membership.CurrentSnapshot.Members.Values.Where(member => member.Status == SiloStatus.Active);
        return localSilo.SiloAddress.Equals(active.Min(member => member.SiloAddress));
    }

    [LoggerMessage(LogLevel.Information, "The keeper is not reached yet: {Reason}")]
    private partial void LogUnreached(string reason);
}
