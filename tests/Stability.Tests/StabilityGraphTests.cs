using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;

namespace StopeGrid.Stability.Tests;

/// <summary>The expected values were worked from the published formulas, independently of the code.</summary>
public class StabilityGraphTests
{
    private const double Tolerance = 1e-6;

    private static readonly StabilityGraph Graph = StabilityGraph.Potvin;

    [Fact]
    public void Q_prime_matches_a_worked_value() =>
        Assert.Equal(10, StabilityGraph.QPrime(rqd: 90, jn: 9, jr: 2, ja: 2), Tolerance);

    [Theory]
    [InlineData(100, 0.1)]
    [InlineData(20, 0.4375)]
    [InlineData(5, 1)]
    [InlineData(-1, 1)]
    public void Factor_A_matches_worked_values(double inducedStress, double expected) =>
        Assert.Equal(expected, StabilityGraph.StressFactor(intactStrength: 100, inducedStress), Tolerance);

    [Theory]
    [InlineData(90, 180, 0.3)]
    [InlineData(70, 0, 0.2)]
    [InlineData(90, 45, 0.5)]
    [InlineData(0, 0, 1)]
    public void Factor_B_of_a_north_wall_matches_worked_values(double dip, double dipDirection, double expected)
    {
        var north = new Point3(0, 1, 0);
        Assert.Equal(expected, StabilityGraph.JointFactor(new JointSet(dip, dipDirection), north), Tolerance);
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(60, 5)]
    [InlineData(90, 8)]
    public void Factor_C_matches_worked_values(double dip, double expected) =>
        Assert.Equal(expected, StabilityGraph.GravityFactor(dip), Tolerance);

    [Fact]
    public void The_curves_separate_the_zones()
    {
        Assert.Equal(GraphZone.Stable, Graph.ZoneOf(10, 5.89));
        Assert.Equal(GraphZone.Transitional, Graph.ZoneOf(10, 5.91));
        Assert.Equal(GraphZone.Transitional, Graph.ZoneOf(10, 8.39));
        Assert.Equal(GraphZone.Caving, Graph.ZoneOf(10, 8.41));
    }

    [Fact]
    public void A_curve_is_linear_in_the_logarithm_of_the_stability_number() =>
        Assert.Equal((5.9 + 9.3) / 2, Graph.MaxRadius(GraphZone.Stable, Math.Sqrt(10 * 30)), 1e-9);

    [Fact]
    public void A_curve_is_constant_above_its_last_point_and_a_power_law_below_its_first()
    {
        Assert.Equal(13.9, Graph.MaxRadius(GraphZone.Stable, 1000));
        Assert.Equal(1.4 * 1.4 / 1.9, Graph.MaxRadius(GraphZone.Stable, 0.1 / 3), 1e-9);
    }
}
