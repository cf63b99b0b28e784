using StopeGrid.Baselines;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Searching.Spacing;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests.Scenarios;

/// <summary>The planner's options, alone and together, judged by the layout check and against the baselines.</summary>
[Trait("Tier", "Slow")]
public sealed class ScenarioTests
{
    [Theory]
    [InlineData("zone, cover, drifts, overbreak")]
    [InlineData("lease, free floors")]
    [InlineData("column zone, no pillars")]
    [InlineData("greatest waste, least tonnage")]
    [InlineData("wide pillars, best origin, smooth")]
    [InlineData("one height, flat walls, rho")]
    [InlineData("huge stopes")]
    [InlineData("tiny stopes")]
    [InlineData("rotated, listed levels")]
    [InlineData("tilted, flow")]
    [InlineData("sub-blocked, 20 m levels")]
    [InlineData("flat blocks, narrow, rough")]
    [InlineData("vein, lean, no pillars")]
    [InlineData("vein, zone, drifts")]
    [InlineData("two veins, lean, free floors")]
    [InlineData("two veins, lean, 20 m levels, zone")]
    [InlineData("vein, model cover, least grade")]
    [InlineData("patches, best origin, least grade, upright walls")]
    [InlineData("vein, lease, greatest waste, upright walls, smooth")]
    public async Task The_layout_is_valid_and_beats_greedy_boxes(string scenario)
    {
        var (layout, comparison) = await PlanValidLayoutAsync(scenario);

        Assert.InRange(
            layout.Value,
            (await comparison.RunAsync(Method.GreedyBoxes, null!)).Value,
            comparison.ComputeUpperBound()
        );
    }

    /// <summary>Boxes are no yardstick here: they cannot keep these rules, or they fit the blocks exactly.</summary>
    [Theory]
    [InlineData("vein, funnel, lean, free floors")]
    [InlineData("patches, 20 m levels, lean, rings, coarse cells")]
    [InlineData("least grade, upright walls")]
    [InlineData("all core")]
    [InlineData("big blocks")]
    [InlineData("vein, model cover, lean, smooth")]
    [InlineData("vein, zone, model cover, wide pillars, upright walls")]
    [InlineData("two veins, lean, mip, coarse cells")]
    [InlineData("given, mip, coarse cells")]
    public async Task The_layout_is_valid(string scenario) => await PlanValidLayoutAsync(scenario);

    [Fact]
    public async Task Found_raises_are_added_round_the_given_ones()
    {
        var given = (await PlanValidLayoutAsync("given")).Layout;
        var mixed = (await PlanValidLayoutAsync("given, more raises")).Layout;

        Assert.Equal(Scenario.Of("given").Design.Raises, given.Stopes.Select(stope => stope.Raise));
        Assert.ProperSubset(
            mixed.Stopes.Select(stope => stope.Raise).ToHashSet(),
            given.Stopes.Select(stope => stope.Raise).ToHashSet()
        );
    }

    [Fact]
    public async Task The_pillar_between_two_veins_dips_with_them()
    {
        var stopes = (await PlanValidLayoutAsync("two veins, lean, full effort"))
            .Layout.Stopes.Select(stope => Footprint.Of(stope.Solid.Vertices))
            .ToList();

        // Two stopes of one level overlap in plan, so no upright pillar could part them.
        Assert.Contains(stopes, a => stopes.Exists(b => a != b && a.Floor == b.Floor && a.Separation(b).Gap < 0));
    }

    [Fact]
    public async Task A_core_whose_corners_pass_the_radius_is_refused()
    {
        var (model, design) = Scenario.Of("all core, coarse cells");

        Assert.Contains(
            "raise the radius to 8.39 m",
            (await Assert.ThrowsAsync<InputException>(() => InlineExecutor.PlanAsync(model, design))).Message
        );
    }

    private static async Task<(MineLayout Layout, Comparison Comparison)> PlanValidLayoutAsync(string scenario)
    {
        var (model, design) = Scenario.Of(scenario);
        var layout = await InlineExecutor.PlanAsync(model, design);
        Assert.Empty(LayoutCheck.Run(model, design, layout).Violations);
        Assert.NotEmpty(layout.Stopes);
        return (layout, new Comparison(model, design, 1, TestContext.Current.CancellationToken));
    }
}
