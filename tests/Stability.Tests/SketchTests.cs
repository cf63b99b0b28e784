using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sketching;

namespace StopeGrid.Stability.Tests;

public class SketchTests
{
    private static readonly Point2[] Rays = [.. Enumerable.Range(0, 32).Select(n => Point2.Heading(Math.Tau * n / 32))];

    [Theory]
    [InlineData(nameof(RockProperty.QPrime), 5, 30)]
    [InlineData(nameof(RockProperty.MaxRoofRadius), 2, 6)]
    [InlineData(nameof(RockProperty.MaxWallRadius), 3.5, 7)]
    [InlineData(nameof(RockProperty.MaxFailedDepth), 4, 6)]
    public void A_stope_cut_off_at_the_sketchs_radius_is_near_its_limit_by_the_full_analysis(
        string property,
        double low,
        double high
    ) =>
        Gen.Select(Gen.Double[low, high], Gen.Double[5, 18], Gen.Double[0, Math.PI])
            .ForAll(
                (limit, halfWidth, turn) =>
                {
                    var rules = Shapes
                        .Rules.With(RockProperty.QPrime, 2000)
                        .With(RockProperty.Gsi, 45)
                        .With(Enum.Parse<RockProperty>(property), limit);
                    var ground = new GroundModel(rules, Deposits.Of(new Point3(5, 5, 5), new Point3(5, 5, 5), _ => 1));
                    double Reach(double angle) => Math.Min(18, halfWidth / Math.Abs(Math.Sin(angle - turn)));
                    var radius = ground
                        .Sketch(Shapes.Box(1, 1).Raise, Rays, [.. Rays.Select(ray => Reach(Math.Atan2(ray.Y, ray.X)))])
                        .StableRadius(3, 18);
                    var trimmed = property == nameof(RockProperty.MaxFailedDepth) ? Sketch.FlatSides * radius : radius;
                    var (_, solid) = Shapes.Turned((angle, _) => Math.Clamp(trimmed, 3, Reach(angle)));
                    Assert.InRange(
                        ground.Limits(solid).Max(use => use.Utilisation),
                        radius == 18 ? 0 : 0.88,
                        radius == 0 ? double.MaxValue : 1.12
                    );
                },
                cases: 15
            );
}
