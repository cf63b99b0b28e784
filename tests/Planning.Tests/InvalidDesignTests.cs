using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests;

/// <summary>Planning and verification both refuse an invalid design before they do any work.</summary>
public sealed class InvalidDesignTests
{
    private const string Message = "search.effort is NaN. Give a number from 0.01 up to 100.";

    private static readonly Design Invalid = Deposits.Design with
    {
        Search = new SearchSettings { Effort = double.NaN },
    };

    [Fact]
    public async Task The_planner_refuses_it()
    {
        var cancellation = TestContext.Current.CancellationToken;

        var exception = await Assert.ThrowsAsync<InputException>(() =>
            MinePlanner.PlanAsync(
                Deposits.Lens(),
                Invalid,
                executor: null!,
                deadline: null,
                progress: null,
                cancellation
            )
        );

        Assert.Equal(Message, exception.Message);
    }

    [Fact]
    public void The_check_refuses_it()
    {
        var exception = Assert.Throws<InputException>(() => new LayoutCheck(Deposits.Lens(), Invalid));

        Assert.Equal(Message, exception.Message);
    }
}
