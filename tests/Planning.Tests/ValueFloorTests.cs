using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Raises.Rules;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests;

/// <summary>
/// Guards what the layouts of the benchmark deposits are worth at the default effort. Raise a floor when the search
/// improves, and never lower one.
/// </summary>
[Trait("Tier", "Slow")]
public sealed class ValueFloorTests
{
    /// <param name="floor">
    /// About 1% under the lowest value of three search seeds. A processor with another vector width rounds differently,
    /// which acts as another seed would.
    /// </param>
    [Theory]
    [InlineData("lenses", 27_700_000)]
    [InlineData("vein", 28_600_000)]
    [InlineData("massive", 24_000_000)]
    public async Task A_valid_layout_is_worth_at_least_its_floor(string name, double floor)
    {
        var deposit = BenchmarkDeposits.All.Single(deposit => deposit.Name == name);
        var model = deposit.Generate(1);
        var design = Deposits.Design.WithRadial(rules => rules with { MaxLean = deposit.MaxLean }) with
        {
            Search = new SearchSettings(),
        };

        var layout = await InlineExecutor.PlanAsync(model, design);

        var result = LayoutCheck.Run(model, design, layout);
        Assert.Empty(result.Violations);
        Assert.True(result.Value >= floor, $"The layout is worth {result.Value:N0}, and its floor is {floor:N0}.");
    }
}
