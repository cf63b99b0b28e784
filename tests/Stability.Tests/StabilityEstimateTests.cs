using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Stability.Tests;

public class StabilityEstimateTests
{
    private const double MinRadius = 3;
    private const double MaxRadius = 18;

    private static readonly Point2[] Rays =
    [
        .. Enumerable.Range(0, 32).Select(n => Point2.FromAngle(Math.Tau * n / 32)),
    ];

    [Theory]
    [InlineData(nameof(RockProperty.QPrime), 5, 30)]
    [InlineData(nameof(RockProperty.MaxRoofRadius), 2, 6)]
    [InlineData(nameof(RockProperty.MaxWallRadius), 3.5, 7)]
    [InlineData(nameof(RockProperty.MaxFailedDepth), 4, 6)]
    public void A_stope_cut_off_at_the_estimated_radius_is_near_its_limit_by_the_full_analysis(
        string propertyName,
        double minValue,
        double maxValue
    )
    {
        var property = Enum.Parse<RockProperty>(propertyName);
        Gen.Select(Gen.Double[minValue, maxValue], Gen.Double[5, 18], Gen.Double[0, Math.PI])
            .ForAll((value, halfWidth, strike) => AssertNearLimit(property, value, halfWidth, strike), cases: 15);
    }

    /// <param name="halfWidth">Half the width of the vein that the stope follows.</param>
    /// <param name="strike">The direction of the vein, in radians anticlockwise from east.</param>
    private static void AssertNearLimit(RockProperty property, double value, double halfWidth, double strike)
    {
        // Q′ is high enough that the graph governs only where Q′ is the property under test.
        var rules = PaperCase.Rules.With(RockProperty.QPrime, 2000).With(RockProperty.Gsi, 45).With(property, value);
        var ground = new GroundModel(rules, Deposits.Of(new Point3(5, 5, 5), new Point3(5, 5, 5), _ => 1));

        double OreRadiusAt(double angle) => Math.Min(MaxRadius, halfWidth / Math.Abs(Math.Sin(angle - strike)));

        double[] oreRadii = [.. Rays.Select(ray => OreRadiusAt(Math.Atan2(ray.Y, ray.X)))];
        var radius = ground.Estimate(Shapes.Axis(), Rays, oreRadii).FindStableRadius(MinRadius, MaxRadius);

        var cutOff = property == RockProperty.MaxFailedDepth ? StabilityEstimate.FlatSideFraction * radius : radius;
        var solid = Shapes.RadialStope((angle, _) => Math.Clamp(cutOff, MinRadius, OreRadiusAt(angle)));
        var utilisation = ground.MeasureLimits(solid).Max(use => use.Utilisation);

        // The largest stope may be well within the limit, and the smallest may be well beyond it.
        var minUtilisation = radius == MaxRadius ? 0 : 0.88;
        var maxUtilisation = radius == 0 ? double.MaxValue : 1.12;
        Assert.InRange(utilisation, minUtilisation, maxUtilisation);
    }
}
