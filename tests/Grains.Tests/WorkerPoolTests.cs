using Microsoft.Extensions.Time.Testing;
using StopeGrid.Grains.Scheduling;

namespace StopeGrid.Grains.Tests;

public class WorkerPoolTests
{
    private static CancellationToken Test => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Jobs_share_a_worker_by_time_however_many_pieces_each_has_waiting()
    {
        var clock = new FakeTimeProvider();
        var order = "";
        using var pool = new WorkerPool(new WorkOptions { Workers = 1 }, clock, CancellationToken.None);
        using var queued = new ManualResetEventSlim();
        Task Piece(string job, double seconds) =>
            pool.RunAsync(
                job,
                stop =>
                {
                    queued.Wait(stop);
                    clock.Advance(TimeSpan.FromSeconds(seconds));
                    return order += job;
                },
                Test
            );

        Task[] pieces =
        [
            .. Enumerable.Range(0, 4).Select(_ => Piece("L", 2.6)),
            .. Enumerable.Range(0, 6).Select(_ => Piece("s", 1)),
        ];
        queued.Set();
        await Task.WhenAll(pieces);

        Assert.Equal("LsssLsssLL", order);
    }

    [Fact]
    public async Task A_stopping_silo_hands_back_waiting_pieces_and_then_running_ones()
    {
        using var stopping = new CancellationTokenSource();
        using var pool = new WorkerPool(
            new WorkOptions { Workers = 1, Drain = TimeSpan.FromMilliseconds(50) },
            TimeProvider.System,
            stopping.Token
        );
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var running = pool.RunAsync("job", stop => started.TrySetResult() && stop.WaitHandle.WaitOne(), Test);
        var waiting = pool.RunAsync("job", _ => true, Test);
        await started.Task;
        Assert.Equal(1, pool.Busy);

        await stopping.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
        Assert.True(await running);
    }
}
