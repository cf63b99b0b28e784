using System.Numerics;
using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Tests;

public class OpeningTests(ITestOutputHelper output)
{
    private static readonly FarField Field = Shapes.PaperStress;

    [Fact]
    public void A_circle_matches_Kirsch_from_a_tenth_of_a_radius_outward_and_converges()
    {
        const double Radius = 5;
        double Error(int elements)
        {
            var opening = new Opening(Shapes.Ellipse(Radius, Radius, elements), Field, 0.25, elements);
            return Around([1.1, 1.2, 1.5, 2, 5])
                .Max(at =>
                    Difference(
                        opening.At(Point2.Heading(at.Angle) * (at.Step * Radius)).Stress,
                        Kirsch(1 / at.Step, at.Angle)
                    )
                );
        }

        AssertConverges(Error);
    }

    [Theory]
    [InlineData(6, 3)]
    [InlineData(3, 9)]
    [InlineData(10, 2)]
    public void An_ellipse_matches_Inglis_from_a_tenth_of_its_lesser_radius_outward_and_converges(double a, double b)
    {
        double Error(int elements)
        {
            var opening = new Opening(Shapes.Ellipse(a, b, elements), Field, 0.25, elements);
            return Around([0.1, 0.2, 0.5, 1, 4])
                .Max(at =>
                {
                    var (sine, cosine) = Math.SinCos(at.Angle);
                    var normal = new Point2(b * cosine, a * sine);
                    var point = new Point2(a * cosine, b * sine) + normal * (at.Step * Math.Min(a, b) / normal.Length);
                    return Difference(opening.At(point).Stress, Inglis(a, b, new Complex(point.X, point.Y)));
                });
        }

        AssertConverges(Error);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.4)]
    public void Under_its_own_weight_the_wall_of_a_circle_has_the_hoop_stress_of_the_closed_form(double poisson)
    {
        const double Weight = 0.026;
        const double Depth = 20;
        const double Radius = 10;
        var field = new FarField(Weight * Depth, Weight * Depth, Weight * Depth) { Depth = Depth };
        Opening Polygon(int sides) => new(Shapes.Ellipse(Radius, Radius, sides), field, poisson, sides);
        var coarse = Polygon(80);
        var fine = Polygon(240);
        // On the wall itself a polygon differs from its circle by a term in 1 / sides, which two polygons cancel.
        Assert.All(Enumerable.Range(0, 80), side =>
            Assert.Equal(
                Weight * (2 * Depth - Radius * coarse.Elements[side].Normal.Y * (3 - 4 * poisson) / (2 - 2 * poisson)),
                (3 * fine.OnWall(3 * side + 1).Sigma1 - coarse.OnWall(side).Sigma1) / 2,
                0.002 * field.Vertical
            )
        );
    }

    [Fact]
    public void A_point_on_the_wall_has_the_hoop_stress_and_no_other()
    {
        var opening = new Opening(Shapes.Ellipse(5, 5, 240), Field, 0.25, 240);
        Assert.All(Around([5]), at =>
        {
            var stress = opening.At(Point2.Heading(at.Angle) * at.Step).Stress;
            Assert.Equal(Kirsch(1, at.Angle).Sigma1 * MidSideShare(240), stress.Sigma1, 0.002 * Field.Vertical);
            Assert.Equal(0, stress.Sigma3, 0.001 * Field.Vertical);
        });
    }

    [Fact]
    public void Round_any_outline_the_stress_settles_whichever_way_it_is_wound_and_wherever_it_lies() =>
        Gen.Double[4, 12]
            .Array[5, 12]
            .ForAll(
                radii =>
                {
                    Point2[] outline =
                    [
                        .. radii.Select((radius, n) => Point2.Heading(Math.Tau * n / radii.Length) * radius),
                    ];
                    var shift = new Point2(512_000, 0);
                    var field = Field with { Depth = 100 };
                    var coarse = new Opening([.. outline.Reverse().Select(point => point + shift)], field, 0.25, 48);
                    var fine = new Opening(outline, field, 0.25, 130);
                    Assert.All(Around([14, 20]).Select(at => Point2.Heading(at.Angle) * at.Step), point =>
                        Assert.InRange(Difference(coarse.At(point + shift).Stress, fine.At(point).Stress), 0, 0.03)
                    );
                    Assert.All(Around([2, 7, 10]).Select(at => Point2.Heading(at.Angle + 0.01) * at.Step), point =>
                        Assert.Equal(!Outline.Contains(outline, point), fine.At(point).InRock)
                    );
                },
                cases: 12
            );

    [Fact]
    public void The_series_for_a_far_element_equals_the_logarithm() =>
        Gen.Select(Gen.Double[0.6, 30], Gen.Double[0, Math.Tau])
            .ForAll(
                (distance, angle) =>
                {
                    var point = Complex.FromPolarCoordinates(distance, angle);
                    var series = new Element(default, new Point2(1, 0), 1).Cauchy(point);
                    var logarithm = Complex.Log((point + 0.5) / (point - 0.5));
                    Assert.True((series - logarithm).Magnitude < 2e-7, $"The series gives {series}, not {logarithm}.");
                },
                cases: 100
            );

    /// <summary>
    /// A polygon's corners draw stress to themselves, which leaves the middle of each side this share of a circle's.
    /// </summary>
    private static double MidSideShare(int sides) => Math.Pow(2, -2.0 / sides);

    private static IEnumerable<(double Step, double Angle)> Around(double[] steps) =>
        from step in steps
        from n in Enumerable.Range(0, 144)
        select (step, Math.Tau * n / 144);

    /// <summary>The greatest difference of any component, over the lesser far-field stress.</summary>
    private static double Difference(StressState a, StressState b) =>
        Math.Max(Math.Abs(a.Mean - b.Mean) + (a.Deviator - b.Deviator).Magnitude, Math.Abs(a.OutOfPlane - b.OutOfPlane))
        / Field.Vertical;

    private static StressState PlaneStrain(double mean, Complex deviator) =>
        new(mean, deviator, Field.OutOfPlane + 0.25 * (2 * mean - Field.Horizontal - Field.Vertical));

    private static StressState Kirsch(double radiusOverDistance, double angle)
    {
        var p = (Field.Horizontal + Field.Vertical) / 2;
        var q = (Field.Horizontal - Field.Vertical) / 2;
        var k = radiusOverDistance * radiusOverDistance;
        var radial = p * (1 - k) + q * (1 - 4 * k + 3 * k * k) * Math.Cos(2 * angle);
        var hoop = p * (1 + k) - q * (1 + 3 * k * k) * Math.Cos(2 * angle);
        var shear = -q * (1 + 2 * k - 3 * k * k) * Math.Sin(2 * angle);
        return PlaneStrain(
            (radial + hoop) / 2,
            new Complex((hoop - radial) / 2, shear) * Complex.FromPolarCoordinates(1, -2 * angle)
        );
    }

    /// <summary>
    /// Inglis's solution as potentials of ζ, where z = R(ζ + m/ζ) maps the outside of the unit circle to the rock.
    /// </summary>
    private static StressState Inglis(double a, double b, Complex z)
    {
        var r = (a + b) / 2;
        var m = (a - b) / (a + b);
        var g = (Field.Horizontal + Field.Vertical) / 4;
        var h = (Field.Vertical - Field.Horizontal) / 2;
        Complex Zeta(Complex at) =>
            Complex.Sqrt(at * at - 4 * r * r * m) is var root && (at + root).Magnitude > (at - root).Magnitude
                ? (at + root) / (2 * r)
                : (at - root) / (2 * r);
        Complex Phi(Complex at) => Zeta(at) is var s ? r * (g * s - (m * g + h) / s) : default;
        Complex Psi(Complex at) =>
            Zeta(at) is var s
                ? r * ((m * g + h) * s - g / s - (1 + m * s * s) / (s * s - m) * (g * s + (m * g + h) / s))
                : default;
        const double Step = 1e-4;
        var second = (Phi(z + Step) - 2 * Phi(z) + Phi(z - Step)) / (Step * Step);
        return PlaneStrain(
            ((Phi(z + Step) - Phi(z - Step)) / Step).Real,
            Complex.Conjugate(z) * second + (Psi(z + Step) - Psi(z - Step)) / (2 * Step)
        );
    }

    private void AssertConverges(Func<int, double> error)
    {
        double[] errors = [.. ((int[])[30, 60, 120, 240]).Select(error)];
        output.WriteLine(string.Join("  ", errors.Select(share => $"{share:P3}")));
        Assert.All(errors.Zip(errors.Skip(1)), pair => Assert.True(pair.Second < pair.First / 2, $"{pair}"));
        Assert.InRange(errors[^1], 0, 0.01);
    }
}
