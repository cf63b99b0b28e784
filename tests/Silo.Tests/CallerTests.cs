using StopeGrid.Jobs;
using StopeGrid.Remote;
using static StopeGrid.Silo.Tests.Rig.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>When a client that has had no answer yet gives up. No call here leaves the process.</summary>
public class CallerTests
{
    /// <summary>One more than a client makes where nothing shows that a cluster is there.</summary>
    private const int FailingCalls = 4;

    [Fact]
    public async Task Calls_that_time_out_are_repeated_only_once_a_silo_has_accepted_the_connection()
    {
        var connected = CallAsync(new StubWay(HasFoundSilo: true, TimeSpan.Zero), new TimeoutException());
        await Assert.ThrowsAsync<RunException>(() =>
            CallAsync(new StubWay(HasFoundSilo: false, TimeSpan.Zero), new TimeoutException())
        );
        Assert.Equal(FailingCalls + 1, await connected);
    }

    [Fact]
    public async Task A_load_balancer_with_no_silo_is_waited_for_and_a_wrong_certificate_is_not()
    {
        var balanced = CallAsync(
            new StubWay(HasFoundSilo: false, TimeSpan.Zero),
            new RefusedException(Refusal.Unavailable, "HTTP 502")
        );
        await Assert.ThrowsAsync<RunException>(() =>
            CallAsync(
                new StubWay(HasFoundSilo: false, TimeSpan.FromHours(1)),
                new HttpRequestException(HttpRequestError.SecureConnectionError)
            )
        );
        Assert.Equal(FailingCalls + 1, await balanced);
    }

    /// <returns>How many calls it took.</returns>
    private static Task<int> CallAsync(StubWay way, Exception exception)
    {
        var calls = 0;
        return new Caller(way, _ => { }).CallAsync(
            (_, _) => ++calls > FailingCalls ? Task.FromResult(calls) : throw exception,
            Test
        );
    }

    private sealed record StubWay(bool HasFoundSilo, TimeSpan ConnectPatience) : ITransport
    {
        public string Name => "stub";

        public Task<IJobService> DeskAsync(bool afresh, CancellationToken cancellation) =>
            Task.FromResult<IJobService>(null!);

        public ValueTask DisposeAsync() => default;
    }
}
