using System.Diagnostics;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Remote;

/// <summary>
/// Makes calls to a desk, each with a time-out of its own, since a call to a silo that has died may never fail.
/// </summary>
/// <param name="note">Told when the cluster stops answering, and when it is back.</param>
internal sealed class Caller(ITransport way, Action<string> note)
{
    public static readonly TimeSpan LongestCall = TimeSpan.FromMinutes(2);

    private static readonly TimeSpan ShortestCall = TimeSpan.FromSeconds(8);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    /// <summary>All that is tried where waiting will not help, as with a wrong certificate.</summary>
    private const int MinTries = 3;

    private volatile bool _reached;
    private int _jobsAwaited;

    /// <summary>What the user was last told of a fault, until a call that met one goes through.</summary>
    private string? _told;

    /// <summary>
    /// Runs work that waits for an accepted job. Meanwhile a full or refusing store is named and then waited for, in
    /// any call: to end the command would abandon that job, and a study would cancel its others.
    /// </summary>
    public async Task<T> WhileAwaitingJobAsync<T>(Func<Task<T>> work)
    {
        Interlocked.Increment(ref _jobsAwaited);
        try
        {
            return await work();
        }
        finally
        {
            Interlocked.Decrement(ref _jobsAwaited);
        }
    }

    /// <exception cref="InputException">The cluster turned down what was asked.</exception>
    /// <exception cref="RunException">
    /// The cluster is full, its Redis refuses the call, or it cannot be reached.
    /// </exception>
    public async Task<T> CallAsync<T>(
        Func<IJobService, CancellationToken, Task<T>> call,
        CancellationToken cancellation
    )
    {
        var clock = Stopwatch.StartNew();
        var allowed = ShortestCall;
        var clusterIsThere = false;
        for (var tries = 1; ; tries++)
        {
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            try
            {
                var desk = await way.DeskAsync(afresh: tries > 1, cancellation);
                limit.CancelAfter(allowed);
                var answer = await call(desk, limit.Token).WaitAsync(limit.Token);
                _reached = true;
                if (tries > 1 && Interlocked.Exchange(ref _told, null) is not null)
                    note("The cluster answers again.");
                return answer;
            }
            catch (RefusedException refused) when (refused.Refusal is Refusal.Full or Refusal.StoreRefuses)
            {
                if (Volatile.Read(ref _jobsAwaited) == 0 || clock.Elapsed > Patience.AfterContact)
                    throw new RunException(refused.Message, refused);
                Tell($"warning: {refused.Message} {Trying(Patience.AfterContact)}");
            }
            catch (RefusedException refused) when (refused.Refusal != Refusal.Unavailable)
            {
                throw new InputException(refused.Message, refused);
            }
            catch (Exception exception) when (!cancellation.IsCancellationRequested && MayPass(exception))
            {
                clusterIsThere |= way.HasFoundSilo || ShowsCluster(exception);
                var patience = PatienceWith(exception, clusterIsThere);
                if (tries >= MinTries && clock.Elapsed > patience)
                    throw new RunException(Describe(exception), exception);
                if (tries > 1 && _reached)
                    Tell($"The cluster does not answer. {Trying(patience)}");
                else if (tries > 1 && clusterIsThere)
                    Tell($"The cluster at {way.Name} is not ready. Trying for {patience.TotalMinutes:0.#} minutes.");
                // A slow line needs longer.
                if (_reached && limit.IsCancellationRequested && allowed * 2 <= LongestCall)
                    allowed *= 2;
            }
            await Task.Delay(Pause, cancellation);
        }
    }

    public Task CallAsync(Func<IJobService, CancellationToken, Task> call, CancellationToken cancellation) =>
        CallAsync(
            async (desk, stop) =>
            {
                await call(desk, stop);
                return true;
            },
            cancellation
        );

    private static bool MayPass(Exception exception) =>
        exception
            is RefusedException
                or NotConnectedException
                or HttpRequestException
                or IOException
                or OrleansException
                or TimeoutException
                or OperationCanceledException;

    /// <summary>True where a silo, or a load balancer for silos, gave the fault.</summary>
    private static bool ShowsCluster(Exception exception) =>
        exception is RefusedException or NotConnectedException { ClusterIsThere: true };

    private static string Trying(TimeSpan patience) =>
        $"Trying for {patience.TotalMinutes:0.#} minutes; jobs that it has accepted are safe.";

    private static string Explain(Exception exception) =>
        exception switch
        {
            HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError } =>
                $"{exception.InnerException?.Message} If a private authority signed its certificate, set STOPEGRID_HTTP_CA to that authority's PEM file.",
            HttpRequestException =>
                $"{exception.GetBaseException().Message.TrimEnd('.')}. Check that a silo is running, its address, and whether it is http or https.",
            OperationCanceledException => "The call timed out.",
            _ => exception.Message,
        };

    private TimeSpan PatienceWith(Exception exception, bool clusterIsThere)
    {
        var patience = clusterIsThere ? Patience.ForTakeover : TimeSpan.Zero;
        if (_reached)
            patience = Patience.AfterContact;
        var isHopeless =
            exception is HttpRequestException
            {
                HttpRequestError: HttpRequestError.SecureConnectionError or HttpRequestError.InvalidResponse,
            };
        return isHopeless || patience > way.ConnectPatience ? patience : way.ConnectPatience;
    }

    private string Describe(Exception exception) =>
        exception is NotConnectedException
            ? exception.Message
            : $"The cluster at {way.Name} does not answer. {Explain(exception)}";

    private void Tell(string news)
    {
        if (Interlocked.Exchange(ref _told, news) != news)
            note(news);
    }
}
