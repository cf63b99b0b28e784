using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Tests;

/// <summary>The expected values were worked from the published formulas, independently of the code.</summary>
public class CriterionTests
{
    private static readonly MohrCoulomb Rock = new(cohesion: 2, friction: 50, tensile: 0.3);

    [Fact]
    public void Mohr_Coulomb_matches_worked_values()
    {
        // tan 70° = 2.747477, so the strength is 10.98991 + 7.548632·σ3.
        Assert.Equal(10.98991 / 20, Rock.StrengthFactor(Stress(20, 0, 10)), 1e-6);
        Assert.Equal((10.98991 + 7.548632 * 5) / 30, Rock.StrengthFactor(Stress(30, 5, 10)), 1e-6);

        // tan 50° = 1.191754, and the tensile strength is at most c / tan φ.
        Assert.Equal(2 / 1.191754, new MohrCoulomb(cohesion: 2, friction: 50, tensile: 9).TensileStrength, 1e-6);
    }

    [Theory]
    [InlineData(250, 75, 0, 1.51841, 62.1805, 134.005)]
    [InlineData(100, 30, 0, 0.020415, 1.7203, 35.5082)]
    [InlineData(100, 30, 0.8, 0.0063895, 0.392649, 17.7555)]
    public void Hoek_Brown_matches_worked_values(
        double intactStrength,
        double gsi,
        double disturbance,
        double tensileStrength,
        double unconfinedStrength,
        double strengthAtFiveMegapascals
    )
    {
        var rock = new HoekBrown(intactStrength, gsi, mi: 25, disturbance);
        Assert.Equal(
            [tensileStrength, unconfinedStrength, strengthAtFiveMegapascals / 40],
            [rock.TensileStrength, rock.Strength(0), rock.StrengthFactor(Stress(40, 5, 20))],
            (expected, actual) => Math.Abs(expected / actual - 1) < 1e-4
        );
    }

    [Fact]
    public void The_out_of_plane_stress_can_be_the_major_or_the_minor_principal_stress()
    {
        var asIntermediate = Rock.StrengthFactor(Stress(30, 5, 10));
        Assert.Equal(asIntermediate, Rock.StrengthFactor(Stress(10, 5, 30)), 1e-12);
        Assert.Equal(asIntermediate, Rock.StrengthFactor(Stress(30, 10, 5)), 1e-12);
    }

    [Fact]
    public void Failure_in_tension_is_distinguished_from_failure_in_shear()
    {
        var beyondCutOff = Stress(1, -0.31, 0);
        Assert.True(Rock.FailsInTension(beyondCutOff));
        Assert.Equal(0, Rock.StrengthFactor(beyondCutOff));

        var withinCutOff = Stress(1, -0.29, 0);
        Assert.False(Rock.FailsInTension(withinCutOff));
        Assert.True(Rock.StrengthFactor(withinCutOff) > 1);

        var shear = Stress(20, 0, 0);
        Assert.False(Rock.FailsInTension(shear));
        Assert.True(Rock.StrengthFactor(shear) < 1);
    }

    [Fact]
    public void Unloaded_rock_has_the_maximum_factor() =>
        Assert.Equal(Criterion.MaxFactor, Rock.StrengthFactor(default));

    private static StressState Stress(double sigma1, double sigma3, double outOfPlane) =>
        new((sigma1 + sigma3) / 2, (sigma1 - sigma3) / 2, outOfPlane);
}
