using StackExchange.Redis;
using StopeGrid.Hosting.Redis;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Supervision;

/// <summary>
/// Restores the list of members after Redis has lost it, or has gone back to an older copy. Otherwise the running
/// silos would ignore the list as out of date, and new silos would form a second cluster in it.
/// </summary>
internal sealed partial class MembershipRepair(
    IDatabase redis,
    IClusterMembershipService membership,
    ILocalSiloDetails localSilo,
    IFatalErrorHandler fatalErrors,
    TimeProvider time,
    ILogger<MembershipRepair> log
) : BackgroundService, IHostedLifecycleService
{
    /// <summary>Less than a new silo takes to start, so that it seldom finds the list empty.</summary>
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1);

    /// <summary>The last reading that showed no loss. Null until this silo has joined.</summary>
    private volatile MemberList? _lastGood;

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>The first reading is taken before the silo says that it is ready.</summary>
    public async Task StartedAsync(CancellationToken cancellationToken) =>
        _lastGood = await MemberList.ReadAsync(redis);

    public Task StoppingAsync(CancellationToken cancellationToken) => StopAsync(cancellationToken);

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Period, time);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                if (_lastGood is { } lastGood)
                    await CheckAsync(lastGood).WaitAsync(stoppingToken);
            }
            catch (Exception exception) when (RedisConnection.IsRedisError(exception))
            {
                // The next tick tries again, with the same reading.
            }
        }
    }

    private async Task CheckAsync(MemberList lastGood)
    {
        // This is taken before the reading, so that only a loss of data can make the reading older than it.
        var knownVersion = Math.Max(lastGood.Version, membership.CurrentSnapshot.Version.Value);
        var current = await MemberList.ReadAsync(redis);
        if (current.Version < knownVersion || IsDifferentListOfSameVersion(lastGood, current))
        {
            await RestoreAsync(lastGood, current);
            return;
        }
        if (!current.Silos.Any(silo => silo.Address.Equals(localSilo.SiloAddress)))
        {
            fatalErrors.OnFatalException(this, "The list of members in Redis has gone on without this silo.");
            return;
        }
        _lastGood = current;
        // Orleans would notice a restored list only at its next refresh.
        if (current.Version > membership.CurrentSnapshot.Version.Value)
            membership.Refresh().AsTask().Ignore();
    }

    /// <summary>A new list may reach the old one's version by chance, as may one restored from an older copy.</summary>
    private static bool IsDifferentListOfSameVersion(MemberList lastGood, MemberList current)
    {
        var activeBefore = lastGood.Active.Select(silo => silo.Address);
        var activeNow = current.Active.Select(silo => silo.Address);
        return current.Version == lastGood.Version && activeBefore.Except(activeNow).Any();
    }

    /// <summary>
    /// Writes the rows of the last good reading into the damaged list, keeps its other rows, and gives the result a
    /// newer version. Nothing is written if the list has changed again since it was read.
    /// </summary>
    private async Task RestoreAsync(MemberList lastGood, MemberList damaged)
    {
        var version = Math.Max(lastGood.Version, damaged.Version) + 1;
        var fields = lastGood.Rows.SelectMany(row => new[] { row.Name, row.Value });
        var isRestored = (bool)await redis.RunScriptAsync("restore", [damaged.Version, version, .. fields]);
        if (isRestored)
            LogRestored();
    }

    [LoggerMessage(
        LogLevel.Error,
        "Redis has lost data. The list of silos is restored, but any lost job must be submitted again."
    )]
    private partial void LogRestored();
}
