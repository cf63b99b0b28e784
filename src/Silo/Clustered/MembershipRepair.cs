using StackExchange.Redis;
using StopeGrid.Hosting.Redis;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Clustered;

/// <summary>
/// Puts the list of members back after Redis has lost it, or has gone back to an older copy. Otherwise the running
/// silos would ignore the list as out of date, and new silos would form a second cluster in it.
/// </summary>
internal sealed partial class MembershipRepair(
    IDatabase redis,
    IClusterMembershipService membership,
    ILocalSiloDetails local,
    IFatalErrorHandler fatal,
    ILogger<MembershipRepair> log
) : BackgroundService, IHostedLifecycleService
{
    /// <summary>Less than a new silo takes to start, so that it seldom finds the list empty.</summary>
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1);

    /// <summary>The last sound reading. Null until this silo has joined.</summary>
    private volatile MemberList? _copy;

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>The silo has its first copy before it says that it is ready.</summary>
    public async Task StartedAsync(CancellationToken cancellationToken) => _copy = await MemberList.ReadAsync(redis);

    public Task StoppingAsync(CancellationToken cancellationToken) => StopAsync(cancellationToken);

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Period);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                if (_copy is { } copy)
                    await CompareAsync(copy).WaitAsync(stoppingToken);
            }
            catch (Exception exception) when (RedisLink.IsFault(exception))
            {
                // The copy is kept for the next round.
            }
        }
    }

    private async Task CompareAsync(MemberList copy)
    {
        // Taken before the reading, so that only a loss can put the reading behind it.
        var known = Math.Max(copy.Version, membership.CurrentSnapshot.Version.Value);
        var list = await MemberList.ReadAsync(redis);
        // A new list may have reached the old one's version by chance, as may one restored from an older copy.
        var differs =
            list.Version == copy.Version
            && copy.Active.Select(silo => silo.Address).Except(list.Active.Select(silo => silo.Address)).Any();
        if (list.Version < known || differs)
        {
            if (await copy.RestoreOverAsync(list, redis))
                LogRestored();
        }
        else if (list.Silos.Any(silo => silo.Address.Equals(local.SiloAddress)))
        {
            _copy = list;
            // Orleans would notice a restored list only at its next refresh.
            if (list.Version > membership.CurrentSnapshot.Version.Value)
                membership.Refresh().AsTask().Ignore();
        }
        else
        {
            fatal.OnFatalException(this, "The list of members in Redis has gone on without this silo.");
        }
    }

    [LoggerMessage(
        LogLevel.Error,
        "Redis has lost data. The list of silos is restored, but any lost job must be submitted again."
    )]
    private partial void LogRestored();
}
