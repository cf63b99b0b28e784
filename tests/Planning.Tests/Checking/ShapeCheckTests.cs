using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Checking;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using StopeGrid.Verification;
using StopeGrid.Verification.Geometry;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Checking;

public sealed class ShapeCheckTests
{
    private static readonly RadialRules DefaultRules = FreeFloorDesign.Radial;

    [Fact]
    public void A_valid_box_has_no_violation_and_its_figures_are_measured()
    {
        var result = Check(FreeFloorDesign, new DrawnLayout([Box()]));

        Assert.Empty(result.Violations);
        Assert.Equal(8000 * 108 - 20 * 1500, result.Value, 0.01);
        Assert.Equal(8000 * 2.7, result.Total.Tonnes, 0.01);
        Assert.Equal((4 - Math.PI) * 9 / 400, result.ThinShare, 0.003);
    }

    [Fact]
    public void An_empty_layout_has_no_violation() => Assert.Empty(BrokenRules(Fixtures.Deposits.Design));

    [Fact]
    public void Triangles_need_not_share_their_vertices()
    {
        var box = Box().Solid;
        Point3[] vertices = [.. box.Corners.Select(corner => box.Vertices[corner])];
        var unwelded = new Mesh(vertices, [.. Enumerable.Range(0, vertices.Length)]);

        Assert.Empty(BrokenBySolid(unwelded));
    }

    [Fact]
    public void A_mesh_with_no_inside_is_not_closed()
    {
        var box = Box().Solid;

        Assert.Equal([Rule.Closure], BrokenBySolid(box with { Corners = box.Corners[3..] }));
        Assert.Equal([Rule.Closure], BrokenBySolid(box with { Corners = [.. box.Corners, .. box.Corners[..3]] }));
        Assert.Equal([Rule.Closure], BrokenBySolid(box with { Corners = [.. box.Corners.Reverse()] }));
        Assert.Equal([Rule.Closure], BrokenBySolid(box with { Corners = [] }));
        Assert.Equal(
            [Rule.Closure],
            BrokenBySolid(box with { Vertices = [new Point3(double.NaN, 0, 0), .. box.Vertices[1..]] })
        );
    }

    [Fact]
    public void Two_pieces_are_not_one_shell() =>
        Assert.Equal([Rule.OneShell], BrokenBySolid(Joined(Box().Solid, Cuboid(41, 28, 0, 2, 2, 20))));

    [Fact]
    public void A_face_without_area_is_degenerate()
    {
        // The floor triangle (0, 2, 3) is split at the middle of its edge 2-3, and a flat face closes the gap.
        var box = Box().Solid;
        var split = new Mesh(
            [.. box.Vertices, (box.Vertices[2] + box.Vertices[3]) * 0.5],
            [0, 2, 8, 0, 8, 3, 2, 3, 8, .. box.Corners[3..]]
        );

        Assert.Equal([Rule.DegenerateFace], BrokenBySolid(split));
        Assert.Equal([Rule.DegenerateFace], BrokenBySolid(box with { Corners = [.. box.Corners, 0, 0, 1] }));
    }

    [Fact]
    public void A_wall_pushed_through_another_crosses_itself()
    {
        var stope = RadialStope((angle, z) => angle == 0 && z == 10 ? -12 : 10);

        Assert.Contains(Rule.SelfCrossing, BrokenRules(FreeFloorDesign, stope));
    }

    [Fact]
    public void A_floor_folded_over_itself_crosses_itself()
    {
        var solid = RadialStope((_, _) => 10).Solid;
        solid.Vertices[^2] = At(42, 30, 0);

        Assert.Equal([Rule.SelfCrossing], BrokenBySolid(solid));
    }

    [Theory]
    [InlineData(12.48, true)]
    [InlineData(12.5, false)]
    [InlineData(25, false)]
    [InlineData(25.02, true)]
    public void Height_has_two_limits(double height, bool broken) =>
        Assert.Equal(broken ? [Rule.Height] : [], BrokenRules(FreeFloorDesign, Box(up: height)));

    [Theory]
    [InlineData(18, false)]
    [InlineData(18.02, true)]
    public void Radius_is_measured_from_a_leaning_raise(double radius, bool broken) =>
        Assert.Equal(
            broken ? [Rule.Radius] : [],
            BrokenUnder(DefaultRules with { MaxLean = 20 }, RadialStope((_, _) => radius).Leaned(20))
        );

    [Fact]
    public void A_raise_may_not_lean_too_far() =>
        Assert.Equal([Rule.Lean], BrokenUnder(DefaultRules with { MaxLean = 20 }, Box().Leaned(20.1)));

    [Fact]
    public void A_raise_runs_from_floor_to_roof()
    {
        Assert.Equal(
            [Rule.Raise],
            BrokenRules(FreeFloorDesign, Box() with { Raise = new Raise(At(30, 30, 0), At(30, 30, 19.98)) })
        );
        Assert.Equal(
            [Rule.Raise],
            BrokenRules(FreeFloorDesign, Box() with { Raise = new Raise(At(30, 30, 0), At(30, 30, 0)) })
        );
    }

