using StopeGrid.Hosting;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Remote;

/// <summary>
/// Calls a cluster's job service, and retries the calls that fail. Each attempt has a time-out of its own, since a call
/// to a silo that has died may never fail.
/// </summary>
/// <param name="note">Receives a line for the user when the cluster stops answering, and when it is back.</param>
internal sealed class JobServiceClient(ITransport transport, Action<string> note, TimeProvider time)
{
    /// <summary>The time-out of an attempt doubles on a slow connection, but never passes this.</summary>
    public static readonly TimeSpan MaxAttemptTimeout = TimeSpan.FromMinutes(2);

    public static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(500);

    /// <summary>Enough for one chunk on most connections, and short enough to notice a dead silo soon.</summary>
    private static readonly TimeSpan FirstAttemptTimeout = TimeSpan.FromSeconds(8);

    /// <summary>The attempts that are made even where waiting will not help, as with a wrong certificate.</summary>
    private const int MinAttempts = 3;

    private readonly RetryPolicy _retry = new(RetryDelay, time);
    private volatile bool _hasAnswered;
    private int _awaitedJobs;

    /// <summary>The last note about a failure. It is cleared when a call that had failed succeeds.</summary>
    private string? _lastFailureNote;

    /// <summary>
    /// Runs work that waits for an accepted job. Meanwhile every call warns of a full or refusing store and retries,
    /// because to end the command would abandon that job, and a study would cancel its other jobs.
    /// </summary>
    public async Task<T> WhileAwaitingJobAsync<T>(Func<Task<T>> work)
    {
        Interlocked.Increment(ref _awaitedJobs);
        try
        {
            return await work();
        }
        finally
        {
            Interlocked.Decrement(ref _awaitedJobs);
        }
    }

    /// <exception cref="InputException">The cluster refused the request itself.</exception>
    /// <exception cref="RunException">
    /// The cluster is full, its Redis refuses the call, or it cannot be reached.
    /// </exception>
    public async Task<T> CallAsync<T>(
        Func<IJobService, CancellationToken, Task<T>> call,
        CancellationToken cancellation
    )
    {
        var state = new CallState(time.GetTimestamp());
        try
        {
            return await _retry.RunAsync(
                () => AttemptAsync(call, state, cancellation),
                exception => ShouldRetry(exception, state, cancellation),
                cancellation
            );
        }
        catch (RefusedException refused) when (IsStoreRefusal(refused))
        {
            throw new RunException(refused.Message, refused);
        }
        catch (RefusedException refused) when (!IsTransient(refused))
        {
            throw new InputException(refused.Message, refused);
        }
        catch (Exception exception) when (!cancellation.IsCancellationRequested && IsTransient(exception))
        {
            throw new RunException(Describe(exception), exception);
        }
    }

    /// <summary>The same, for a call that has no result.</summary>
    public Task CallAsync(Func<IJobService, CancellationToken, Task> call, CancellationToken cancellation) =>
        CallAsync(
            async (service, stop) =>
            {
                await call(service, stop);
                return true;
            },
            cancellation
        );

