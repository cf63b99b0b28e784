using System.Diagnostics;
using StopeGrid.Grains.Jobs;
using StopeGrid.Mining;
using StopeGrid.Silo.Jobs;

namespace StopeGrid.Silo.Remote;

/// <summary>Makes calls to a desk, each with a time-out of its own, since a call to a silo that has died may never fail.</summary>
/// <param name="note">Told when the cluster stops answering, and when it is back.</param>
internal sealed class Caller(IWayIn way, Action<string> note)
{
    public static readonly TimeSpan LongestCall = TimeSpan.FromMinutes(2);

    private static readonly TimeSpan ShortestCall = TimeSpan.FromSeconds(8);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    /// <summary>
    /// A cluster that has answered once is waited for while it restarts. One that never has is more likely a wrong address.
    /// </summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private const int FirstTries = 3;

    private volatile bool _reached;
    private int _away;

    /// <exception cref="InputException">The cluster turned down what was asked.</exception>
    /// <exception cref="RunException">The cluster is full, or cannot be reached.</exception>
    public async Task<T> CallAsync<T>(Func<IJobDesk, CancellationToken, Task<T>> call, CancellationToken cancellation)
    {
        var (clock, allowed) = (Stopwatch.StartNew(), ShortestCall);
        for (var tries = 1; ; tries++)
        {
            var desk = await way.DeskAsync(afresh: tries > 1, cancellation);
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            limit.CancelAfter(allowed);
            try
            {
                var answer = await call(desk, limit.Token).WaitAsync(limit.Token);
                _reached = true;
                if (Interlocked.Exchange(ref _away, 0) == 1)
                    note("The cluster answers again.");
                return answer;
            }
            catch (RefusedException refused) when (refused.Refusal != Refusal.Unavailable)
            {
                throw refused.Refusal == Refusal.Full
                    ? new RunException(refused.Message, refused)
                    : new InputException(refused.Message, refused);
            }
            catch (Exception fault) when (!cancellation.IsCancellationRequested && MayPass(fault))
            {
                if (_reached ? clock.Elapsed > Patience : tries == FirstTries)
                    throw new RunException($"The cluster at {way.Name} does not answer. {Explain(fault)}", fault);
                if (_reached && tries > 1 && Interlocked.Exchange(ref _away, 1) == 0)
                    note($"The cluster does not answer. Trying for {Patience.TotalMinutes} minutes; jobs that it has accepted are safe.");
                // A slow line needs longer.
                if (_reached && limit.IsCancellationRequested && allowed * 2 <= LongestCall)
                    allowed *= 2;
                await Task.Delay(Pause, cancellation);
            }
        }
    }

    public Task CallAsync(Func<IJobDesk, CancellationToken, Task> call, CancellationToken cancellation) => CallAsync(
        async (desk, stop) =>
        {
            await call(desk, stop);
            return true;
        },
        cancellation);

    private static bool MayPass(Exception fault) =>
        fault is RefusedException or HttpRequestException or IOException or OrleansException or TimeoutException or OperationCanceledException;

    private static string Explain(Exception fault) => fault switch
    {
        HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError } =>
            $"{fault.InnerException?.Message} If a private authority signed its certificate, set STOPEGRID_HTTP_CA to that authority's PEM file.",
        HttpRequestException =>
            $"{fault.GetBaseException().Message.TrimEnd('.')}. Check that a silo is running, its address, and whether it is http or https.",
        OperationCanceledException => "The call timed out.",
        _ => fault.Message,
    };
}
