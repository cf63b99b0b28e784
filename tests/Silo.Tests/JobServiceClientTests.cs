using StopeGrid.Jobs;
using StopeGrid.Remote;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>When a client retries and when it gives up, by a fake clock. No call here leaves the process.</summary>
public class JobServiceClientTests
{
    /// <summary>One more than a client makes where nothing shows that a cluster is there.</summary>
    private const int FailingCalls = 4;

    private static readonly StubTransport Silent = new(HasFoundSilo: false, ConnectTimeout: TimeSpan.Zero);

    private readonly DelaySkippingClock _clock = new(JobServiceClient.RetryDelay);
    private readonly List<string> _notes = [];

    [Fact]
    public async Task Calls_that_time_out_are_repeated_only_once_a_silo_has_accepted_the_connection()
    {
        var connected = CreateClient(Silent with { HasFoundSilo = true });

        Assert.Equal(FailingCalls + 1, await CountCallsAsync(connected, new TimeoutException()));
        await Assert.ThrowsAsync<RunException>(() => CountCallsAsync(CreateClient(Silent), new TimeoutException()));
    }

    [Fact]
    public async Task A_load_balancer_with_no_silo_is_waited_for_and_a_wrong_certificate_is_not()
    {
        var noSilo = new RefusedException(Refusal.Unavailable, "HTTP 502");
        var wrongCertificate = new HttpRequestException(HttpRequestError.SecureConnectionError);
        var longWait = CreateClient(Silent with { ConnectTimeout = TimeSpan.FromHours(1) });

        Assert.Equal(FailingCalls + 1, await CountCallsAsync(CreateClient(Silent), noSilo));
        await Assert.ThrowsAsync<RunException>(() => CountCallsAsync(longWait, wrongCertificate));
    }

    [Theory]
    [InlineData(false, false, 20, null)]
    [InlineData(true, false, 120, "The cluster at stub is not ready. Trying for 2 minutes.")]
    [InlineData(
        true,
        true,
        600,
        "The cluster does not answer. Trying for 10 minutes; jobs that it has accepted are safe."
    )]
    public async Task How_long_a_client_retries_depends_on_what_it_has_seen(
        bool hasFoundSilo,
        bool hasAnswered,
        int seconds,
        string? note
    )
    {
        var client = CreateClient(new StubTransport(hasFoundSilo, TimeSpan.FromSeconds(20)));
        if (hasAnswered)
            await CountCallsAsync(client, new IOException(), failures: 0);

        var exception = await Assert.ThrowsAsync<RunException>(() =>
            CountCallsAsync(client, new IOException("Reset."), failures: int.MaxValue)
        );

        Assert.Equal("The cluster at stub does not answer. Reset.", exception.Message);
        Assert.Equal(TimeSpan.FromSeconds(seconds) + JobServiceClient.RetryDelay, _clock.Elapsed);
        Assert.Equal(note, _notes.SingleOrDefault());
    }

    [Fact]
    public async Task A_full_store_ends_a_call_at_once_unless_a_job_is_awaited()
    {
        var client = CreateClient(Silent);
        var full = new RefusedException(Refusal.Full, "It is full.");

        await Assert.ThrowsAsync<RunException>(() => CountCallsAsync(client, full));
        Assert.Equal(TimeSpan.Zero, _clock.Elapsed);

        Assert.Equal(FailingCalls + 1, await client.WhileAwaitingJobAsync(() => CountCallsAsync(client, full)));
        Assert.StartsWith("warning: It is full. Trying for 10 minutes", _notes[0]);
        Assert.Equal(["The cluster answers again."], _notes[1..]);
    }

    [Fact]
    public async Task An_attempt_that_times_out_is_given_twice_as_long_next_time_up_to_a_limit()
    {
        var client = CreateClient(Silent);
        await CountCallsAsync(client, new IOException(), failures: 0);
        List<int> timeouts = [];

        await client.CallAsync(HangAsync, TestCancellation);

        Assert.Equal([8, 16, 32, 64, 64], timeouts);

        Task HangAsync(IJobService service, CancellationToken timeout)
        {
            if (timeouts.Count == 5)
                return Task.CompletedTask;
            var seconds = 0;
            for (; !timeout.IsCancellationRequested; seconds++)
                _clock.Advance(TimeSpan.FromSeconds(1));
            timeouts.Add(seconds);
            return Task.FromCanceled(timeout);
        }
    }

    [Fact]
    public async Task Cancelling_while_a_call_is_being_retried_is_reported_as_a_cancellation()
    {
        var client = CreateClient(Silent);
        using var cancellation = new CancellationTokenSource();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            client.WhileAwaitingJobAsync(() => client.CallAsync(CancelAndFail, cancellation.Token))
        );

        Task<int> CancelAndFail(IJobService service, CancellationToken timeout)
        {
            cancellation.Cancel();
            throw new RefusedException(Refusal.Full, "It is full.");
        }
    }

    /// <summary>Makes a call whose first attempts fail, and returns the number of attempts.</summary>
    private static Task<int> CountCallsAsync(JobServiceClient client, Exception exception, int failures = FailingCalls)
    {
        var calls = 0;
        return client.CallAsync(Attempt, TestCancellation);

        Task<int> Attempt(IJobService service, CancellationToken timeout)
        {
            calls++;
            return calls > failures ? Task.FromResult(calls) : Task.FromException<int>(exception);
        }
    }

    private JobServiceClient CreateClient(StubTransport transport) => new(transport, _notes.Add, _clock);

    private sealed record StubTransport(bool HasFoundSilo, TimeSpan ConnectTimeout) : ITransport
    {
        public string Address => "stub";

        public Task<IJobService> GetServiceAsync(bool isRetry, CancellationToken cancellation) =>
            Task.FromResult<IJobService>(null!);

        public ValueTask DisposeAsync() => default;
    }
}