    private async Task<T> AttemptAsync<T>(
        Func<IJobService, CancellationToken, Task<T>> call,
        CallState state,
        CancellationToken cancellation
    )
    {
        state.Attempts++;
        var isRetry = state.Attempts > 1;
        var service = await transport.GetServiceAsync(isRetry, cancellation);
        using var timeout = new CancellationTokenSource(state.AttemptTimeout, time);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, timeout.Token);
        try
        {
            var answer = await call(service, stop.Token).WaitAsync(stop.Token);
            _hasAnswered = true;
            if (isRetry)
                NoteRecovery();
            return answer;
        }
        catch (Exception) when (timeout.IsCancellationRequested && _hasAnswered)
        {
            // The cluster has answered before, so the connection may only be slow.
            if (2 * state.AttemptTimeout <= MaxAttemptTimeout)
                state.AttemptTimeout *= 2;
            throw;
        }
    }

    private bool ShouldRetry(Exception exception, CallState state, CancellationToken cancellation)
    {
        if (exception is RefusedException refused && IsStoreRefusal(refused))
            return ShouldWaitForStore(refused, state);
        return !cancellation.IsCancellationRequested
            && IsTransient(exception)
            && ShouldWaitForCluster(exception, state);
    }

    private bool ShouldWaitForStore(RefusedException refused, CallState state)
    {
        if (Volatile.Read(ref _awaitedJobs) == 0 || time.GetElapsedTime(state.StartedAt) > RetryLimits.AfterContact)
            return false;
        NoteFailure($"warning: {refused.Message} {DescribeRetries(RetryLimits.AfterContact)}");
        return true;
    }

    private bool ShouldWaitForCluster(Exception exception, CallState state)
    {
        state.ClusterExists |= transport.HasFoundSilo || ShowsThatClusterExists(exception);
        var limit = RetryLimitFor(exception, state.ClusterExists);
        if (state.Attempts >= MinAttempts && time.GetElapsedTime(state.StartedAt) > limit)
            return false;
        // One failure is not worth a note.
        if (state.Attempts == 1)
            return true;
        if (_hasAnswered)
        {
            NoteFailure($"The cluster does not answer. {DescribeRetries(limit)}");
        }
        else if (state.ClusterExists)
        {
            NoteFailure(
                $"The cluster at {transport.Address} is not ready. Trying for {limit.TotalMinutes:0.#} minutes."
            );
        }
        return true;
    }

    private TimeSpan RetryLimitFor(Exception exception, bool clusterExists)
    {
        var limit = TimeSpan.Zero;
        if (_hasAnswered)
            limit = RetryLimits.AfterContact;
        else if (clusterExists)
            limit = RetryLimits.ForTakeover;
        if (limit < transport.ConnectTimeout && !IsProtocolMismatch(exception))
            limit = transport.ConnectTimeout;
        return limit;
    }

    private static bool IsStoreRefusal(RefusedException refused) =>
        refused.Refusal is Refusal.Full or Refusal.StoreRefuses;

    private static bool IsTransient(Exception exception) =>
        exception
            is RefusedException { Refusal: Refusal.Unavailable }
                or NotConnectedException
                or HttpRequestException
                or IOException
                or OrleansException
                or TimeoutException
                or OperationCanceledException;

    /// <summary>
    /// True where something listens at the address, but fails the TLS handshake or does not speak HTTP.
    /// </summary>
    private static bool IsProtocolMismatch(Exception exception) =>
        exception
            is HttpRequestException
            {
                HttpRequestError: HttpRequestError.SecureConnectionError or HttpRequestError.InvalidResponse,
            };

    /// <summary>True where the error came from a silo or its load balancer, or Redis lists a live silo.</summary>
    private static bool ShowsThatClusterExists(Exception exception) =>
        exception is RefusedException or NotConnectedException { ClusterExists: true };

    private static string DescribeRetries(TimeSpan limit) =>
        $"Trying for {limit.TotalMinutes:0.#} minutes; jobs that it has accepted are safe.";

    private string Describe(Exception exception)
    {
        if (exception is NotConnectedException)
            return exception.Message;
        var cause = exception switch
        {
            HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError } =>
                $"{exception.InnerException?.Message} If a private authority signed its certificate, "
                    + "set STOPEGRID_HTTP_CA to that authority's PEM file.",
            HttpRequestException => $"{exception.GetBaseException().Message.TrimEnd('.')}. "
                + "Check that a silo is running, its address, and whether it is http or https.",
            OperationCanceledException => "The call timed out.",
            _ => exception.Message,
        };
        return $"The cluster at {transport.Address} does not answer. {cause}";
    }

    /// <summary>Writes a note, unless this or another call has just written the same one.</summary>
    private void NoteFailure(string text)
    {
        var previous = Interlocked.Exchange(ref _lastFailureNote, text);
        if (previous != text)
            note(text);
    }

    private void NoteRecovery()
    {
        var previous = Interlocked.Exchange(ref _lastFailureNote, null);
        if (previous is not null)
            note("The cluster answers again.");
    }

    /// <summary>What the attempts of one call have found so far.</summary>
    private sealed class CallState(long startedAt)
    {
        /// <summary>The timestamp of the first attempt.</summary>
        public long StartedAt => startedAt;

        public int Attempts { get; set; }

        public TimeSpan AttemptTimeout { get; set; } = FirstAttemptTimeout;

        public bool ClusterExists { get; set; }
    }
}
