using Polly;
using Polly.Retry;

namespace StopeGrid.Hosting;

/// <summary>
/// A Polly pipeline that repeats a failed operation after a fixed delay, with no limit on the number of attempts. Each
/// call brings its own rule for when to give up, so that one pipeline serves many calls.
/// </summary>
internal sealed class RetryPolicy
{
    private static readonly ResiliencePropertyKey<Func<Exception, bool>> ShouldRetryKey = new("should-retry");

    private readonly ResiliencePipeline _pipeline;

    public RetryPolicy(TimeSpan delay, TimeProvider time)
    {
        var options = new RetryStrategyOptions
        {
            BackoffType = DelayBackoffType.Constant,
            Delay = delay,
            MaxRetryAttempts = int.MaxValue,
            ShouldHandle = ShouldHandle,
        };
        _pipeline = new ResiliencePipelineBuilder { TimeProvider = time }
            .AddRetry(options)
            .Build();
    }

    /// <param name="shouldRetry">
    /// Called once after each failed attempt. Where it returns false, that attempt's exception is thrown.
    /// </param>
    /// <exception cref="OperationCanceledException">Cancelled before an attempt, or between two.</exception>
    public async Task<T> RunAsync<T>(
        Func<Task<T>> attempt,
        Func<Exception, bool> shouldRetry,
        CancellationToken cancellation
    )
    {
        var context = ResilienceContextPool.Shared.Get(cancellation);
        try
        {
            context.Properties.Set(ShouldRetryKey, shouldRetry);
            return await _pipeline.ExecuteAsync(_ => new ValueTask<T>(attempt()), context);
        }
        finally
        {
            ResilienceContextPool.Shared.Return(context);
        }
    }

    /// <summary>The same, for an operation that has no result.</summary>
    public Task RunAsync(Func<Task> attempt, Func<Exception, bool> shouldRetry, CancellationToken cancellation)
    {
        return RunAsync(AttemptAsync, shouldRetry, cancellation);

        async Task<bool> AttemptAsync()
        {
            await attempt();
            return true;
        }
    }

    private static ValueTask<bool> ShouldHandle(RetryPredicateArguments<object> attempt)
    {
        if (attempt.Outcome.Exception is not { } exception)
            return PredicateResult.False();
        var shouldRetry = attempt.Context.Properties.GetValue(ShouldRetryKey, _ => false);
        return ValueTask.FromResult(shouldRetry(exception));
    }
}