    [Fact]
    public void The_core_is_mined_round_the_whole_raise()
    {
        Assert.Empty(BrokenRules(FreeFloorDesign, Box(north: 6)));
        Assert.Equal([Rule.Core], BrokenRules(FreeFloorDesign, Box(north: 5.94)));
        Assert.Equal([Rule.Core], BrokenRules(FreeFloorDesign, RadialStope((_, z) => Math.Min(8, 2.9 + (20 - z) / 2))));
        Assert.Equal(
            [Rule.Core],
            BrokenRules(
                FreeFloorDesign,
                Box(east: 8, north: 8) with
                {
                    Raise = new Raise(At(33, 24, 0), At(33, 24, 20)),
                }
            )
        );
    }

    [Fact]
    public void Fins_are_thin()
    {
        Assert.Equal(
            [Rule.Thin],
            BrokenRules(FreeFloorDesign, RadialStope((angle, _) => Math.Cos(4 * angle) > 0.8 ? 15 : 3.1))
        );
        Assert.Equal(0, Check(FreeFloorDesign, new DrawnLayout([RadialStope((_, _) => 3)])).ThinShare, 0.002);
    }

    [Theory]
    [InlineData(60, false)]
    [InlineData(58.5, true)]
    public void A_footwall_has_a_minimum_dip(double dip, bool broken) =>
        Assert.Equal(
            broken ? [Rule.Footwall] : [],
            BrokenRules(FreeFloorDesign, RadialStope((_, z) => 4 + z * RunPerMetre(dip)))
        );

    [Theory]
    [InlineData(45, false)]
    [InlineData(43.5, true)]
    public void A_hangingwall_has_a_minimum_dip(double dip, bool broken) =>
        Assert.Equal(
            broken ? [Rule.Hangingwall] : [],
            BrokenRules(FreeFloorDesign, RadialStope((_, z) => 16 - Math.Max(0, z - 10) * RunPerMetre(dip)))
        );

    [Fact]
    public void Dips_are_true_dips_on_a_leaning_stope() =>
        Assert.Equal([Rule.Footwall], BrokenUnder(DefaultRules with { MaxLean = 40 }, Box().Leaned(35)));

    [Fact]
    public void A_waist_breaks_convexity_unless_it_lies_within_rho()
    {
        var waisted = RadialStope((_, z) => z == 10 ? 9 : 10);

        Assert.Equal([Rule.Convexity], BrokenRules(FreeFloorDesign, waisted));
        Assert.Equal([Rule.Convexity], BrokenUnder(DefaultRules with { Rho = 9.5 }, waisted));
        Assert.Empty(BrokenUnder(DefaultRules with { Rho = 10 }, waisted));
        Assert.Empty(BrokenUnder(DefaultRules with { Convexity = Convexity.None }, waisted));
    }

    [Fact]
    public void The_hollow_of_a_waist_is_the_volume_that_it_lacks()
    {
        var full = RadialStope((_, _) => 10);
        var waisted = RadialStope((_, z) => z == 10 ? 9 : 10).Leaned(15);

        var hollowFraction = Hollows.MeasureAlongRaise(
            Solids.ShearUpright(waisted.Solid, waisted.Raise),
            rho: 0,
            width: 6
        );

        Assert.Equal(full.Solid.Volume() / waisted.Solid.Volume() - 1, hollowFraction, 2e-4);
    }

    [Fact]
    public void Ring_convexity_allows_one_lobe_and_not_two()
    {
        var rings = DefaultRules with { Convexity = Convexity.Rings };
        var oblong = RadialStope((angle, _) => 10 + 3 * Math.Cos(2 * angle));

        Assert.Empty(BrokenUnder(rings, RadialStope((angle, _) => 10 + 5 * Math.Cos(angle))));
        Assert.Empty(BrokenUnder(rings, RadialStope((_, _) => 10)));
        Assert.Equal([Rule.RingConvexity], BrokenUnder(rings, oblong));
        Assert.Empty(BrokenUnder(rings with { Rho = 13 }, oblong));
    }

    [Fact]
    public void A_funnel_narrows_to_the_core()
    {
        var funnel = DefaultRules with { Floor = FloorShape.Funnel };

        Assert.Empty(BrokenUnder(funnel, RadialStope((_, z) => 3 + z * RunPerMetre(60))));
        Assert.Equal([Rule.Funnel], BrokenUnder(funnel, RadialStope((_, z) => 3.5 + z * RunPerMetre(60))));
    }

    /// <summary>The horizontal run of a wall for each metre of height.</summary>
    private static double RunPerMetre(double dip) => 1 / Math.Tan(double.DegreesToRadians(dip));

    private static Rule[] BrokenBySolid(Mesh solid) => BrokenRules(FreeFloorDesign, Box() with { Solid = solid });

    private static Rule[] BrokenUnder(RadialRules rules, DrawnStope stope) =>
        BrokenRules(FreeFloorDesign with { Stope = rules }, stope);
}
