using StackExchange.Redis;
using StopeGrid.Hosting.Redis;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Silo.Store;

/// <summary>Tracks Redis's outages and refusals for one silo, and logs each cause without repeating it.</summary>
internal sealed partial class RedisHealth(IConnectionMultiplexer redis, TimeProvider time, ILogger<RedisHealth> log)
    : BackgroundService
{
    /// <summary>
    /// Each waiting client asks five times a second, so a check that passes is trusted for this long. While the
    /// connection is down, the password is tried this often.
    /// </summary>
    private static readonly TimeSpan CheckPeriod = TimeSpan.FromSeconds(1);

    /// <summary>Failed calls are repeated several times a second, so one cause is logged only this often.</summary>
    private static readonly TimeSpan LogPeriod = TimeSpan.FromMinutes(1);

    private readonly Lock _lock = new();

    /// <summary>When each cause was last logged. The key for an outage is empty.</summary>
    private readonly Dictionary<string, long> _loggedAt = [];
    private long? _passedAt;
    private volatile bool _passwordIsRefused;

    /// <summary>
    /// The refusal where Redis is running but does not let this silo connect, and otherwise null. In that state a call
    /// would only time out.
    /// </summary>
    public RedisRefusal? ConnectionRefusal => _passwordIsRefused && !redis.IsConnected ? RedisRefusal.Password : null;

    /// <summary>
    /// Finds out whether Redis refuses any command that a job needs. A new refusal may be found a second late. A
    /// refusal is never remembered, because its cause may have been fixed since, and a client that is told of one stops
    /// waiting.
    /// </summary>
    public async Task<RedisRefusal?> FindRefusalAsync()
    {
        if (HasPassedRecently())
            return null;

        var startedAt = time.GetTimestamp();
        var refusal = await RedisCheck.FindRefusalAsync(redis);
        if (refusal is null)
        {
            lock (_lock)
                _passedAt = startedAt;
        }
        else if (ShouldLog(refusal.Message))
        {
            LogRefusal(refusal.Message);
        }
        return refusal;
    }

    /// <summary>Logs a call that failed in Redis.</summary>
    /// <returns>The refusal, or null for an outage.</returns>
    public RedisRefusal? Report(Exception exception)
    {
        var refusal = ConnectionRefusal ?? RedisRefusal.FromException(exception, redis);
        if (!ShouldLog(refusal?.Message ?? ""))
            return refusal;
        if (refusal is null)
            LogOutage(exception.Message);
        else
            LogRefusal(refusal.Message);
        return refusal;
    }

    /// <summary>Logs that the calls which had failed have now succeeded.</summary>
    public void ReportRecovery()
    {
        lock (_lock)
            _loggedAt.Clear();
        LogRecovery();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(CheckPeriod, time);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            _passwordIsRefused = !redis.IsConnected && await IsPasswordRefusedAsync().WaitAsync(stoppingToken);
            if (ConnectionRefusal is { } refusal && ShouldLog(refusal.Message))
                LogRefusal(refusal.Message);
        }
    }

    /// <summary>The client library reports why its connection broke, but not why it cannot make another.</summary>
    private async Task<bool> IsPasswordRefusedAsync()
    {
        try
        {
            await using var trial = await RedisConnection.ConnectAsync(ConfigurationOptions.Parse(redis.Configuration));
            return false;
        }
        catch (Exception exception) when (exception is InputException or RunException)
        {
            return exception is InputException;
        }
    }

    private bool HasPassedRecently()
    {
        lock (_lock)
            return _passedAt is { } passedAt && time.GetElapsedTime(passedAt) < CheckPeriod;
    }

    /// <summary>True where the cause has not been logged recently. It then counts as logged now.</summary>
    private bool ShouldLog(string cause)
    {
        lock (_lock)
        {
            if (_loggedAt.TryGetValue(cause, out var last) && time.GetElapsedTime(last) < LogPeriod)
                return false;
            _loggedAt[cause] = time.GetTimestamp();
            return true;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Jobs wait for Redis: {Reason}")]
    private partial void LogOutage(string reason);

    [LoggerMessage(LogLevel.Error, "{Reason} Jobs that were accepted are kept, and go on once that is mended.")]
    private partial void LogRefusal(string reason);

    [LoggerMessage(LogLevel.Information, "Redis answers again.")]
    private partial void LogRecovery();
}
