using StopeGrid.Grains.Jobs;
using StopeGrid.Grains.Pieces;
using StopeGrid.Jobs;

namespace StopeGrid.Grains.Tests;

public class RetryBudgetTests
{
    private readonly RetryBudget _tries = new("raise-7");

    [Fact]
    public void A_piece_that_is_handed_back_is_not_blamed()
    {
        for (var n = 0; n < 2 * RetryBudget.MaxBrokenCalls; n++)
            _tries.Count(new WorkReply { Status = WorkStatus.Declined }, SlotAllocatorTests.Silo(n));
        var failed = new WorkReply { Status = WorkStatus.Failed, Reason = "No good." };
        _tries.Count(failed, SlotAllocatorTests.Silo(0));
        _tries.Count(failed, SlotAllocatorTests.Silo(0));
        Assert.Equal(
            "raise-7 failed 3 times. No good.",
            Assert.Throws<RunException>(() => _tries.Count(failed, SlotAllocatorTests.Silo(0))).Message
        );
    }

    [Fact]
    public void A_piece_that_brings_down_silo_after_silo_is_given_up()
    {
        var lost = new WorkReply { Status = WorkStatus.Declined, Exception = new SiloUnavailableException() };
        foreach (var silo in (int[])[0, 0, 0, 1, 2, 3, 3])
            _tries.Count(lost, SlotAllocatorTests.Silo(silo));
        Assert.StartsWith(
            "5 silos died",
            Assert.Throws<RunException>(() => _tries.Count(lost, SlotAllocatorTests.Silo(4))).Message
        );
    }
}
