using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Levels;

namespace StopeGrid.Planning.Tests.Levels;

public class LevelPlanTests
{
    private static readonly LayoutRules Free = new() { Pillar = 5, SillPillar = 5 };

    /// <summary>Ore from 610 to 665: room for two stopes and the sill between.</summary>
    private static readonly BlockModel Pipe = Deposits.Of(new Point3(30, 30, 80), new Point3(5, 5, 5), at =>
        at.Z is > 10 and < 65 ? 1.5 : 0
    );

    [Fact]
    public void The_best_origin_puts_a_floor_at_the_foot_of_the_ore() =>
        Assert.Equal([(610, 25), (640, 25)], Bands(Pipe, Free with { LevelSpacing = 30 }));

    [Fact]
    public void Free_floors_do_the_same() => Assert.Equal([(610, 25), (640, 25)], Bands(Pipe, Free));

    [Theory]
    [InlineData(30.0)]
    [InlineData(null)]
    public void Found_floors_are_round_where_that_costs_next_to_nothing(double? spacing)
    {
        // Blocks 20 ft high, and ore that fades out upward and downward.
        var model = Deposits.Of(new Point3(30, 30, 121.92), new Point3(5, 5, 6.096), at =>
            1.5 - Math.Pow((at.Z - 60) / 50, 2)
        );

        var floors = Bands(model, Free with { LevelSpacing = spacing }).Select(band => band.Item1).ToList();

        Assert.NotEmpty(floors);
        Assert.All(floors, floor => Assert.Equal(0, floor % 1));
    }

    [Fact]
    public void A_floor_stays_on_a_sharp_contact_where_a_round_one_would_lose_ore()
    {
        var model = Deposits.Of(new Point3(30, 30, 50), new Point3(5, 5, 3.125), at =>
            at.Z is > 6.25 and < 31.25 ? 1.5 : 0
        );

        Assert.Equal([(606.25, 25)], Bands(model, Free with { LevelSpacing = 30 }));
    }

    [Fact]
    public void Close_levels_get_lower_stopes() =>
        Assert.Equal([(610, 15), (630, 15), (650, 25)], Bands(Pipe, Free with { Levels = [650, 610, 630] }));

    [Fact]
    public void Levels_too_close_for_any_stope_are_passed_over() =>
        Assert.Equal([(610, 25), (640, 25)], Bands(Pipe, Free with { LevelSpacing = 10, LevelOrigin = 600 }));

    [Fact]
    public void Bodies_far_apart_get_panels_and_floors_of_their_own()
    {
        var model = Deposits.Of(new Point3(20_000, 20, 40), new Point3(20, 20, 5), at =>
            (at.X < 20 && at.Z < 25) || (at.X > 19_980 && at.Z > 15) ? 2 : null
        );

        Assert.Equal([(600, 25), (615, 25)], Bands(model, Free));
    }

    [Fact]
    public void Stopes_that_are_tiny_beside_the_blocks_are_refused()
    {
        var design = Deposits.Design with
        {
            Stope = new RadialShape
            {
                MaxRadius = 0.01,
                MinWidth = 0.01,
                MinHeight = 1,
                MaxHeight = 2,
            },
        };

        Assert.Contains("stope.max_radius", Assert.Throws<InputException>(() => Plan(Pipe, design)).Message);
    }

    private static LevelPlan Plan(BlockModel model, Design design) =>
        new(
            new OreMap(
                design.Price(model),
                design,
                new ExclusionRasteriser(model, Bounds.Of(model.Centres), design),
                CancellationToken.None
            ),
            design,
            CancellationToken.None
        );

    private static IEnumerable<(double, double)> Bands(BlockModel model, LayoutRules rules) =>
        Plan(model, Deposits.Design with { Layout = rules })
            .Alternatives(1)[0]
            .Select(panel => (panel.Floors.Single(), panel.Height));
}
