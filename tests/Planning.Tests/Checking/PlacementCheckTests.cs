using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Verification;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Checking;

public sealed class PlacementCheckTests
{
    [Fact]
    public void A_stope_in_the_overlap_of_two_solids_is_in_their_zone()
    {
        var overlapping = Joined(Cuboid(0, 0, -10, 50, 60, 50), Cuboid(10, 5, -5, 60, 50, 40));

        Assert.Equal([Rule.Zone], BrokenRules(Exclusions.Sites.With(overlapping), Box()));
    }

    [Fact]
    public void Floors_sit_on_levels()
    {
        var listedLevels = FreeFloorDesign with { Layout = new LayoutRules { Levels = [603, 627] } };
        var noOrigin = FreeFloorDesign with { Layout = new LayoutRules { LevelSpacing = 30 } };

        Assert.Empty(BrokenRules(Deposits.Design, Box(), Box(z: 30)));
        Assert.Equal([Rule.Level], BrokenRules(Deposits.Design, Box(z: 30.02)));
        Assert.Empty(BrokenRules(listedLevels, Box(z: 3), Box(z: 27)));
        Assert.Equal([Rule.Level], BrokenRules(listedLevels, Box(z: 3), Box(z: 33)));
        var result = Check(noOrigin, new DrawnLayout([Box(x: 60, z: 1), Box(z: 3), Box(z: 33)]));
        Assert.Equal(
            "B60_20_1 has its floor at 601.00, 2.00 m off the levels",
            Assert.Single(result.Violations).ToString()
        );
    }

    [Fact]
    public void Stopes_keep_to_the_given_raises_unless_more_may_be_added()
    {
        var given = FreeFloorDesign with { Raises = [Box().Raise, Box(x: 70).Raise] };

        Assert.Empty(BrokenRules(given, Box(up: 15)));
        Assert.Equal([Rule.GivenRaise], BrokenRules(given, Box(x: 20.02)));
        Assert.Equal([Rule.GivenRaise], BrokenRules(given, Box(up: 20.02)));
        Assert.Empty(BrokenRules(given with { Search = new SearchSettings { AddRaises = true } }, Box(x: 20.02)));
    }

    // The first box runs from (20, 20, 0) to (40, 40, 20).
    [Theory]
    [InlineData(5, 5, 45, 20, 0, null)]
    [InlineData(5, 5, 44.98, 20, 0, "4.98 m from")]
    [InlineData(5, 5, 43, 44, 0, null)]
    [InlineData(5, 5, 43, 43.9, 0, "4.92 m from")]
    [InlineData(5, 5, 20, 20, 25, null)]
    [InlineData(5, 5, 21, 20, 24.98, "sill pillar")]
    [InlineData(5, 5, 44.9, 20, 24.9, "4.90 m from")]
    [InlineData(5, 5, 30, 25, 5, "overlaps")]
    [InlineData(0, 0, 40, 23, 4, null)]
    [InlineData(0, 0, 23, 20, 20, null)]
    [InlineData(0, 0, 39.99, 20, 0, "overlaps")]
    [InlineData(0, 0, 20, 20, 19.99, "overlaps")]
    [InlineData(0, 0, 20, 20, 0, "overlaps")]
    [InlineData(0, 5, 40, 20, 22, null)]
    [InlineData(0, 5, 39.9, 20, 22, "sill pillar")]
    [InlineData(5, 0, 22, 20, 20, null)]
    [InlineData(5, 0, 42, 20, 19.9, "2.00 m from")]
    public void Stopes_need_a_pillar_in_plan_or_a_sill_pillar_in_height(
        double pillar,
        double sill,
        double x,
        double y,
        double z,
        string? expectedMessage
    )
    {
        var design = FreeFloorDesign with
        {
            Layout = new LayoutRules { Pillar = pillar, SillPillar = sill },
        };

        var violations = Check(design, new DrawnLayout([Box(), Box(x, y, z)])).Violations;

        if (expectedMessage is null)
            Assert.Empty(violations);
        else
            Assert.Contains(expectedMessage, Assert.Single(violations, found => found.Rule == Rule.Pillar).Message);
    }

    [Fact]
    public void A_stope_inside_another_overlaps_it()
    {
        var noPillars = FreeFloorDesign with { Layout = new LayoutRules() };

        Assert.Equal([Rule.Pillar], BrokenRules(noPillars, Box(), Box(25, 25, 2, 10, 10, 15)));
        Assert.Equal([Rule.Pillar], BrokenRules(noPillars, Box(25, 25, 2, 10, 10, 15), Box()));
    }

    [Theory]
    [InlineData(6.83, false)]
    [InlineData(6.79, true)]
    public void Leaning_walls_need_the_pillar_across_the_height_of_the_sill(double gap, bool broken)
    {
        // 5 m of pillar, and 5 m of sill at tan 20° = 1.82 m more.
        var design = FreeFloorDesign with { Stope = FreeFloorDesign.Radial with { MaxLean = 20 } };

        Assert.Equal(broken ? [Rule.Pillar] : [], BrokenRules(design, Box().Leaned(20), Box(x: 40 + gap).Leaned(20)));
    }

