using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Tests;

/// <summary>Values worked from the published formulas, apart from the code.</summary>
public class CriterionTests
{
    [Fact]
    public void Mohr_Coulomb_has_its_worked_values()
    {
        // tan 70° = 2.747477, so the strength is 10.98991 + 7.548632·σ3.
        var rock = new MohrCoulomb(2, 50, 0.3);
        Assert.Equal(10.98991 / 20, rock.Factor(Stress(20, 0, 10)), 1e-6);
        Assert.Equal((10.98991 + 7.548632 * 5) / 30, rock.Factor(Stress(30, 5, 10)), 1e-6);
        Assert.Equal(2 / 1.191754, new MohrCoulomb(2, 50, 9).Tensile, 1e-6);
    }

    [Theory]
    [InlineData(250, 75, 0, 1.51841, 62.1805, 134.005)]
    [InlineData(100, 30, 0, 0.020415, 1.7203, 35.5082)]
    [InlineData(100, 30, 0.8, 0.0063895, 0.392649, 17.7555)]
    public void Hoek_Brown_has_its_worked_values(
        double intact,
        double gsi,
        double disturbance,
        double tensile,
        double unconfined,
        double underFive
    )
    {
        var rock = new HoekBrown(intact, gsi, 25, disturbance);
        Assert.Equal(
            [tensile, unconfined, underFive / 40],
            [rock.Tensile, rock.Strength(0), rock.Factor(Stress(40, 5, 20))],
            (a, b) => Math.Abs(a / b - 1) < 1e-4
        );
    }

    [Fact]
    public void The_stress_out_of_the_plane_counts_as_the_greatest_or_the_least()
    {
        var rock = new MohrCoulomb(2, 50, 0.3);
        Assert.Equal(rock.Factor(Stress(30, 5, 10)), rock.Factor(Stress(10, 5, 30)), 1e-12);
        Assert.Equal(rock.Factor(Stress(30, 5, 10)), rock.Factor(Stress(30, 10, 5)), 1e-12);
    }

    [Fact]
    public void Tension_is_told_apart_from_shear()
    {
        var rock = new MohrCoulomb(2, 50, 0.3);
        Assert.Equal((true, 0), (rock.FailsInTension(Stress(1, -0.31, 0)), rock.Factor(Stress(1, -0.31, 0))));
        Assert.Equal((false, true), (rock.FailsInTension(Stress(1, -0.29, 0)), rock.Factor(Stress(1, -0.29, 0)) > 1));
        Assert.Equal((false, true), (rock.FailsInTension(Stress(20, 0, 0)), rock.Factor(Stress(20, 0, 0)) < 1));
        Assert.Equal(Criterion.GreatestFactor, rock.Factor(default));
    }

    [Fact]
    public void The_factors_of_the_stability_graph_have_their_worked_values()
    {
        var north = new Point3(0, 1, 0);
        Assert.Equal(
            [10, 0.1, 0.4375, 1, 1, 0.3, 0.2, 0.5, 1, 2, 5, 8],
            [
                StabilityGraph.Quality(90, 9, 2, 2),
                .. ((double[])[100, 20, 5, -1]).Select(induced => StabilityGraph.StressFactor(100, induced)),
                .. (
                    (JointSet[])[new JointSet(90, 180), new JointSet(70, 0), new JointSet(90, 45), new JointSet(0, 0)]
                ).Select(joints => StabilityGraph.JointFactor(joints, north)),
                .. ((double[])[0, 60, 90]).Select(StabilityGraph.GravityFactor),
            ],
            (a, b) => Math.Abs(a - b) < 1e-6
        );
    }

    [Fact]
    public void The_zones_part_at_the_curves_which_run_straight_in_the_logarithm_of_the_number()
    {
        var graph = StabilityGraph.Potvin;
        Assert.Equal(
            [GraphZone.Stable, GraphZone.Transitional, GraphZone.Transitional, GraphZone.Caving],
            ((double[])[5.89, 5.91, 8.39, 8.41]).Select(radius => graph.ZoneOf(10, radius))
        );
        Assert.Equal((5.9 + 9.3) / 2, graph.Limit(GraphZone.Stable, Math.Sqrt(300)), 1e-9);
        Assert.Equal(13.9, graph.Limit(GraphZone.Stable, 1000));
        Assert.Equal(1.4 * 1.4 / 1.9, graph.Limit(GraphZone.Stable, 0.1 / 3), 1e-9);
    }

    private static StressState Stress(double sigma1, double sigma3, double outOfPlane) =>
        new((sigma1 + sigma3) / 2, (sigma1 - sigma3) / 2, outOfPlane);
}
