using StopeGrid.Baselines;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Tests.Scenarios;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Planning.Tests.Baselines;

[Trait("Tier", "Slow")]
public sealed class ComparisonTests
{
    [Fact]
    public async Task Each_better_method_is_worth_more_on_a_dipping_vein()
    {
        var (model, design) = Scenario.Of("vein, lean");

        var results = await RunAsync(model, design, Method.GreedyBoxes, Method.OptimisedBoxes, Method.FittedBoxes);
        var bound = new Comparison(model, design, 1, TestContext.Current.CancellationToken).ComputeUpperBound();

        double[] values = [.. results.Select(result => result.Value), bound];
        Assert.Equal(values.Order(), values);
        Assert.True(values[2] > 1.2 * values[1], $"Fitted boxes are worth {values[2]}, and upright ones {values[1]}.");
    }

    [Theory]
    [InlineData("zone, cover, drifts")]
    [InlineData("lease, free floors")]
    [InlineData("column zone, no pillars")]
    [InlineData("least grade, greatest waste, least tonnage")]
    [InlineData("rotated, listed levels")]
    [InlineData("sub-blocked, best origin")]
    [InlineData("vein, lean, 20 m levels")]
    [InlineData("stability graph")]
    public async Task Boxes_keep_to_the_rules(string scenario)
    {
        var (model, design) = Scenario.Of(scenario);
        var method = design.Radial.MaxLean > 0 ? Method.FittedBoxes : Method.OptimisedBoxes;

        var boxes = Assert.Single(await RunAsync(model, design, method));

        Assert.Empty(boxes.BrokenRules);
        Assert.True(boxes is { IsMineable: true, Value: > 0 });
    }

    [Fact]
    public async Task A_rule_that_boxes_cannot_keep_is_reported_as_broken()
    {
        var (model, design) = Scenario.Of("funnel");

        var boxes = Assert.Single(await RunAsync(model, design, Method.GreedyBoxes));

        Assert.Equal([Rule.Funnel], boxes.BrokenRules);
        Assert.False(boxes.IsMineable);
    }

    [Fact]
    public async Task The_floating_stope_takes_in_waste_that_the_neighbourhood_leaves()
    {
        // A body of 20 m by 20 m by 25 m at 108 a cubic metre, in rock at -135. The smallest box is 7.5 m by 7.5 m,
        // and still pays when it extends one step outside the body.
        var model = Deposits.Of(new Point3(20, 20, 25), new Point3(2.5, 2.5, 2.5), _ => 1);

        var envelopes = await RunAsync(model, Deposits.Design, Method.FloatingStope, Method.Neighbourhood);

        Assert.Equal(25 * (400 * 108 - 4 * 20 * 2.5 * 135), envelopes[0].Value, tolerance: 1);
        Assert.Equal(25 * 400 * 108, envelopes[1].Value, tolerance: 1);
        Assert.DoesNotContain(envelopes, envelope => envelope.IsMineable);
    }

    [Fact]
    public async Task Barren_rock_is_worth_nothing_by_any_method()
    {
        var model = Deposits.Of(new Point3(20, 20, 25), new Point3(5, 5, 5), _ => 0.1);

        var results = await RunAsync(model, Deposits.Design, Enum.GetValues<Method>());

        Assert.All(results, result => Assert.Equal(0, result.Value));
    }

    [Fact]
    public async Task The_result_does_not_depend_on_the_number_of_threads()
    {
        static async Task<double> ValueAsync(int threads)
        {
            var cancellation = TestContext.Current.CancellationToken;
            var comparison = new Comparison(Deposits.Lens(), Deposits.Design, threads, cancellation);
            var result = await comparison.RunAsync(Method.OptimisedBoxes, plan: null!);
            return result.Value;
        }

        Assert.Equal(await ValueAsync(threads: 1), await ValueAsync(threads: 3));
    }

    private static async Task<List<MethodResult>> RunAsync(BlockModel model, Design design, params Method[] methods)
    {
        var comparison = new Comparison(model, design, 1, TestContext.Current.CancellationToken);
        List<MethodResult> results = [];
        foreach (var method in methods)
            results.Add(await comparison.RunAsync(method, changed => InlineExecutor.PlanAsync(model, changed)));
        return results;
    }
}
