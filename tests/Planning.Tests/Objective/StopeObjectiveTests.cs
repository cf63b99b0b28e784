using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Tests.Checking;
using StopeGrid.Raises.Rules;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests.Objective;

public sealed class StopeObjectiveTests
{
    [Fact]
    public void Each_cost_is_charged_on_its_own_basis()
    {
        var design = WithCosts(PerStope(10_000), PerCubicMetre(8));
        var box = Shapes.Box(east: 20, north: 20, up: 20);
        var rock = new Evaluator(design.Price(Shapes.UniformModel), []).Evaluate(box.Solid);

        var stope = design.CreateObjective().Appraise(box.Raise, box.Solid, rock);

        Assert.Equal([30_000, 10_000, 64_000], stope.Charges.Select(charge => Math.Round(charge.Amount)));
        Assert.Equal(8000 * 108 - 104_000, stope.Value, tolerance: 0.01);
    }

    [Fact]
    public void The_marginal_values_less_the_fixed_cost_are_the_value_of_a_stope() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var objective = WithCosts(PerStope(random.Between(0, 1e5)), PerCubicMetre(random.Between(0, 50)))
                    .CreateObjective();
                var (model, box, rock) = RandomBox(random);

                var marginal = new Evaluator(objective.MarginalValues(model), []).Evaluate(box.Solid).Value;

                var stope = objective.Appraise(box.Raise, box.Solid, rock);
                Assert.Equal(stope.Value, marginal - objective.FixedCost(box.Raise.Length), tolerance: 1e-3);
            },
            cases: 20
        );

    [Fact]
    public void A_limit_is_met_exactly_where_its_surplus_adds_up()
    {
        HashSet<(string Key, bool IsMet)> seen = [];
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var minGrades = new Dictionary<string, double> { ["cu"] = random.Between(0.3, 0.8) };
                var design = Deposits.Design.WithRadial(rules =>
                    rules with
                    {
                        MinGrades = minGrades,
                        MaxWaste = random.Between(0.3, 0.7),
                        MinTonnes = random.Between(2000, 9000),
                    }
                );
                var (model, box, rock) = RandomBox(random);
                var economicModel = design.Price(model);
                var cuts = BlockCutter.Cut(model, box.Solid);
                var unlistedVolume = rock.Volume - cuts.Sum(cut => cut.Volume);

                foreach (var limit in design.CreateObjective().Limits)
                {
                    var listed = cuts.Sum(cut => cut.Volume * limit.Surplus(economicModel, cut.Block));
                    var surplus = listed + unlistedVolume * limit.UnlistedSurplus;
                    Assert.Equal(limit.IsMetBy(rock), surplus >= limit.RequiredSurplus(design.Tonnage));
                    seen.Add((limit.Key, limit.IsMetBy(rock)));
                }
            },
            cases: 30
        );

        // Each of the three limits was both met and missed.
        Assert.Equal(6, seen.Count);
    }

    [Fact]
    public async Task A_cost_for_each_cubic_metre_keeps_the_search_out_of_rock_that_no_longer_pays()
    {
        // A cubic metre is worth 351 in the west and 27 in the east.
        var model = Deposits.Of(new Point3(50, 20, 25), new Point3(5, 5, 5), at => at.X < 20 ? 2 : 2 / 3.0);
        var design = WithCosts(PerCubicMetre(60));

        var free = await InlineExecutor.PlanAsync(model, Deposits.Design);
        var charged = await InlineExecutor.PlanAsync(model, design);

        Assert.InRange(free.Total().Volume, 15_000, 26_000);
        Assert.InRange(charged.Total().Volume, 9000, 11_000);
        Assert.Equal(
            charged.Total().Value - 60 * charged.Total().Volume - 1500 * 25 * charged.Stopes.Count,
            charged.Value,
            tolerance: 0.01
        );
        Assert.Empty(LayoutCheck.Run(model, design, charged).Violations);
        Assert.Contains(Rule.Reported, LayoutCheck.Run(model, Deposits.Design, charged).Rules());
    }

    [Fact]
    public async Task A_cost_that_no_stope_can_pay_is_named_as_the_cause()
    {
        var layout = await InlineExecutor.PlanAsync(Deposits.Pod(), WithCosts(PerStope(9_000_000)));

        Assert.Empty(layout.Stopes);
        Assert.Contains("Without economics.raise_cost, economics.setup_cost, a quick search finds", layout.WhyEmpty);
        Assert.EndsWith("and it would cost 9,037,500.", layout.WhyEmpty);
    }

    private static StopeCost PerStope(double rate) => new("setup_cost", "set-up", CostBasis.Stope, rate);

    private static StopeCost PerCubicMetre(double rate) => new("fill_cost", "fill", CostBasis.CubicMetre, rate);

    private static Design WithCosts(params StopeCost[] costs)
    {
        var economics = Deposits.Design.Economics;
        return Deposits.Design with { Economics = economics with { StopeCosts = [.. economics.StopeCosts, .. costs] } };
    }

    private static (BlockModel Model, DrawnStope Box, Contents Rock) RandomBox(Random random)
    {
        var model = random.Speckled(new Point3(30, 30, 20), size: 5);
        var box = Shapes.Box(
            x: random.Between(-3, 10),
            y: random.Between(0, 10),
            east: random.Between(6, 16),
            north: random.Between(6, 16),
            up: 15
        );
        return (model, box, new Evaluator(Deposits.Design.Price(model), []).Evaluate(box.Solid));
    }
}
