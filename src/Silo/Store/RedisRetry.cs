using StackExchange.Redis;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Redis;

namespace StopeGrid.Silo.Store;

/// <summary>
/// Repeats a coordinator's calls until Redis accepts them, so that neither an outage nor a refusal fails a job.
/// </summary>
internal sealed class RedisRetry(IDatabase redis, RedisHealth health, TimeProvider time)
{
    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(250);

    /// <summary>
    /// A refusal is recorded again at each retry, and removed when the call succeeds. If the silo is lost first, the
    /// record expires after this long.
    /// </summary>
    private const int RefusalLifetimeMilliseconds = 2000;

    private readonly RetryPolicy _retry = new(RetryDelay, time);

    /// <summary>The number of calls that have failed and are being repeated.</summary>
    private int _waitingCalls;

    /// <param name="job">
    /// The job whose clients are told of a refusal. Redis may refuse only a large write, or only one key, and a general
    /// check would not show that.
    /// </param>
    public async Task<T> RunAsync<T>(Func<Task<T>> call, CancellationToken cancellation, string? job = null)
    {
        var hasFailed = false;
        try
        {
            var answer = await _retry.RunAsync(() => call().WaitAsync(cancellation), ShouldRetry, cancellation);
            if (hasFailed && job is not null)
                redis.KeyDeleteAsync(RedisKeys.Refusal(job)).Ignore();
            return answer;
        }
        finally
        {
            if (hasFailed)
                StopWaiting(cancellation);
        }

        bool ShouldRetry(Exception exception)
        {
            if (!RedisConnection.IsRedisError(exception))
                return false;
            if (!hasFailed)
                Interlocked.Increment(ref _waitingCalls);
            hasFailed = true;
            var refusal = health.Report(exception);
            if (refusal is not null && job is not null)
                redis.RunScriptAsync("refused", job, refusal.Message, RefusalLifetimeMilliseconds).Ignore();
            return true;
        }
    }

    private void StopWaiting(CancellationToken cancellation)
    {
        var stillWaiting = Interlocked.Decrement(ref _waitingCalls);
        if (stillWaiting == 0 && !cancellation.IsCancellationRequested)
            health.ReportRecovery();
    }
}
