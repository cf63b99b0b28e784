using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Results;
using StopeGrid.Planning.Tests.Checking;
using StopeGrid.Raises.Rules;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Results;

public class WarningTests
{
    [Fact]
    public async Task Stopes_that_fail_once_diluted_are_named_with_the_loss()
    {
        // A body 8 m square at 0.65% pays 8.5 a tonne. With a metre of barren rock all round it is 0.42%, and loses.
        var model = Deposits.Of(new Point3(8, 8, 25), new Point3(4, 4, 5), _ => 0.65);
        var design = Deposits.Design with
        {
            Economics = Deposits.Design.Economics with { StopeCosts = [StopeCost.Raise(0)] },
            Stope = Deposits.Design.Radial with { MinGrades = new Dictionary<string, double> { ["cu"] = 0.6 } },
            Raises = [new Raise(At(4, 4, 0), At(4, 4, 25))],
            Overbreak = new Overbreak(1, 1, 1),
        };

        var layout = await InlineExecutor.PlanAsync(model, design);

        Assert.True(layout.Value > 0 && layout.DilutedValue < 0);
        Assert.Collection(
            layout.Warnings,
            loss =>
                Assert.StartsWith(
                    FormattableString.Invariant($"Once diluted, the layout loses {-layout.DilutedValue:N0};"),
                    loss
                ),
            failing =>
                Assert.StartsWith(
                    "Some stopes fail once diluted: losing money, 1 of 1 (S001); "
                        + "below the least grade of 0.6 % cu, 1 of 1 (S001).",
                    failing
                )
        );
    }

    [Theory]
    [InlineData(0.5, null)]
    [InlineData(4, "10% of the stopes' volume lies outside the model, and 20% of B-4_20_0.")]
    public void A_notable_share_of_the_stopes_outside_the_model_is_warned_of(double outside, string? warning)
    {
        var layout = new MineLayout([Box(x: -outside).Evaluated(), Box(x: 40).Evaluated()], 0, 0);

        var warnings = FigureWarnings.On(layout, FreeFloorDesign.Price(UniformModel), FreeFloorDesign);

        Assert.Equal(
            warning,
            warnings.Select(text => text[..(text.IndexOf(". ", StringComparison.Ordinal) + 1)]).SingleOrDefault()
        );
    }

    [Fact]
    public void So_is_a_notable_share_in_blocks_with_no_grade()
    {
        BlockModel model = Deposits.Of(new Point3(60, 60, 20), new Point3(5, 5, 5), at => at.X < 25 ? double.NaN : 1);

        var warnings = FigureWarnings.On(
            new MineLayout([Box().Evaluated(model)], 0, 0),
            FreeFloorDesign.Price(model),
            FreeFloorDesign
        );

        Assert.StartsWith("25% of the stopes' volume is in blocks that lack a grade", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(0.7, "far below economics.cost of 50", "set stope.min_grade = 0.7.")]
    [InlineData(7000, "far above economics.cost of 50", "not a grade")]
    public void A_cut_off_far_from_the_cost_is_doubted(double cutoff, string doubt, string remedy)
    {
        var remark = Assert.Single(
            DesignWarnings.On(FreeFloorDesign with { Economics = FreeFloorDesign.Economics with { Cutoff = cutoff } })
        );

        Assert.Contains(doubt, remark);
        Assert.Contains(remedy, remark);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(120)]
    public void A_marginal_or_a_raised_cut_off_is_not(double cutoff) =>
        Assert.Empty(DesignWarnings.On(FreeFloorDesign.Economics with { Cutoff = cutoff }));
}