    [Fact]
    public void The_standoff_from_a_zone_is_measured_in_three_dimensions()
    {
        Rule[] BrokenNearZone(Mesh solid, double standoff) =>
            BrokenRules(FreeFloorDesign with { Zones = [new Zone("old", standoff) { Solid = solid }] }, Box());

        Assert.Empty(BrokenNearZone(Cuboid(43, 25, 24, 5, 5, 5), 5));
        Assert.Equal([Rule.Zone], BrokenNearZone(Cuboid(43, 25, 24, 5, 5, 5), 5.02));
        Assert.Empty(BrokenNearZone(Cuboid(40, 25, 5, 5, 5, 5), 0));
        Assert.Equal([Rule.Zone], BrokenNearZone(Cuboid(39.98, 25, 5, 5, 5, 5), 0));
        Assert.Equal([Rule.Zone], BrokenNearZone(Cuboid(0, 0, -10, 90, 90, 90), 0));
        Assert.Equal([Rule.Zone], BrokenNearZone(Joined(Cuboid(70, 25, 5, 5, 5, 5), Cuboid(25, 25, 5, 5, 5, 5)), 1));
    }

    [Fact]
    public void A_stope_must_stay_inside_a_lease()
    {
        Rule[] BrokenInLease(Mesh solid, double standoff) =>
            BrokenRules(
                FreeFloorDesign with
                {
                    Zones = [new Zone("lease", standoff) { Solid = solid, KeepInside = true }],
                },
                Box()
            );

        Assert.Empty(BrokenInLease(Box().Solid, 0));
        Assert.Empty(BrokenInLease(Cuboid(17, 0, -10, 90, 90, 90), 3));
        Assert.Equal([Rule.Zone], BrokenInLease(Cuboid(17, 0, -10, 90, 90, 90), 3.02));
        Assert.Equal([Rule.Zone], BrokenInLease(Cuboid(21, 0, -10, 90, 90, 90), 0));
        Assert.Equal([Rule.Zone], BrokenInLease(Cuboid(60, 0, -10, 90, 90, 90), 0));
    }

    [Theory]
    [InlineData(47.5, 5, null, false)]
    [InlineData(47.5, 5.02, null, true)]
    [InlineData(47.5, 6, "FILL", true)]
    [InlineData(47.5, 6, "void", false)]
    [InlineData(42.5, 0, null, false)]
    [InlineData(32.5, 0, null, true)]
    public void A_column_marks_blocks_as_a_zone(double x, double standoff, string? label, bool broken)
    {
        var column = new CategoryColumn(
            "mined",
            [.. UniformModel.Centres.Select(at => at == new Point3(x, 32.5, 7.5) ? 1 : 0)],
            ["0", "fill"]
        );
        var model = new BlockModel(
            UniformModel.Frame,
            UniformModel.Centres,
            UniformModel.Sizes,
            UniformModel.Numbers,
            [column]
        );
        var design = FreeFloorDesign with
        {
            Zones = [new Zone("old", standoff) { Column = "mined", Labels = label is null ? [] : [label] }],
        };

        Assert.Equal(broken ? [Rule.Zone] : [], Check(design, new DrawnLayout([Box()]), model).Rules());
        Assert.Throws<InputException>(() => Check(design, new DrawnLayout([Box()])));
    }

    [Fact]
    public void Cover_is_measured_under_a_valley_between_the_corners_of_a_roof()
    {
        // The valley's floor is at 30, along x = 30.
        Mesh Valley(double north) =>
            new(
                [At(0, 0, 60), At(30, 0, 30), At(60, 0, 60), At(0, north, 60), At(30, north, 30), At(60, north, 60)],
                [0, 1, 4, 0, 4, 3, 1, 5, 2, 1, 4, 5]
            );

        Assert.Empty(BrokenRules(FreeFloorDesign with { Cover = new Cover(10, Valley(60)) }, Box()));
        Assert.Equal([Rule.Cover], BrokenRules(FreeFloorDesign with { Cover = new Cover(10.02, Valley(60)) }, Box()));
        Assert.Equal([Rule.Cover], BrokenRules(FreeFloorDesign with { Cover = new Cover(1, Valley(39)) }, Box()));
    }

    [Theory]
    [InlineData(0, 20, 40, false)]
    [InlineData(0, 20, 40.02, true)]
    [InlineData(0, 20.1, 10, false)]
    [InlineData(0, 20.1, 10.02, true)]
    [InlineData(30, 20, 40, false)]
    [InlineData(30, 20.1, 10.02, true)]
    public void The_top_of_the_model_serves_as_the_ground(double rotation, double x, double depth, bool broken)
    {
        // The top steps down from 60 to 30 at x = 40, and a shaft of unlisted rock at x = y = 27.5 changes nothing.
        var stepped = Deposits.Of(new Point3(60, 60, 60), new Point3(5, 5, 5), at =>
            (at.X > 40 && at.Z > 30) || at.Plan == new Point2(27.5, 27.5) ? null : 1
        );
        var axis = Point2.FromAngle(double.DegreesToRadians(rotation));
        var frame = new Frame(
            Deposits.Origin,
            axis.AtElevation(0),
            new Point3(-axis.Y, axis.X, 0),
            new Point3(0, 0, 1)
        );
        var model = new BlockModel(frame, stepped.Centres, stepped.Sizes, stepped.Numbers, []);
        var stope = Box(x).Mapped(point => frame.ToWorld(point - Deposits.Origin));

        Assert.Equal(
            broken ? [Rule.Cover] : [],
            Check(FreeFloorDesign with { Cover = new Cover(depth, null) }, new DrawnLayout([stope]), model).Rules()
        );
    }
}
