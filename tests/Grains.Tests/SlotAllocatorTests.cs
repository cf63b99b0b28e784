using System.Net;
using CsCheck;
using Microsoft.Extensions.Time.Testing;
using StopeGrid.Fixtures;
using StopeGrid.Grains.Scheduling;

namespace StopeGrid.Grains.Tests;

public class SlotAllocatorTests
{
    private readonly List<SiloInfo> _members = [];
    private readonly FakeTimeProvider _clock = new();
    private readonly SlotAllocator _slots;

    public SlotAllocatorTests() => _slots = new SlotAllocator(() => _members, _clock);

    internal static SiloAddress Silo(int number) => SiloAddress.New(IPAddress.Loopback, number + 1, 1);

    [Fact]
    public Task A_burst_fills_every_worker_once_and_the_rest_wait() =>
        Gen.Int[0, 5]
            .Array[1, 6]
            .ForAllAsync(
                async workers =>
                {
                    var slots = new SlotAllocator(
                        () => workers.Select((count, n) => new SiloInfo(Silo(n), count, SiloDirectory.Release)),
                        _clock
                    );
                    slots.Refresh();
                    var asked = Enumerable
                        .Range(0, 40)
                        .Select(_ => slots.TakeAsync(isShort: false, CancellationToken.None))
                        .ToList();
                    var granted = await Task.WhenAll(asked.Take(workers.Sum()));
                    Assert.Equal(workers, workers.Select((_, n) => granted.Count(Silo(n).Equals)));
                    Assert.Equal(workers.Sum(), slots.Taken);
                },
                cases: 50
            );

    [Fact]
    public async Task A_silo_that_joins_takes_waiting_pieces_unless_it_is_of_another_release()
    {
        var piece = Take();
        Join(0, "another");
        Assert.Equal(0, _slots.Taken);
        Join(1, SiloDirectory.Release);
        Assert.Equal(Silo(1), await piece);
    }

    [Fact]
    public async Task A_silo_that_lost_a_piece_is_passed_over_for_a_while()
    {
        Join(0, SiloDirectory.Release);
        _slots.Release(await Take(), answered: false);
        var next = Take();
        Assert.Equal(0, _slots.Taken);
        _clock.Advance(TimeSpan.FromSeconds(1));
        _slots.Refresh();
        Assert.Equal(Silo(0), await next);
    }

    [Fact]
    public async Task A_cancelled_piece_takes_no_slot()
    {
        using var cancelled = new CancellationTokenSource();
        var first = _slots.TakeAsync(isShort: false, cancelled.Token);
        var second = Take();
        await cancelled.CancelAsync();
        Join(0, SiloDirectory.Release);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        Assert.Equal((Silo(0), 1), (await second, _slots.Taken));
    }

    private Task<SiloAddress> Take() => _slots.TakeAsync(isShort: false, TestContext.Current.CancellationToken);

    private void Join(int silo, string release)
    {
        _members.Add(new SiloInfo(Silo(silo), 1, release));
        _slots.Refresh();
    }
}
